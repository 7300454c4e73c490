// The envelope, depth, key follow and velocity of each module in a block.
import { Role } from '../../dsp/laws/routing';
import { FULL_LEVEL_STEPS, PANEL_LEVEL_OFFSET } from '../../dsp/laws/units';
import type { Contour } from '../analysis/contour';
import { clamp, decibels, interpolate, sum } from '../analysis/numbers';
import { prefixed, type VoiceFields } from '../files/voice-record';
import { DB_PER_STEP, laws, PLAIN, type Amplifier } from './amplifier';
import { exciterGain, FLOOR_GAIN } from './chain';
import { ampGain, DB_PER_AMP_STEP, VELOCITY_DB } from './laws';
import type { HeardModule, LineStates } from './layout';
import { DEPTHS, type Match } from './match';
import { ampEnvelopeFields, FOLLOW_KEYS, keyFollowFields, MIDDLE_KEY, nearestAmpSpeed } from './panel';
import type { PlayingLine } from './playing-line';
import { INSTANT, trace } from './trace';

/** A gain that moves less than this is taken as steady, and the steps of the CZ's own envelope are kept. */
const STEADY_DB = 1.5;
/** Moments this far below a line's loudest do not count toward that. */
const AUDIBLE_SHARE = 0.05;
/** Key follow may give a lower key at most this much more level than middle C has. */
const MOST_LOW_KEY_STEPS = 7;
const LEAST_GAIN = 0.01;
const STRAIGHT_CURVE = 3;
/** Panel level 1. There is nothing between it and silence. */
const LEAST_STEPS = PANEL_LEVEL_OFFSET + 1;

export interface HeardLevels {
  /** How far beyond its full level the module would have to go, if a CZ line were as loud as a VZ module. */
  excessDb: number;
  keepsEnvelope: boolean;
  /** For a voice whose modules are all lowered by `cutDb`, so that the loudest fits. */
  fields(cutDb: number): VoiceFields;
}

const gainOf = (db: number): number => 10 ** (db / 20);

export function velocityFields(sensitivity: number): VoiceFields {
  return sensitivity > 0 ? prefixed('velocity', { sensitivity: Math.min(31, sensitivity), curve: STRAIGHT_CURVE }) : {};
}

function levelVelocityFields(role: Role, rangeDb: number): VoiceFields {
  const stepsPerUnit = laws.levelCutSteps(role, 0, 0, laws.velocityAttenuationSteps(1, STRAIGHT_CURVE, 0));
  return velocityFields(Math.round(rangeDb / DB_PER_STEP / stepsPerUnit));
}

/** KF LEVEL can only lower, so the envelope has to be raised by `raise` for the keys that want more than middle C. */
function followKeys(
  role: Role,
  octave: number,
  stepsAt: (key: number) => number,
  mostRaise: number,
): { raise: number; fields: VoiceFields } {
  const changes = FOLLOW_KEYS.map((key) => Math.round(stepsAt(key) - stepsAt(MIDDLE_KEY)));
  const raise = Math.min(mostRaise, Math.max(...changes));
  const levels = changes.map((change) =>
    clamp(Math.round(99 + (change - raise) / laws.levelCutSteps(role, 0, 1, 0)), 1, 99),
  );
  return { raise, fields: prefixed('keyFollow', keyFollowFields('level', levels, octave)) };
}

/** For a module that drives the shaper: the wave envelope, with its levels put through the match. */
export function driverFields(
  line: PlayingLine,
  { chain, drives }: Match,
  role: Role.Modulator | Role.Exciter,
  keyCodes: number,
): VoiceFields {
  const gainFor = (wave: number, key?: number): number => {
    const drive = interpolate(DEPTHS, drives, line.depth(wave, key));
    return role === Role.Exciter ? exciterGain(chain, drive) : drive;
  };
  const floor = Math.round(Math.max(LEAST_STEPS, laws.floorSteps(role)));
  const stepsFor = (gain: number): number => Math.max(floor, PLAIN.stepsFor(gain));
  const highest = Math.round(Math.max(...line.contours.wave.ramps.map(({ level }) => stepsFor(gainFor(level)))));
  if (highest === floor) return { on: 0 };
  if (role === Role.Exciter && chain.exciter.share === 0)
    return { on: 1, ...ampEnvelopeFields({ ramps: [{ perSecond: INSTANT, level: highest }] }, 0, keyCodes) };

  const typicalSteps = (key: number): number => stepsFor(line.typical(({ wave }) => gainFor(wave, key)));
  const follow = followKeys(role, line.octave, typicalSteps, FULL_LEVEL_STEPS - highest);
  const rest = Math.round(stepsFor(gainFor(0)));
  const contour = trace({
    sources: [line.contours.wave, line.contours.amp],
    level: ([wave]) => stepsFor(gainFor(wave)),
    // A step is a share of the drive, and so matters little while that is small beside the exciter's floor.
    weight: ([wave, amp]) => Math.sqrt(ampGain(amp)) * (0.1 + gainFor(wave) / (gainFor(wave) + FLOOR_GAIN)),
    floor: rest,
    endLevel: rest > floor ? rest : 0,
    keyOffSeconds: line.keyOffSeconds,
    least: floor,
    nearestSpeed: (perSecond) => nearestAmpSpeed(perSecond, keyCodes),
  });
  return {
    on: 1,
    ...ampEnvelopeFields(contour, follow.raise, keyCodes),
    ...follow.fields,
    ...levelVelocityFields(role, VELOCITY_DB.wave * line.settings.wave.velocity),
  };
}

/**
 * The same steps at the VZ's levels, each taking the time that it took. A CZ's range is deeper, so a last fall keeps
 * its decibels a second, and ends sooner.
 */
function restepped({ ramps, sustain }: Contour, stepsFor: (czSteps: number) => number, least: number): Contour {
  const lastSounding = ramps.findLastIndex(({ level }) => level > 0);
  let [czBefore, before] = [0, 0];
  return {
    sustain,
    ramps: ramps.map(({ perSecond, level: czLevel }, i) => {
      let level = czLevel === 0 ? 0 : Math.max(least, Math.round(stepsFor(czLevel)));
      // A slow step between very low levels is a delay, which needs some distance.
      if (level === least && before === least && czLevel !== czBefore) level++;
      const stretch =
        i > lastSounding || level === before || czLevel === czBefore
          ? DB_PER_AMP_STEP / DB_PER_STEP
          : Math.abs((level - before) / (czLevel - czBefore));
      [czBefore, before] = [czLevel, level];
      return { perSecond: perSecond * stretch, level };
    }),
  };
}

export function heardLevels(
  module: HeardModule,
  amplifier: Amplifier,
  lines: readonly PlayingLine[],
  keyCodes: number,
): HeardLevels {
  const lead = lines[module.lines[0]];
  const ownGain = (states: LineStates): number => Math.max(LEAST_GAIN, module.gain(states));
  const dbAt = (moment: number, key?: number): number =>
    decibels(
      ownGain(
        lines.map((line) => ({ amp: line.moments[moment].amp, depth: line.depth(line.moments[moment].wave, key) })),
      ),
    );
  const typicalDb = (key?: number): number => lead.typical((_, moment) => dbAt(moment, key));
  const loudest = Math.max(...lead.moments.map(({ gain }) => gain));
  const ownDbs = lead.moments.flatMap(({ gain }, moment) => (gain >= AUDIBLE_SHARE * loudest ? [dbAt(moment)] : []));
  const keepsEnvelope = module.lines.length === 1 && Math.max(...ownDbs) - Math.min(...ownDbs) <= STEADY_DB;
  const follow = followKeys(Role.Heard, lead.octave, (key) => typicalDb(key) / DB_PER_STEP, MOST_LOW_KEY_STEPS);
  const peakAmpDbs = module.lines.map((line) =>
    decibels(Math.max(...lines[line].contours.amp.ramps.map(({ level }) => ampGain(level)))),
  );
  const peakDb = sum(peakAmpDbs) + (keepsEnvelope ? typicalDb() : Math.max(...ownDbs));

  const followed = [...module.lines, ...(module.alsoFollows ?? [])];
  const shareOfPeak = (values: number[]): number => {
    const states = lines.map((line, index) => {
      const at = 2 * followed.indexOf(index);
      return at < 0 ? { amp: 0, depth: 0 } : { amp: values[at], depth: line.depth(values[at + 1]) };
    });
    const gain = module.lines.reduce((product, line) => product * ampGain(states[line].amp), ownGain(states));
    return Math.min(1, gain / gainOf(peakDb));
  };

  function fields(cutDb: number): VoiceFields {
    const stepsFor = (share: number): number => amplifier.stepsFor(share * gainOf(peakDb - cutDb));
    // The envelope peaks at 99, and ENV DEPTH sets the level.
    const liftSteps = Math.min(98, FULL_LEVEL_STEPS - Math.round(stepsFor(1)));
    const least = Math.max(1, LEAST_STEPS - liftSteps);
    const contour = keepsEnvelope
      ? restepped(lead.contours.amp, (amp) => stepsFor(ampGain(amp) / gainOf(peakAmpDbs[0])), least)
      : trace({
          sources: followed.flatMap((line) => [lines[line].contours.amp, lines[line].contours.wave]),
          level: (values) => stepsFor(shareOfPeak(values)),
          weight: (values) => Math.sqrt(shareOfPeak(values)) + 0.02,
          floor: 0,
          endLevel: 0,
          keyOffSeconds: Math.min(...module.lines.map((line) => lines[line].keyOffSeconds)),
          least,
          nearestSpeed: (perSecond) => nearestAmpSpeed(perSecond, keyCodes),
        });
    const sensitivity = sum(module.lines.map((line) => lines[line].settings.amp.velocity));
    return {
      on: 1,
      depth: Math.min(99, 99 - liftSteps + follow.raise),
      ...ampEnvelopeFields(contour, liftSteps, keyCodes),
      ...follow.fields,
      ...levelVelocityFields(Role.Heard, VELOCITY_DB.amp * sensitivity),
    };
  }
  return { excessDb: peakDb - decibels(amplifier.fullGain) + follow.raise * DB_PER_STEP, keepsEnvelope, fields };
}
