// A voice as values for the engine's parameters.
import { MIDDLE_C } from '../../dsp/protocol';
import { fixedPitchHz, rateCode } from '../../dsp/laws/units';
import { LINE_COUNT } from '../../dsp/laws/routing';
import { mix, off, type KeyCurve, type Lfo, type Module, type Pitch, type Voice } from '../vocabulary/voice';
import { ampEnvelopeFields, pitchEnvelopeFields } from './envelopes';
import { nearestPanelValue, pitchOffsetFields, prefixed, type FieldValues } from './units';
import { MEASURED } from '../../lib/calibration/record';

const KEY_CURVE_POINTS = 6;
const STRAIGHT_CURVE = 3;
const LINE_LETTERS = 'ABCD';

function pointsOf(curve: KeyCurve): [key: number, value: number][] {
  return Object.entries(curve).map(([key, value]) => [Number(key), value]);
}

/** A VZ wants six rising keys, so the last value is repeated on the keys above it. */
function keyCurveFields(curve: KeyCurve, valueName: string): FieldValues {
  const points = pointsOf(curve);
  while (points.length < KEY_CURVE_POINTS) points.push([points.at(-1)![0] + 1, points.at(-1)![1]]);
  return Object.fromEntries(
    points.flatMap(([key, value], i) => [
      [`key${i + 1}`, key],
      [`${valueName}${i + 1}`, value],
    ]),
  );
}

function rateCodesAtMiddleC(curve: KeyCurve): number {
  const points = pointsOf(curve);
  const [lowKey, low] = points.findLast(([key]) => key <= MIDDLE_C) ?? points[0];
  const [highKey, high] = points.find(([key]) => key > MIDDLE_C) ?? points.at(-1)!;
  const share = highKey === lowKey ? 0 : (MIDDLE_C - lowKey) / (highKey - lowKey);
  return Math.round(rateCode(low) + share * (rateCode(high) - rateCode(low)));
}

function pitchFields(pitch: Pitch, fine = 0): FieldValues {
  if (typeof pitch === 'number') return prefixed('detune.', pitchOffsetFields(12 * Math.log2(pitch), fine));
  const isLow = pitch.hz < fixedPitchHz(0, false);
  const semitones = 12 * Math.log2(pitch.hz / fixedPitchHz(0, isLow));
  if (semitones < 0) throw new Error(`${pitch.hz} Hz is below the lowest fixed pitch.`);
  return { fixed: 1, fixedRange: Number(isLow), ...prefixed('detune.', pitchOffsetFields(semitones, fine)) };
}

function moduleFields(module: Module, keyCodes: number, hasAttackVel: boolean): FieldValues {
  const { wave, pitch, fine, env, keys, depth = 99, vel = 0, curve = STRAIGHT_CURVE, sens = 0 } = module;
  return {
    on: env ? 1 : 0,
    wave,
    ampSensitivity: sens,
    'velocity.sensitivity': vel,
    'velocity.curve': curve,
    ...pitchFields(pitch, fine),
    ...(env && ampEnvelopeFields(env, depth, keyCodes, hasAttackVel)),
    ...(keys && prefixed('keyFollow.', keyCurveFields(keys, 'level'))),
  };
}

function lfoFields({ hz, depth = 0, delaySeconds = 0, wave = 'TRIANGLE', multi = false }: Lfo): FieldValues {
  return {
    wave,
    depth,
    rate: nearestPanelValue((value) => MEASURED.laws.lfoHz(value), hz),
    delay: nearestPanelValue((value) => MEASURED.laws.lfoDelaySeconds(value), delaySeconds),
    multi: Number(multi),
  };
}

export function voiceFields(voice: Voice): FieldValues {
  const { level, octave = 0, lines, vibrato, tremolo, pitch, speedByKey, attackVel = 0 } = voice;
  const keyCodes = speedByKey ? rateCodesAtMiddleC(speedByKey) : 0;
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
    const { mode, modules, isFed } = lines[line] ?? mix(off(), off());
    Object.assign(fields, prefixed(`line${LINE_LETTERS[line]}.`, { mode, ...(isFed && { externalPhase: 1 }) }));
    modules.forEach((module, i) =>
      Object.assign(fields, prefixed(`m${2 * line + i + 1}.`, moduleFields(module, keyCodes, attackVel > 0))),
    );
  }
  return fields;
}
