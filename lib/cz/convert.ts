// Turns a CZ voice into the nearest VZ voice, and says what is only approximated. docs/development/file-formats.md
// describes the method.
import { LineMode, Role } from '../../dsp/laws/routing';
import { NAME_BYTES } from '../../dsp/state/layout';
import { rateCode } from '../../dsp/laws/units';
import { cheapest, sum } from '../analysis/numbers';
import { prefixed, type VoiceFields } from '../files/voice-record';
import { PLAIN, RING_DRY, RING_PRODUCT } from './amplifier';
import { keyRateCodes } from './laws';
import { layOut, typicalCost, type Block } from './layout';
import { driverFields, heardLevels, velocityFields, type HeardLevels } from './levels';
import { HEADROOM_DB } from './match';
import {
  detuneFields,
  FOLLOW_KEYS,
  HIGHEST_PITCH_SEMITONES,
  keyFollowFields,
  MIDDLE_KEY,
  nearestRate,
  pitchEnvelopeFields,
} from './panel';
import { PlayingLine } from './playing-line';
import { FULL_LINE_LEVEL, type CzVoice } from './voice';

export interface Converted {
  /** Empty if the CZ voice has none. */
  name: string;
  fields: VoiceFields;
  /** As phrases for a list. */
  approximations: string[];
  isSilent: boolean;
}

/** From this `timbreDistance` up, an imitation is called rough. */
const ROUGH_COST = 0.4;
const LINE_KEYS = ['lineA', 'lineB', 'lineC', 'lineD'];

const vzName = (czName: string): string =>
  czName
    .toUpperCase()
    .replace(/[^A-Z0-9./-]+/g, ' ')
    .trim();

/** What a line's own pitch envelope adds, for most of the time that it is heard, to the one that the voice has. */
function steadyOffset(line: PlayingLine, pitched: PlayingLine): number {
  const offsets = line.moments.map(({ pitch }, moment) => pitch - pitched.moments[moment].pitch);
  return cheapest(offsets, (offset) =>
    line.typical(({ seconds }, moment) => seconds * Math.abs(offsets[moment] - offset)),
  );
}

/** How much out of tune, and how loudly, a line sounds with the pitch envelope of `pitched`. */
function mistuning(line: PlayingLine, pitched: PlayingLine): number {
  const offset = steadyOffset(line, pitched);
  const [own, given] = [line, pitched].map(({ moments, releaseMoments }) => [...moments, ...releaseMoments]);
  return sum(
    own.map(({ seconds, gain, pitch }, i) => Math.sqrt(seconds * Math.abs(pitch - offset - given[i].pitch)) * gain),
  );
}

function blockFields(
  block: Block,
  index: number,
  lines: PlayingLine[],
  pitches: number[],
  keyCodes: number,
): VoiceFields {
  const { line, match, mode, third } = block;
  const oscillator = (module: number, wave: number, semitones: number, ratio: number): VoiceFields =>
    prefixed(`m${4 * index + module}`, { wave, ...detuneFields(semitones + 12 * Math.log2(ratio)) });
  const fields = { [`${LINE_KEYS[2 * index + 1]}.mode`]: mode };
  if (third) Object.assign(fields, oscillator(3, third.wave, pitches[third.pitchOfLine], third.ratio));
  if (!match) return fields;
  const { driverMode, drivers, shaper } = match.chain;
  return Object.assign(
    fields,
    {
      [`${LINE_KEYS[2 * index]}.mode`]: driverMode,
      [`${LINE_KEYS[2 * index + 1]}.externalPhase`]: 1,
      [`m${4 * index + 4}.wave`]: shaper,
    },
    ...drivers.map(({ wave, ratio }, i) => oscillator(i + 1, wave, pitches[line], ratio)),
    prefixed(`m${4 * index + 1}`, driverFields(lines[line], match, Role.Modulator, keyCodes)),
    prefixed(`m${4 * index + 2}`, driverFields(lines[line], match, Role.Exciter, keyCodes)),
  );
}

function approximations(
  voice: CzVoice,
  lines: PlayingLine[],
  blocks: Block[],
  pitched: PlayingLine,
  heard: HeardLevels[],
): string[] {
  const tones = blocks.filter(({ match }) => match).map(({ line }) => lines[line]);
  const shapeOf = (line: PlayingLine): string =>
    JSON.stringify(line.contours.pitch.ramps.some(({ level }) => level > 0) && line.contours.pitch);
  const isRough = blocks.some(({ line, match }) => match && typicalCost(lines[line], match) > ROUGH_COST);
  const settings = lines.map((line) => line.settings);
  const phrases: [boolean, string][] = [
    [tones.length > 0, `waveforms and wave envelope${isRough ? ' (roughly)' : ''}`],
    [heard.some(({ keepsEnvelope }) => !keepsEnvelope), 'amplitude envelope (redrawn to keep the loudness)'],
    [voice.ring, 'ring modulation'],
    [voice.noise, 'noise (white)'],
    [voice.crossModulation, 'pitch modulation of one line by the other (left out)'],
    [
      tones.some((line) => shapeOf(line) !== shapeOf(pitched)),
      `pitch envelope (that of line ${pitched.settings.label} serves both)`,
    ],
    [
      pitched.contours.pitch.ramps.some(({ level }) => level > HIGHEST_PITCH_SEMITONES),
      `pitch envelope (limited to ${HIGHEST_PITCH_SEMITONES} semitones)`,
    ],
    [settings.some((line) => line.ampKeyFollow + line.waveKeyFollow > 0), 'key follow'],
    [settings.some((line) => line.amp.velocity + line.wave.velocity + line.pitch.velocity > 0), 'velocity'],
    [settings.some((line) => line.level < FULL_LINE_LEVEL), 'line level'],
    [vzName(voice.name).length > NAME_BYTES, 'name (shortened)'],
  ];
  return phrases.filter(([applies]) => applies).map(([, phrase]) => phrase);
}

export function convertCzVoice(voice: CzVoice): Converted {
  const name = vzName(voice.name).slice(0, NAME_BYTES).trimEnd();
  const lines = voice.lines.map((line) => new PlayingLine(line, voice.octave));
  const blocks = layOut(voice, lines);
  if (blocks.length === 0) return { name, fields: { 'm1.on': 0 }, approximations: [], isSilent: true };

  // A VZ has one pitch envelope and one KF RATE for the whole voice.
  const sounding = blocks.map(({ line }) => lines[line]);
  const tones = blocks.filter(({ match }) => match).map(({ line }) => lines[line]);
  const pitched = cheapest(sounding, (candidate) => sum(tones.map((line) => mistuning(line, candidate))));
  const pitches = lines.map((line) => line.settings.detuneSemitones + steadyOffset(line, pitched));
  const shares = sounding.map(({ loudness }) => loudness + 1e-9);
  const keyRates = FOLLOW_KEYS.map((key) =>
    nearestRate(sum(sounding.map(({ settings }, i) => shares[i] * keyRateCodes(settings, key))) / sum(shares)),
  );
  const keyCodes = rateCode(keyRates[FOLLOW_KEYS.indexOf(MIDDLE_KEY)]);

  const heard = blocks.flatMap(({ mode, third, fourth }, index) =>
    [third, fourth].flatMap((module, i) => {
      const amplifier = mode === LineMode.Ring ? [RING_PRODUCT, RING_DRY][i] : PLAIN;
      return module ? [{ key: `m${4 * index + 3 + i}`, ...heardLevels(module, amplifier, lines, keyCodes) }] : [];
    }),
  );
  const cutDb = Math.max(HEADROOM_DB, ...heard.map(({ excessDb }) => excessDb));
  const fields: VoiceFields = Object.assign(
    { 'm1.on': 0, octave: voice.octave },
    prefixed('vibrato', voice.vibrato),
    prefixed('rateKeyFollow', keyFollowFields('rate', keyRates, voice.octave)),
    pitchEnvelopeFields(pitched.contours.pitch, keyCodes),
    prefixed('pitch', velocityFields(2 * pitched.settings.pitch.velocity)),
    ...blocks.map((block, index) => blockFields(block, index, lines, pitches, keyCodes)),
    ...heard.map((module) => prefixed(module.key, module.fields(cutDb))),
  );
  return { name, fields, approximations: approximations(voice, lines, blocks, pitched, heard), isSilent: false };
}
