// Sounds and measures for the tests of the shell and of hosts. They need no outside data: each voice is a plain sine
// whose pitch tells which one is playing.
import assert from 'node:assert/strict';
import { writeMidi } from 'midi-file';
import {
  editBufferAt,
  NAME_BYTES,
  OPERATION_BYTES,
  SETUP_AT,
  VOICE_BYTES,
  VOICE_NAME_AT,
} from '../../dsp/state/layout';
import { createEngine } from '../../lib/engine/node';
import { bankMessages as messagesOf, join, sixtyFour, voiceDump } from '../support/dumps';
import { assertNear, Sound } from '../support/measure';
import type { PluginSession } from '../../harness/plugin/plugin';

export { OK, voiceDump } from '../support/dumps';
export { assertNear, decibels } from '../support/measure';

export const RATE = 48000;

const engine = createEngine();
for (const { key, index } of engine.params) {
  if (key.startsWith('voice1.')) engine.setParam(key, engine.exports.paramInitial(index));
}
const INIT_VOICE = engine.readImage(editBufferAt(0), VOICE_BYTES);
const OPERATION = engine.readImage(SETUP_AT, OPERATION_BYTES);

export function sineVoice(semitones: number): Uint8Array {
  const voice = INIT_VOICE.slice();
  voice[6] = 0x80 | semitones;
  voice.set(Buffer.from(`SINE ${semitones}`.padEnd(NAME_BYTES)), VOICE_NAME_AT);
  return voice;
}

/** Open, data and close. Slot n holds a sine n semitones up, unless `semitones` says otherwise. */
export function bankMessages(semitones = (slot: number) => slot): Uint8Array[] {
  return messagesOf(
    sixtyFour((slot) => sineVoice(semitones(slot))),
    sixtyFour(() => OPERATION),
  );
}

export const SINE = voiceDump(sineVoice(0));
export const BANK = join(...bankMessages());

/** A MIDI file at 120 beats a minute, in which a tick is 25 frames at `RATE`. */
export function midiFile(events: readonly { frame: number; midi: ArrayLike<number> }[]): Uint8Array {
  let lastTick = 0;
  const track = events
    .toSorted((a, b) => a.frame - b.frame)
    .map(({ frame, midi }) => {
      const deltaTime = frame / 25 - lastTick;
      assert(Number.isInteger(deltaTime), `frame ${frame} is not on a tick`);
      lastTick += deltaTime;
      const common = { deltaTime, channel: midi[0] & 15 };
      switch (midi[0] >> 4) {
        case 0x8:
          return { ...common, type: 'noteOff', noteNumber: midi[1], velocity: midi[2] };
        case 0x9:
          return { ...common, type: 'noteOn', noteNumber: midi[1], velocity: midi[2] };
        case 0xb:
          return { ...common, type: 'controller', controllerType: midi[1], value: midi[2] };
        case 0xc:
          return { ...common, type: 'programChange', programNumber: midi[1] };
        case 0xd:
          return { ...common, type: 'channelAftertouch', amount: midi[1] };
        case 0xe:
          return { ...common, type: 'pitchBend', value: (midi[1] | (midi[2] << 7)) - 8192 };
        default:
          return { deltaTime, type: 'sysEx', data: Array.from(midi).slice(1) };
      }
    });
  const tracks = [[...track, { deltaTime: 0, meta: true, type: 'endOfTrack' }]];
  return Uint8Array.from(writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: 960 }, tracks }));
}

export function rms(samples: Float32Array): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

export function peak(samples: Float32Array): number {
  return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

/** The MIDI key of a sine. NaN for silence. */
export function heardKey(samples: Float32Array, rate = RATE): number {
  return new Sound(samples, rate).pitch(undefined, undefined);
}

export function assertKey(samples: Float32Array, key: number, rate = RATE): void {
  assertNear(heardKey(samples, rate), key, 0.05, 'the key heard');
}

/** Also fails on silence, which would prove nothing. */
export function assertSameSound(actual: Float32Array, expected: Float32Array, what = 'the sound'): void {
  assert(peak(expected) > 1e-3, `${what}: the reference is silent`);
  assert.equal(actual.length, expected.length, `${what}: length`);
  const at = actual.findIndex((sample, index) => sample !== expected[index]);
  assert(at < 0, `${what} differs from frame ${at}: ${actual[at]}, not ${expected[at]}`);
}

export function assertFallsSilent(plugin: PluginSession, why?: string): void {
  plugin.run(2 * RATE);
  assert.equal(plugin.run(512).silentFrames, 512, why);
}

export function assertSameBytes(actual: Uint8Array, expected: Uint8Array, what = 'the bytes'): void {
  assert(Buffer.compare(actual, expected) === 0, `${what} differ`);
}

export function readFloatWav(bytes: Buffer): { left: Float32Array; right: Float32Array } {
  let at = 12;
  while (bytes.toString('latin1', at, at + 4) !== 'data') at += 8 + bytes.readUInt32LE(at + 4);
  const channel = (offset: number) =>
    Float32Array.from({ length: bytes.readUInt32LE(at + 4) / 8 }, (_, frame) =>
      bytes.readFloatLE(at + 8 + 8 * frame + offset),
    );
  return { left: channel(0), right: channel(4) };
}

export function splitMessages(sysex) {
  const ends = [...sysex.keys()].filter((at) => sysex[at] === 0xf7);
  return ends.map((end, index) => new Uint8Array(sysex.subarray(index === 0 ? 0 : ends[index - 1] + 1, end + 1)));
}
