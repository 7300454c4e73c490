// The 128 bytes of a CZ voice, or the 144 of a CZ-1's, as panel values. The waveform bits and the CZ-1's additions are
// known from MAME and from Sean Luke's Edisyn.
import { indices } from '../analysis/numbers';
import { CONVERSIONS, type EnvelopeKind } from './values';
import type { CzWaveform } from './waveform';

export const CZ_VOICE_BYTES = 128;
export const CZ1_VOICE_BYTES = 144;

export interface CzEnvelope {
  /** Up to the end step. */
  steps: { rate: number; level: number }[];
  /** The index of the step that holds, which lies before the end step. */
  sustain?: number;
  /** A CZ-1's velocity sensitivity, 0 to 15. */
  velocity: number;
}

export interface CzLine extends Record<EnvelopeKind, CzEnvelope> {
  /** As the panel calls it: 1, 2, 1' or 2'. */
  label: string;
  detuneSemitones: number;
  waveform: CzWaveform;
  ampKeyFollow: number;
  waveKeyFollow: number;
  /** A CZ-1's line level, 1 to 15. */
  level: number;
}

export interface CzVoice {
  /** Empty unless it is a CZ-1's. */
  name: string;
  octave: number;
  /** The one or two that play. The modulations act on the second. */
  lines: CzLine[];
  ring: boolean;
  noise: boolean;
  /** Only editors can set these two. */
  crossModulation: boolean;
  mutesFirstLine: boolean;
  vibrato: { wave: number; delay: number; rate: number; depth: number };
}

const LINES_AT = [14, 71];
const ENVELOPES_AT: Record<EnvelopeKind, number> = { amp: 6, wave: 23, pitch: 40 };
/** Triangle, saw up, saw down and square, in the VZ's order. */
const VIBRATO_WAVE_BITS = [0x08, 0x04, 0x20, 0x02];
const FINE_STEPS_PER_SEMITONE = 64;
const HIGHEST_DETUNE_SEMITONES = 47;
const HIGHEST_KEY_FOLLOW = 9;
export const FULL_LINE_LEVEL = 15;

function readEnvelope(line: Uint8Array, kind: EnvelopeKind, isCz1: boolean): CzEnvelope {
  const bytes = line.subarray(ENVELOPES_AT[kind]);
  const end = bytes[0] & 7;
  const { rate, level } = CONVERSIONS[kind];
  const sustain = indices(end).find((step) => bytes[2 + 2 * step] & 0x80);
  // The end step always heads for 0; the level stored with it is left over from before the end was moved there.
  const steps = indices(end + 1).map((step) => ({
    rate: rate.toPanel(bytes[1 + 2 * step] & 0x7f),
    level: step === end ? 0 : level.toPanel(bytes[2 + 2 * step] & 0x7f),
  }));
  return { steps, sustain, velocity: isCz1 ? bytes[0] >> 4 : 0 };
}

function readLine(record: Uint8Array, index: number, detuneSemitones?: number): CzLine {
  const isCz1 = record.length === CZ1_VOICE_BYTES;
  const line = record.subarray(LINES_AT[index]);
  const bits = (line[0] << 8) | line[1];
  const first = bits >> 13;
  return {
    label: `${index + 1}${detuneSemitones === undefined ? '' : "'"}`,
    detuneSemitones: detuneSemitones ?? 0,
    waveform: { shapes: [first, bits & 0x200 ? (bits >> 10) & 7 : first], window: (bits >> 6) & 7 },
    ampKeyFollow: Math.min(line[2] & 15, HIGHEST_KEY_FOLLOW),
    waveKeyFollow: Math.min(line[4] & 15, HIGHEST_KEY_FOLLOW),
    level: isCz1 ? Math.max(1, FULL_LINE_LEVEL - (line[2] >> 4)) : FULL_LINE_LEVEL,
    amp: readEnvelope(line, 'amp', isCz1),
    wave: readEnvelope(line, 'wave', isCz1),
    pitch: readEnvelope(line, 'pitch', isCz1),
  };
}

/** Any bytes make a voice: values are limited to what a CZ can mean by them. */
export function readCzVoice(record: Uint8Array): CzVoice {
  const selection = record[0] & 3;
  const interval = Math.min(record[3], HIGHEST_DETUNE_SEMITONES) + (record[2] >> 2) / FINE_STEPS_PER_SEMITONE;
  const lines =
    selection < 2
      ? [readLine(record, selection)]
      : [readLine(record, 0), readLine(record, selection - 2, record[1] & 1 ? -interval : interval)];
  const modulation = lines.length > 1 ? record[LINES_AT[0] + 1] : 0;
  const [delay, rate, depth] = [5, 8, 11].map((at) => Math.min(record[at], 99));
  return {
    name: String.fromCharCode(...record.subarray(CZ_VOICE_BYTES)),
    octave: [0, 1, -1, 0][(record[0] >> 2) & 3],
    lines,
    ring: (modulation & 0x20) !== 0,
    noise: (modulation & 0x18) === 0x18,
    crossModulation: (modulation & 0x18) === 0x10,
    mutesFirstLine: (modulation & 0x04) !== 0,
    vibrato: {
      wave: Math.max(
        0,
        VIBRATO_WAVE_BITS.findIndex((bit) => record[4] & bit),
      ),
      delay,
      rate,
      depth,
    },
  };
}
