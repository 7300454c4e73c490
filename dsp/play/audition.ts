// An editor's ways to listen without editing: one module alone, or the stored voice in place of the edited one.
// They change only the notes' copies of a voice, so nothing of them can be saved.
import { VOICE } from '../fields/voice-fields';
import { MODULE_COUNT, PART_COUNT, VOICE_BYTES } from '../state/layout';
import { isArea, playerProgram, playerVoice, resolvedProgram } from '../state/programs';
import { programVoice } from '../state/settings';
import { LineMode } from '../laws/routing';

const NONE = -1;
let soloPlayer = NONE;
let soloModule = 0;
let comparing: bool = false;
/** A bit for each part whose original is in ORIGINALS, and not in its slot. */
let partsWithOriginals = 0;
const ORIGINALS = memory.data(PART_COUNT * VOICE_BYTES);

export function soloOneModule(player: i32, module: i32): void {
  soloPlayer = module < MODULE_COUNT ? player : NONE;
  soloModule = module;
}

/** From `first` to `end` lie parts, each with its original. Returns false, and changes nothing, if they do not. */
export function compareWithStored(on: bool, first: usize, end: usize): bool {
  const stride: usize = 1 + VOICE_BYTES;
  if ((end - first) % stride != 0) return false;
  for (let at = first; at < end; at += stride) if (<i32>load<u8>(at) >= PART_COUNT) return false;
  comparing = on;
  partsWithOriginals = 0;
  for (let at = first; at < end; at += stride) {
    const part = <i32>load<u8>(at);
    partsWithOriginals |= 1 << part;
    memory.copy(ORIGINALS + part * VOICE_BYTES, at + 1, VOICE_BYTES);
  }
  return true;
}

function originalOf(part: i32): usize {
  if (partsWithOriginals & (1 << part)) return ORIGINALS + part * VOICE_BYTES;
  return programVoice(resolvedProgram(playerProgram(part)));
}

export function endAudition(): void {
  soloPlayer = NONE;
  comparing = false;
}

/** A shaper keeps what feeds it, since it is silent without; any other module is heard as a plain oscillator. */
function applyModuleSolo(player: i32, voice: usize): void {
  if (soloPlayer == NONE) return;
  const line = soloModule >> 1;
  const second = (soloModule & 1) == 1;
  let firstKept = soloModule;
  if (second && VOICE.lineModes[line].get(voice) == LineMode.Phase) firstKept--;
  else VOICE.lineModes[line].set(voice, LineMode.Mix);
  const partnerKept = firstKept != soloModule;
  for (let fed = line; second && VOICE.isFed(voice, fed); fed--) firstKept = 2 * (fed - 1);
  if (line < VOICE.externalPhases.length) VOICE.externalPhases[line].set(voice, 0);

  for (let module = 0; module < MODULE_COUNT; module++) {
    const isPartner = module == (soloModule ^ 1);
    const kept = player == soloPlayer && module >= firstKept && module <= soloModule && (partnerKept || !isPartner);
    if (!kept || module == soloModule) VOICE.modules[module].on.set(voice, kept ? 1 : 0);
  }
}

/** Writes the voice that a player's notes should sound. */
export function copyAuditionedVoice(out: usize, player: i32): void {
  memory.copy(out, comparing && !isArea(player) ? originalOf(player) : playerVoice(player), VOICE_BYTES);
  applyModuleSolo(player, out);
}
