// The 336-byte voice record.
import { LINE_COUNT, MODULE_COUNT } from '../laws/routing';
import { Encoding, Field, FieldList, OFF_ON, STEP_COUNT, STEP_STRIDE_BYTES, ordinal } from './field';
import { PitchOffsetFields } from './pitch-offset-fields';

/** The pitch envelope follows the eight amplitude envelopes in every table. */
export const PITCH_ENVELOPE = MODULE_COUNT;
const KEY_FOLLOW_POINTS = 6;

const LINE_NAMES: StaticArray<string> = ['A', 'B', 'C', 'D'];
const LINE_KEYS: StaticArray<string> = ['lineA.', 'lineB.', 'lineC.', 'lineD.'];
const LINE_MODES: StaticArray<string> = ['MIX', 'RING', 'PHASE'];
const WAVES: StaticArray<string> = ['SINE', 'SAW1', 'SAW2', 'SAW3', 'SAW4', 'SAW5', 'NOISE1', 'NOISE2'];
const FIXED_RANGES: StaticArray<string> = ['x1', 'x1/16'];
const PITCH_RANGES: StaticArray<string> = ['NARROW', 'WIDE'];
const LFO_WAVES: StaticArray<string> = ['TRIANGLE', 'SAW UP', 'SAW DOWN', 'SQUARE'];
const INITIAL_FOLLOW_KEYS: StaticArray<i32> = [36, 65, 96, 105, 112, 120];

export class EnvelopeFields {
  rates: Field[] = [];
  levels: Field[] = [];
  velocityFlags: Field[] = [];
  sustainStep: Field;
  endStep: Field;

  constructor(list: FieldList, envelope: i32) {
    const rates: Field[] = [];
    const levels: Field[] = [];
    for (let step = 0; step < STEP_COUNT; step++) {
      const at = 21 + step * STEP_STRIDE_BYTES + envelope;
      const opening = step == 0 && envelope != PITCH_ENVELOPE;
      const n = ordinal(step);
      rates.push(
        list
          .add(step, 'rate' + n, 'RATE ' + n)
          .bits(at)
          .encoded(Encoding.Rate)
          .range(0, 99, opening ? 99 : 50),
      );
      const level = list.add(10 + step, 'level' + n, 'LEVEL ' + n).bits(at + 9);
      if (envelope == PITCH_ENVELOPE) levels.push(level.countedFrom(-64).range(-63, 63, 0));
      else levels.push(level.encoded(Encoding.AmpLevel).range(0, 99, opening ? 99 : 0));
    }
    this.sustainStep = list
      .add(30, 'sustain', 'SUSTAIN')
      .bits(30 + envelope, 7, 1)
      .encoded(Encoding.SustainStep)
      .range(0, STEP_COUNT, 1)
      .lowestIs('OFF');
    this.endStep = list
      .add(31, 'end', 'END')
      .bits(165 + envelope, 4, 3)
      .countedFrom(1)
      .range(1, STEP_COUNT, STEP_COUNT);
    this.rates = rates;
    this.levels = levels;
    for (let step = 0; step < STEP_COUNT; step++) {
      const n = ordinal(step);
      this.velocityFlags.push(list.add(20 + step, 'velocityRate' + n, 'VEL RATE ' + n).toggle(rates[step].at, 7));
    }
  }
}

export class KeyFollowFields {
  keys: Field[] = [];
  values: Field[] = [];

  constructor(list: FieldList, at: i32, key: string, name: string, encoding: Encoding, highest: i32, initial: i32) {
    for (let point = 0; point < KEY_FOLLOW_POINTS; point++) {
      const n = ordinal(point);
      this.keys.push(list.add(point, 'key' + n, 'KEY ' + n).keyboardKey(at + 2 * point, INITIAL_FOLLOW_KEYS[point]));
      this.values.push(
        list
          .add(10 + point, key + n, name + n)
          .bits(at + 2 * point + 1, 0, highest == 63 ? 6 : 7)
          .encoded(encoding)
          .range(0, highest, initial),
      );
    }
  }

  /** The stored value at a key: straight between the points and level outside them. */
  storedAt(voice: usize, key: i32): f64 {
    let lowKey = this.keys[0].get(voice);
    let low = <f64>this.values[0].stored(voice);
    if (key <= lowKey) return low;
    for (let point = 1; point < KEY_FOLLOW_POINTS; point++) {
      const highKey = this.keys[point].get(voice);
      // Automation can put the keys out of order; such a point is passed over.
      if (highKey <= lowKey) continue;
      const high = <f64>this.values[point].stored(voice);
      if (key <= highKey) return low + ((high - low) * <f64>(key - lowKey)) / <f64>(highKey - lowKey);
      lowKey = highKey;
      low = high;
    }
    return low;
  }
}

export class VelocityFields {
  sensitivity: Field;
  curve: Field;

  constructor(list: FieldList, at: i32) {
    this.sensitivity = list.add(0, 'sensitivity', 'SENS').bits(at, 0, 5).range(0, 31, 0);
    this.curve = list.add(1, 'curve', 'CURVE').bits(at, 5, 3).countedFrom(1).range(1, 8, 1);
  }
}

export class LfoFields {
  wave: Field;
  depth: Field;
  rate: Field;
  delay: Field;
  multi: Field;

  constructor(list: FieldList, at: i32) {
    this.wave = list.add(0, 'wave', 'WAVE').bits(at, 0, 2).list(LFO_WAVES);
    this.depth = list.add(1, 'depth', 'DEPTH').bits(at + 1);
    this.rate = list
      .add(2, 'rate', 'RATE')
      .bits(at + 2)
      .range(0, 99, 75);
    this.delay = list.add(3, 'delay', 'DELAY').bits(at + 3);
    this.multi = list.add(4, 'multi', 'MULTI').toggle(at, 3);
  }
}

export class ModuleFields {
  on: Field;
  wave: Field;
  depth: Field;
  ampSensitivity: Field;
  fixed: Field;
  lowRange: Field;
  detune: PitchOffsetFields;
  velocity: VelocityFields;
  envelope: EnvelopeFields;
  keyFollow: KeyFollowFields;

  constructor(list: FieldList, module: i32) {
    const first = module == 0;
    const detuneAt = 5 + 2 * module;
    this.on = list
      .add(0, 'on', 'ON/OFF')
      .toggle(175 + module, 7, OFF_ON, first ? 1 : 0)
      .encoded(Encoding.Reversed);
    this.wave = list
      .add(1, 'wave', 'WAVE FORM')
      .bits(1 + (module >> 1), 3 * (module & 1), 3)
      .list(WAVES);
    this.depth = list
      .add(2, 'depth', 'ENV DEPTH')
      .bits(175 + module)
      .encoded(Encoding.Attenuation)
      .range(0, 99, 99);
    this.ampSensitivity = list
      .add(3, 'ampSensitivity', 'AMP SENS')
      .bits(165 + module, 0, 3)
      .range(0, 7, 0);
    this.fixed = list.add(4, 'fixed', 'PITCH FIX').toggle(detuneAt, 1);
    this.lowRange = list.add(5, 'fixedRange', 'FIX RANGE').toggle(detuneAt, 0, FIXED_RANGES);
    this.detune = new PitchOffsetFields(list.section(10, 'detune.', 'DETUNE '), detuneAt, 10);
    this.velocity = new VelocityFields(list.section(20, 'velocity.', 'VEL LEVEL '), 304 + module);
    this.envelope = new EnvelopeFields(list.section(100, 'env.', 'ENV '), module);
    this.keyFollow = new KeyFollowFields(
      list.section(200, 'keyFollow.', 'KF '),
      184 + 12 * module,
      'level',
      'LEVEL ',
      Encoding.Attenuation,
      99,
      99,
    );
  }
}

class VoiceFields {
  totalLevel: Field;
  octave: Field;
  lineModes: Field[] = [];
  /** For lines B, C and D. */
  externalPhases: Field[] = [];
  modules: ModuleFields[] = [];
  vibrato: LfoFields;
  tremolo: LfoFields;
  rateVelocity: VelocityFields;
  rateKeyFollow: KeyFollowFields;
  pitchDepth: Field;
  pitchWide: Field;
  pitchVelocity: VelocityFields;
  pitchEnvelope: EnvelopeFields;
  pitchKeyFollow: KeyFollowFields;

  constructor(list: FieldList) {
    const common = list.section(0, '', '', 'Voice');
    this.totalLevel = common
      .add(0, 'totalLevel', 'TOTAL LEVEL')
      .bits(174)
      .encoded(Encoding.Attenuation)
      .range(0, 99, 99);
    this.octave = common.add(1, 'octave', 'OCTAVE').bits(314, 5, 3).encoded(Encoding.SignIsPositive).range(-2, 2, 0);
    this.vibrato = new LfoFields(list.section(100, 'vibrato.', 'VIBRATO ', 'Vibrato'), 314);
    this.tremolo = new LfoFields(list.section(120, 'tremolo.', 'TREMOLO ', 'Tremolo'), 318);
    this.rateVelocity = new VelocityFields(list.section(200, 'rateVelocity.', 'VEL RATE ', 'Envelope rates'), 313);
    this.rateKeyFollow = new KeyFollowFields(
      list.section(220, 'rateKeyFollow.', 'KF RATE ', 'Envelope rates'),
      292,
      'rate',
      '',
      Encoding.Rate,
      99,
      0,
    );

    const pitch = list.section(500, 'pitch.', 'PITCH ', 'Pitch envelope');
    this.pitchDepth = pitch.add(2, 'depth', 'ENV DEPTH').bits(183, 0, 6).encoded(Encoding.Reversed).range(0, 63, 63);
    this.pitchWide = pitch.add(5, 'range', 'ENV RANGE').toggle(183, 7, PITCH_RANGES);
    this.pitchVelocity = new VelocityFields(pitch.section(20, 'velocity.', 'VEL LEVEL '), 312);
    this.pitchEnvelope = new EnvelopeFields(pitch.section(100, 'env.', 'ENV '), PITCH_ENVELOPE);
    this.pitchKeyFollow = new KeyFollowFields(
      pitch.section(200, 'keyFollow.', 'KF '),
      280,
      'level',
      'LEVEL ',
      Encoding.Reversed,
      63,
      63,
    );

    for (let line = 0; line < LINE_COUNT; line++) {
      const section = list.section(20 + 10 * line, LINE_KEYS[line], 'LINE ' + LINE_NAMES[line] + ' ', 'Lines');
      this.lineModes.push(
        section
          .add(0, 'mode', 'MODE')
          .bits(1 + line, 6, 2)
          .encoded(Encoding.LineMode)
          .list(LINE_MODES),
      );
      if (line > 0) this.externalPhases.push(section.add(1, 'externalPhase', 'EXT PHASE').toggle(0, line - 1));
    }
    for (let module = 0; module < MODULE_COUNT; module++) {
      const n = ordinal(module);
      this.modules.push(
        new ModuleFields(list.section(1000 + 500 * module, 'm' + n + '.', 'M' + n + ' ', 'M' + n), module),
      );
    }
  }

  /** Whether a line takes the one before it as its phase. Any number is allowed. */
  isFed(voice: usize, line: i32): bool {
    return line > 0 && line < LINE_COUNT && this.externalPhases[line - 1].isOn(voice);
  }
}

export const voiceFieldList = new FieldList();
export const VOICE = new VoiceFields(voiceFieldList);
