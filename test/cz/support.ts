// CZ dumps made by hand, and a plain CZ that plays their bytes, sharing nothing with the converter.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { meanSquare, powerDb, slice } from '../../lib/analysis/signal';
import { read, voiceDump } from '../files/support';
import { range } from '../support/measure';
import { DATA } from '../../harness/paths';
import { noteEvents, play } from '../../harness/plugin/plugin';

export const CZ_BANKS = join(DATA, 'cz-banks');
const RATE = 20000;
export const KEY = 60;
export const [LINE_1, LINE_2] = [14, 71];

export const czDump = (record, header = [0x20, 0x60]) =>
  Uint8Array.from([0xf0, 0x44, 0, 0, 0x70, ...header, ...[...record].flatMap((byte) => [byte & 15, byte >> 4]), 0xf7]);

export function realVoices() {
  return ['BASS', 'BRASS1', 'CHOIR']
    .filter(() => existsSync(CZ_BANKS))
    .flatMap((bank) => {
      const file = readFileSync(join(CZ_BANKS, `${bank}.SYX`));
      return range(0, 15).map((slot) => {
        const nibbles = file.subarray(264 * slot + 7);
        return { bank, slot, record: new Uint8Array(128).map((_, i) => nibbles[2 * i] + 16 * nibbles[2 * i + 1]) };
      });
    });
}

/** Envelopes are stored rates and levels in turn, with 128 added to the level that sustains. */
export function czLine({ first = 0, second = undefined, window = 0, modulation = 0, ...envelopes } = {}) {
  const { amp = [119, 255, 70, 0], wave = [127, 0], pitch = [127, 0] } = envelopes;
  const bits = (first << 13) | (second === undefined ? 0 : (second << 10) | 512) | (window << 6) | modulation;
  const envelope = (steps) => [steps.length / 2 - 1, ...steps, ...Array(16 - steps.length).fill(0)];
  return [bits >> 8, bits & 255, 0, 0, 0, 0, ...envelope(amp), ...envelope(wave), ...envelope(pitch)];
}

export const czVoice = (head = [], first = czLine(), second = czLine()) =>
  Uint8Array.from([...head, ...Array(14 - head.length).fill(0), ...first, ...second]);

export const converted = (record) => read(czDump(record)).items[0].record;

export function playVz(record, held, seconds, { key = KEY, velocity = 100 } = {}) {
  const events = noteEvents(key, 0, held * RATE, velocity);
  const { left } = play({ sampleRate: RATE, sysex: voiceDump(record), frames: seconds * RATE, events });
  return { samples: left, rate: RATE };
}

export const levelDb = (signal, from, to) => powerDb(meanSquare(slice(signal, { from, to })));

/** Returns a function that moves the envelope on by a sample. */
function envelope(bytes, countsPerUnit, levelOf, addedCodes = 0) {
  const end = bytes[0] & 7;
  const sustain = range(0, end - 1).find((step) => bytes[2 + 2 * step] & 128);
  let [step, value] = [0, 0];
  return (isHeld) => {
    if (!isHeld) step = Math.max(step, sustain === undefined ? end : sustain + 1);
    const code = Math.min(127, (bytes[1 + 2 * step] & 127) + addedCodes);
    const reach = (((8 + (code % 8)) * 2 ** Math.floor(code / 8)) / countsPerUnit) * (40000 / RATE);
    const target = step === end ? 0 : levelOf(bytes[2 + 2 * step] & 127);
    value = Math.abs(target - value) <= reach ? target : value + Math.sign(target - value) * reach;
    if (value === target && step !== sustain && step < end) step++;
    return value;
  };
}

/** The share of a cosine's cycle that is done at `p`, when its edge takes `e` of a cycle. */
const BENDS = {
  0: (p, e) => (p < e ? p / e : 1 + (p - e) / (1 - e)) / 2,
  1: (p, e) => (Math.floor(2 * p) + Math.min((p % 0.5) / e, 1)) / 2,
  2: (p, e) => Math.min(p / e / 2, 1),
  4: (p, e) => (p < e ? p / e : (p - e) / (1 - e)),
  5: (p, e) => (p < 0.5 ? p : (1 + Math.min((p - 0.5) / e, 1)) / 2),
  6: (p, e) => p * (17 - 32 * e),
};
const WINDOWS = [() => 1, (p) => 1 - p, (p) => 2 * Math.min(p, 1 - p), (p) => Math.min(1, 2 - 2 * p)];

function line(bytes, semitones, isNoisy) {
  const follow = ((KEY - 36) / 60) ** 2;
  const amp = envelope(bytes.subarray(6), 2 ** 18, Number, Math.round((bytes[3] / 4) * follow));
  const wave = envelope(bytes.subarray(23), 2 ** 19, Number);
  const pitch = envelope(bytes.subarray(40), 2 ** 20, (level) => (level > 63 ? 2 * (level - 64) : level / 16));
  const shapes = [bytes[0] >> 5, bytes[0] & 2 ? (bytes[0] >> 2) & 7 : bytes[0] >> 5];
  let [cycles, seed] = [0, 1];
  return (isHeld, frame) => {
    if (frame % 4 === 0) seed = (seed * 48271) % 2147483647;
    const hz = 440 * 2 ** ((KEY + semitones + pitch(isHeld) + (isNoisy && seed & 1024 ? 32 : 0) - 69) / 12);
    const depth = Math.max(0, Math.min((wave(isHeld) - (bytes[5] / 2) * follow) / 128, 1 - hz / 5000));
    const p = (cycles += hz / RATE) % 1;
    const height = 1 - Math.cos(2 * Math.PI * BENDS[shapes[Math.floor(cycles) % 2]](p, (1 - depth) / 2));
    const level = amp(isHeld);
    return (height * WINDOWS[bytes[1] >> 6](p) - 1) * (level > 0 ? 10 ** (((level - 127) * 0.613) / 20) : 0);
  };
}

/** Without vibrato. A full line is 6 dB below a VZ module, as converted voices are meant to be. */
export function playCz(record, held, seconds) {
  const [lines, octave, modulation] = [record[0] & 3, [0, 12, -12][record[0] >> 2], record[LINE_1 + 1]];
  const detune = (record[1] ? -1 : 1) * (record[3] + record[2] / 256);
  const first = line(record.subarray(lines === 1 ? LINE_2 : LINE_1), octave, false);
  const second = line(record.subarray(lines === 3 ? LINE_2 : LINE_1), octave + detune, (modulation & 24) === 24);
  let offset = 0;
  const samples = new Float32Array(seconds * RATE).map((_, frame) => {
    const [a, b] = [first(frame < held * RATE, frame), lines > 1 ? second(frame < held * RATE, frame) : 0];
    const sample = 0.0622 * (a + (modulation & 32 ? a * b : b)) - offset;
    offset += (sample * 2 * Math.PI * 10) / RATE;
    return sample;
  });
  return { samples, rate: RATE };
}
