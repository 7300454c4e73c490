// Shorthand for playing the built plugin in seconds, and for the set-ups that many tests share.
import { readFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { MidiStyle } from '../../dsp/protocol';
import { createEngine } from '../../lib/engine/node';
import {
  type Operation,
  type Voice,
  bankMessages,
  join,
  message,
  multiDump,
  multiRecord,
  operationDump,
  operationRecord,
  sixtyFour,
  voiceDump,
  voiceRecord,
} from '../support/dumps';
import { Sound, decibels, spectrum } from '../support/measure';
import { BANKS } from '../../harness/paths';
import { type PlayOptions, play } from '../../harness/plugin/plugin';
import { referenceNote } from '../support/reference-voice';

export const RATE = 48000;
const at = (seconds) => Math.round(seconds * RATE);

export const midi = (seconds, ...bytes) => ({ frame: at(seconds), midi: bytes });
export const control = (seconds, number, value, channel = 0) => midi(seconds, 0xb0 + channel, number, value);
export const program = (seconds, number, channel = 0) => midi(seconds, 0xc0 + channel, number);
export const bend = (seconds, value, channel = 0) => midi(seconds, 0xe0 + channel, value & 127, value >> 7);
export const set = (seconds, param, value) => ({ frame: at(seconds), param, value });
export const dump = (seconds, sysex) => ({ frame: at(seconds), sysex });

export function note(key, from = 0, to = Infinity, { velocity = 127, channel = 0 } = {}) {
  const on = midi(from, 0x90 + channel, key, velocity);
  return to === Infinity ? [on] : [on, midi(to, 0x80 + channel, key, 64)];
}

export type Setup = Omit<PlayOptions, 'frames' | 'events'>;

/** `events` may be nested. */
export function take(setup: Setup, seconds, ...events) {
  const { sampleRate = RATE } = setup;
  const scaled = events.flat(Infinity).map((event) => ({ ...event, frame: ((event.frame ?? 0) * sampleRate) / RATE }));
  const result = play({ ...setup, frames: Math.ceil(seconds * sampleRate) + 1, events: scaled });
  return Object.assign(result, {
    left: new Sound(result.left, sampleRate),
    right: new Sound(result.right, sampleRate),
  });
}

export const VZ_MIDI = { 'settings.midiStyle': MidiStyle.Vz };

export const withVoice = (voice: Voice = {}, params = {}): Setup => ({ sysex: voiceDump(voiceRecord(voice)), params });

/** Slot n holds a sine that is n semitones up, so a pitch tells which voice is playing. */
export const numberedVoice = (slot) => voiceRecord({ modules: [{ detune: slot }], name: `UP ${slot}` });
export const NUMBERED_VOICES = sixtyFour(numberedVoice);
/** Operation n plays voice 63 - n. */
export const NUMBERED_OPERATIONS = sixtyFour((slot) => operationRecord({ parts: [{ voice: 63 - slot }] }));
export const NUMBERED_BANK = join(...bankMessages(NUMBERED_VOICES, NUMBERED_OPERATIONS));
const NUMBERED_VOICE_BANK = join(...bankMessages(NUMBERED_VOICES));

/** With a voice, every part plays that; without, the parts choose among the numbered voices. */
export function withOperation(operation: Operation, voice?: Voice, params = {}): Setup {
  const edits = voice ? [0x41, 0x42, 0x43, 0x44].map((buffer) => voiceDump(voiceRecord(voice), buffer)) : [];
  return { sysex: join(voice ? [] : NUMBERED_VOICE_BANK, operationDump(operationRecord(operation)), ...edits), params };
}

export const withAreas = (areas, params = {}): Setup => ({
  sysex: join(NUMBERED_VOICE_BANK, multiDump(multiRecord(areas)), message([0x50, 3])),
  params,
});

/** Saved state after `prepare` has had an engine, for what only an editor can set. */
export function stateAfter(prepare) {
  const engine = createEngine();
  prepare(engine);
  return engine.saveState();
}

/** A gate whose release has this rate. */
export const ringing = (rate, attack = 99) => ({
  steps: [
    [attack, 99],
    [rate, 0],
  ],
  sustain: 1,
});

export const BANK_FILES = [
  'VZ-factory-reconstructed.syx',
  'RC100-Standard1.syx',
  'RC100-Standard2.SYX',
  'RC110-US1.syx',
];
export const readBank = (name) => new Uint8Array(readFileSync(joinPath(BANKS, name)));

const [SKIPPED, SIZE, OVERSAMPLING, TOP_HZ] = [256, 1024, 8, 16000];
export const COMPARED_FRAMES = SKIPPED + SIZE;

/**
 * How far a note that starts at frame 0 is from the formulas below 16 kHz, in magnitude and phase, with nothing fitted.
 * The result is in dB relative to the reference, or to a tone 40 dB below a full module where that is quieter.
 */
export function errorFromReferenceDb(samples, voice, key, options?) {
  const reference = referenceNote(voice, key, RATE * OVERSAMPLING, COMPARED_FRAMES * OVERSAMPLING, options);
  const expected = spectrum(reference.subarray(SKIPPED * OVERSAMPLING)).subarray(
    0,
    2 * Math.floor((SIZE * TOP_HZ) / RATE),
  );
  const actual = spectrum(samples.subarray(SKIPPED, COMPARED_FRAMES));
  return decibels(
    Math.hypot(...expected.map((value, i) => value - actual[i])) / Math.max(Math.hypot(...expected), 0.00126),
  );
}
