// A voice as values for the engine's parameters.
import { MIDDLE_C } from '../../dsp/protocol';
import { fixedPitchHz, rateCode } from '../../dsp/laws/units';
import { LINE_COUNT, LineMode } from '../../dsp/laws/routing';
import { interpolate } from '../../lib/analysis/numbers';
import { mix, off, type KeyCurve, type Lfo, type Module, type Pitch, type Voice } from '../vocabulary/voice';
import { ampEnvelopeFields, pitchEnvelopeFields, type Surroundings } from './envelopes';
import { laws, nearestPanelValue, pitchOffsetFields, prefixed, type FieldValues } from './units';

const KEY_CURVE_POINTS = 6;
const STRAIGHT_CURVE = 3;
const LINE_LETTERS = 'ABCD';
const LINE_MODES = { MIX: LineMode.Mix, RING: LineMode.Ring, PHASE: LineMode.Phase };
const UNUSED_LINE = mix(off(), off());

/** A VZ wants six rising keys, so the last value is repeated on the keys above it. */
function keyCurveFields(curve: KeyCurve, valueName: string): FieldValues {
  const points = Object.entries(curve).map(([key, value]) => [Number(key), value]);
  while (points.length < KEY_CURVE_POINTS) points.push([points.at(-1)![0] + 1, points.at(-1)![1]]);
  return Object.fromEntries(
    points.flatMap(([key, value], i) => [
      [`key${i + 1}`, key],
      [`${valueName}${i + 1}`, value],
    ]),
  );
}

function rateCodesAt(curve: KeyCurve, key: number): number {
  const keys = Object.keys(curve).map(Number);
  return Math.round(interpolate(keys, Object.values(curve).map(rateCode), key));
}

function pitchFields(pitch: Pitch, fine = 0): FieldValues {
  if (typeof pitch === 'number') return prefixed('detune.', pitchOffsetFields(12 * Math.log2(pitch), fine));
  const isLow = pitch.hz < fixedPitchHz(0, false);
  const semitones = 12 * Math.log2(pitch.hz / fixedPitchHz(0, isLow));
  if (semitones < 0) throw new Error(`${pitch.hz} Hz is below the lowest fixed pitch.`);
  return { fixed: 1, fixedRange: Number(isLow), ...prefixed('detune.', pitchOffsetFields(semitones, fine)) };
}

function moduleFields(module: Module, surroundings: Surroundings): FieldValues {
  const { wave, pitch, fine, env, keys, depth = 99, vel = 0, curve = STRAIGHT_CURVE, sens = 0 } = module;
  return {
    on: env ? 1 : 0,
    wave,
    ampSensitivity: sens,
    'velocity.sensitivity': vel,
    'velocity.curve': curve,
    ...pitchFields(pitch, fine),
    ...(env && ampEnvelopeFields(env, depth, surroundings)),
    ...(keys && prefixed('keyFollow.', keyCurveFields(keys, 'level'))),
  };
}

function lfoFields({ hz, depth = 0, delaySeconds = 0, wave = 'TRIANGLE', multi = false }: Lfo): FieldValues {
  return {
    wave,
    depth,
    rate: nearestPanelValue((value) => laws.lfoHz(value), hz),
    delay: nearestPanelValue((value) => laws.lfoDelaySeconds(value), delaySeconds),
    multi: Number(multi),
  };
}

export function voiceFields(voice: Voice): FieldValues {
  const { level, octave = 0, lines, vibrato, tremolo, pitch, speedByKey, attackVel = 0 } = voice;
  const keyCodes = speedByKey ? rateCodesAt(speedByKey, laws.followedKey(MIDDLE_C, octave)) : 0;
  const fields: FieldValues = {
    totalLevel: level,
    octave,
    'rateVelocity.sensitivity': attackVel,
    ...prefixed('vibrato.', lfoFields(vibrato)),
    ...(tremolo && prefixed('tremolo.', lfoFields(tremolo))),
    ...(pitch && prefixed('pitch.', pitchEnvelopeFields(pitch, keyCodes))),
    ...(speedByKey && prefixed('rateKeyFollow.', keyCurveFields(speedByKey, 'rate'))),
  };
  for (let line = 0; line < Math.max(LINE_COUNT, lines.length); line++) {
    const { mode, modules, isFed = false } = lines[line] ?? UNUSED_LINE;
    const { mode: nextMode, isFed: feeds = false } = lines[line + 1] ?? UNUSED_LINE;
    Object.assign(fields, prefixed(`line${LINE_LETTERS[line]}.`, { mode, ...(isFed && { externalPhase: 1 }) }));
    modules.forEach((module, i) => {
      const role = laws.moduleRole(i === 1, LINE_MODES[mode], isFed, feeds, LINE_MODES[nextMode]);
      const surroundings = { role, keyCodes, hasAttackVel: attackVel > 0 };
      Object.assign(fields, prefixed(`m${2 * line + i + 1}.`, moduleFields(module, surroundings)));
    });
  }
  return fields;
}
