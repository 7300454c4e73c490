// What an editor shows of the playing; protocol.ts gives the layout.
import { BLOCK_FRAMES, clock } from '../base/clock';
import { lastController, lastRefusal } from '../base/last-seen';
import { transport } from '../base/transport';
import { PITCH_ENVELOPE, VOICE } from '../fields/voice-fields';
import { takeMeterLevel } from '../patchboard/line-out';
import { heldKeys } from '../play/key-press';
import { pool } from '../play/pool';
import {
  MONITOR_BOARD_METER,
  MONITOR_CONTROLLER_SERIAL,
  MONITOR_ENVELOPES,
  MONITOR_HOST_BPM,
  MONITOR_KEYS,
  MONITOR_LAST_CONTROLLER,
  MONITOR_LAST_REFUSAL,
  MONITOR_LENGTH,
  MONITOR_NOTE_COUNT,
  MONITOR_REFUSAL_SERIAL,
  MONITOR_SAMPLE_RATE,
  MONITOR_SCOPE,
  MONITOR_SCOPE_FRAMES,
} from '../protocol';
import { laws } from '../state/laws-in-use';
import { PART_COUNT } from '../state/layout';
import { Note } from '../voice/note';
import { PANEL_LEVEL_OFFSET } from '../laws/units';

const SCOPE_BYTES = 4 * MONITOR_SCOPE_FRAMES;
const HEAD_BYTES = 4 * MONITOR_SCOPE;
const SCOPE_RING = memory.data(SCOPE_BYTES, 16);
const LAST_HEAD = memory.data(HEAD_BYTES, 16);

let scopeAt = 0;
let scopeMoved = false;

export function recordScope(left: usize, right: usize): void {
  for (let at = 0; at < 4 * BLOCK_FRAMES; at += 16) {
    v128.store(
      SCOPE_RING + scopeAt + at,
      f32x4.mul(f32x4.add(v128.load(left + at), v128.load(right + at)), f32x4.splat(0.5)),
    );
  }
  scopeAt = (scopeAt + 4 * BLOCK_FRAMES) % SCOPE_BYTES;
  scopeMoved = true;
}

function put(out: usize, index: i32, value: f64): void {
  store<f32>(out + 4 * index, <f32>value);
}

function envelopeIndex(part: i32, envelope: i32): i32 {
  return MONITOR_ENVELOPES + 2 * (part * (PITCH_ENVELOPE + 1) + envelope);
}

function putEnvelopes(out: usize, note: Note): void {
  const perLevel = laws.semitonesPerLevel(VOICE.pitchWide.isOn(note.voice));
  for (let index = 0; index <= PITCH_ENVELOPE; index++) {
    const value = <f64>note.envelope(index).value;
    put(out, envelopeIndex(note.player, index), note.envelope(index).position);
    put(
      out,
      envelopeIndex(note.player, index) + 1,
      index == PITCH_ENVELOPE ? value / perLevel : max(value - PANEL_LEVEL_OFFSET, 0),
    );
  }
}

/** Returns the length, or 0 if it would be the same as last time. */
export function writeMonitorTo(out: usize): i32 {
  memory.fill(out, 0, HEAD_BYTES);
  put(out, MONITOR_SAMPLE_RATE, clock.sampleRate);
  put(out, MONITOR_LAST_CONTROLLER, lastController.value);
  put(out, MONITOR_CONTROLLER_SERIAL, lastController.serial);
  put(out, MONITOR_BOARD_METER, takeMeterLevel());
  put(out, MONITOR_HOST_BPM, transport.hostBpm);
  put(out, MONITOR_LAST_REFUSAL, lastRefusal.value);
  put(out, MONITOR_REFUSAL_SERIAL, lastRefusal.serial);
  for (let index = 0; index < heldKeys.count; index++) put(out, MONITOR_KEYS + heldKeys.at(index).key, 1);
  for (let index = envelopeIndex(0, 0); index < MONITOR_SCOPE; index += 2) put(out, index, -1);
  let notes = 0;
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (note.ended || note.isDamped) continue;
    notes++;
    if (note.player < PART_COUNT && note.hasStarted) putEnvelopes(out, note);
  }
  put(out, MONITOR_NOTE_COUNT, notes);

  if (!scopeMoved && memory.compare(out, LAST_HEAD, HEAD_BYTES) == 0) return 0;
  scopeMoved = false;
  memory.copy(LAST_HEAD, out, HEAD_BYTES);
  memory.copy(out + HEAD_BYTES, SCOPE_RING + scopeAt, SCOPE_BYTES - scopeAt);
  memory.copy(out + HEAD_BYTES + SCOPE_BYTES - scopeAt, SCOPE_RING, scopeAt);
  return 4 * MONITOR_LENGTH;
}
