// A CZ's settings in physical units. The chip's laws are from Devin Acker's emulation of the uPD933 in MAME.
// What the firmware adds, key follow and the CZ-1's velocity and line level, is our estimate.
import { clamp } from '../analysis/numbers';
import type { Contour } from '../analysis/contour';
import { CONVERSIONS, type EnvelopeKind } from './values';
import { FULL_LINE_LEVEL, type CzLine } from './voice';

const SAMPLE_RATE = 40_000;
/** What an envelope's counter has to gain for one level step, or for one semitone. */
const COUNTS_PER_UNIT: Record<EnvelopeKind, number> = { amp: 2 ** 18, wave: 2 ** 19, pitch: 2 ** 20 };
const WAVE_STEPS = 128;
const FULL_AMP_STEPS = 127;
export const DB_PER_AMP_STEP = 0.613;
/** For each unit of a CZ-1's sensitivity: how far the softest note lies below the hardest, in loudness and in drive. */
export const VELOCITY_DB = { amp: 2, wave: 1.2 };
/** The chip leaves every edge four samples, so from here up all its waves are sines. */
const PLAIN_FROM_HZ = 5000;

/** What a dump stores beside key follow 0 to 9. We read them as the effect at C7, in quarter rate codes and half steps. */
const AMP_KEY_FOLLOW = [0x00, 0x08, 0x11, 0x1a, 0x24, 0x2f, 0x3a, 0x45, 0x52, 0x5f];
const WAVE_KEY_FOLLOW = [0x00, 0x1f, 0x2c, 0x39, 0x46, 0x53, 0x60, 0x6e, 0x92, 0xff];
const [FOLLOW_FROM_KEY, FOLLOW_TO_KEY] = [36, 96];

const followShare = (key: number): number =>
  clamp((key - FOLLOW_FROM_KEY) / (FOLLOW_TO_KEY - FOLLOW_FROM_KEY), 0, 1) ** 2;

/** The rate codes that key follow adds to the amplitude envelope. */
export function keyRateCodes(line: CzLine, key: number): number {
  return Math.round((AMP_KEY_FOLLOW[line.ampKeyFollow] / 4) * followShare(key));
}

export function ampGain(steps: number): number {
  return steps > 0 ? 10 ** (((steps - FULL_AMP_STEPS) * DB_PER_AMP_STEP) / 20) : 0;
}

function pitchSemitones(stored: number): number {
  return stored & 0x40 ? 2 * (stored & 0x3f) : stored / 16;
}

/** In the CZ's level steps, or in semitones. */
export function czContour(line: CzLine, kind: EnvelopeKind, key: number): Contour {
  const { rate, level } = CONVERSIONS[kind];
  const ramps = line[kind].steps.map((step) => {
    const code = Math.min(127, rate.toStored(step.rate) + (kind === 'amp' ? keyRateCodes(line, key) : 0));
    const stored = level.toStored(step.level);
    return {
      perSecond: (((8 + (code & 7)) << (code >> 3)) * SAMPLE_RATE) / COUNTS_PER_UNIT[kind],
      level: kind === 'pitch' ? pitchSemitones(stored) : stored,
    };
  });
  return { ramps, sustain: line[kind].sustain };
}

/** 0 to 1, for a level of the wave envelope. `octave` is the voice's. */
export function waveDepth(line: CzLine, level: number, key: number, octave: number): number {
  const hz = 440 * 2 ** ((key + line.detuneSemitones - 69) / 12 + octave);
  const followed = level - (WAVE_KEY_FOLLOW[line.waveKeyFollow] / 2) * followShare(key);
  return Math.max(0, Math.min(followed / WAVE_STEPS, 1 - hz / PLAIN_FROM_HZ));
}

export function lineGain(line: CzLine): number {
  return line.level / FULL_LINE_LEVEL;
}
