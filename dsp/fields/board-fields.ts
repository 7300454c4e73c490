// The patchboard's record. Saved state holds these bytes as they lie, so a field never moves.
import { Display, Encoding, Field, FieldList, ordinal } from './field';
import {
  ATTACK_SECONDS,
  DECAY_SECONDS,
  FILTER_FEEDBACK,
  FILTER_HZ,
  JOYSTICK_VOLTS,
  OFF_SECONDS,
  ON_SECONDS,
  OSCILLATOR_HZ,
  SHARE,
  SLOW_OSCILLATOR_HZ,
  SOURCE_GAIN,
  THROUGH_GAIN,
} from './board-knobs';
import {
  DESTINATION_KEYS,
  DESTINATION_NAMES,
  Destination,
  FIRST_CONTROL_INPUT,
  MATRIX_SIZE,
  Pin,
  SOURCE_COUNT,
  SOURCE_KEYS,
  SOURCE_NAMES,
  Source,
} from './board-matrix';

const PINS: StaticArray<string> = ['OFF', 'GREEN', 'WHITE'];
const TRIGGERS: StaticArray<string> = ['KEYS', 'SELF'];
const JOYSTICK_TARGETS = new StaticArray<string>(1 + MATRIX_SIZE - FIRST_CONTROL_INPUT);
for (let target = 0; target < JOYSTICK_TARGETS.length; target++) {
  JOYSTICK_TARGETS[target] = target == 0 ? 'OFF' : DESTINATION_NAMES[FIRST_CONTROL_INPUT + target - 1];
}

// Two bits a pin, then switches of a byte each, then an f32 for each knob, placed by its ID.
const SWITCHES_AT = (MATRIX_SIZE * MATRIX_SIZE) / 4;
const KNOBS_AT = SWITCHES_AT + 16;
const UNITY = 6;
const HALF = 4;

function continuous(field: Field): Field {
  return field.bits(KNOBS_AT + 4 * field.id).encoded(Encoding.Float);
}

function knob(field: Field, points: f64[], unit: string, initial: i32): Field {
  return continuous(field).range(0, 10, initial).followingTable(points, unit);
}

function percent(field: Field, min: i32, max: i32, initial: i32): Field {
  return continuous(field).range(min, max, initial).shown(Display.Percent);
}

export class OscillatorFields {
  frequency: Field;
  shape: Field;
  tracking: Field;

  constructor(list: FieldList, hz: f64[], initial: i32) {
    this.frequency = knob(list.add(0, 'frequency', 'FREQUENCY'), hz, 'Hz', initial);
    this.shape = knob(list.add(1, 'shape', 'SHAPE'), SHARE, '', 5);
    this.tracking = percent(list.add(2, 'tracking', 'KEY TRACKING'), 0, 200, 0);
  }
}

function isInitialPin(source: Source, destination: Destination): bool {
  if (source == Source.Output1) return destination == Destination.Meter;
  if (source == Source.Filter) return destination == Destination.Output1 || destination == Destination.Output2;
  return destination == Destination.Filter && (source == Source.Input1 || source == Source.Input2);
}

class BoardFields {
  on: Field;
  stereo: Field;
  /** By Source: the knob that sets how strong it is. */
  levels: Field[] = new Array<Field>(SOURCE_COUNT);
  oscillators: OscillatorFields[] = [];
  noiseColour: Field;
  filterFrequency: Field;
  filterResponse: Field;
  filterTracking: Field;
  attack: Field;
  onTime: Field;
  decay: Field;
  offTime: Field;
  selfTriggers: Field;
  reverbMix: Field;
  pans: Field[] = [];
  joystickPositions: Field[] = [];
  joystickTargets: Field[] = [];
  /** Row by row. */
  pins: Field[] = [];

  // The initial board is a plain filter, so that switching it on gives sound.
  constructor(list: FieldList) {
    const levels = new Array<Field>(SOURCE_COUNT);
    const oscillators: OscillatorFields[] = [];
    this.on = list.add(0, 'on', 'ON/OFF').toggle(SWITCHES_AT, 0);
    this.stereo = list.add(1, 'stereo', 'STEREO').toggle(SWITCHES_AT + 4, 0);
    for (let index = 0; index < 3; index++) {
      const n = ordinal(index);
      const section = list.section(8 + 8 * index, 'osc' + n + '.', 'OSC ' + n + ' ', 'Patchboard/Oscillator ' + n);
      const first = index == 0;
      oscillators.push(
        new OscillatorFields(section, index == 2 ? SLOW_OSCILLATOR_HZ : OSCILLATOR_HZ, index == 2 ? 4 : 6),
      );
      levels[Source.Osc1Sine + 2 * index] = knob(
        section.add(3, first ? 'sineLevel' : 'pulseLevel', first ? 'SINE LEVEL' : 'PULSE LEVEL'),
        SOURCE_GAIN,
        '',
        5,
      );
      levels[Source.Osc1Ramp + 2 * index] = knob(
        section.add(4, first ? 'rampLevel' : 'triangleLevel', first ? 'RAMP LEVEL' : 'TRIANGLE LEVEL'),
        SOURCE_GAIN,
        '',
        5,
      );
    }

    const noise = list.section(32, 'noise.', 'NOISE ', 'Patchboard/Noise');
    this.noiseColour = knob(noise.add(0, 'colour', 'COLOUR'), SHARE, '', 5);
    levels[Source.Noise] = knob(noise.add(1, 'level', 'LEVEL'), SOURCE_GAIN, '', 5);

    const filter = list.section(40, 'filter.', 'FILTER ', 'Patchboard/Filter');
    this.filterFrequency = knob(filter.add(0, 'frequency', 'FREQUENCY'), FILTER_HZ, 'Hz', 7);
    this.filterResponse = knob(filter.add(1, 'response', 'RESPONSE'), FILTER_FEEDBACK, '', 0);
    this.filterTracking = percent(filter.add(2, 'tracking', 'KEY TRACKING'), 0, 200, 0);
    levels[Source.Filter] = knob(filter.add(3, 'level', 'LEVEL'), THROUGH_GAIN, '', UNITY);
    levels[Source.Ring] = knob(
      list.section(48, 'ring.', 'RING MOD ', 'Patchboard/Ring modulator').add(0, 'level', 'LEVEL'),
      THROUGH_GAIN,
      '',
      UNITY,
    );

    const envelope = list.section(56, 'envelope.', 'ENVELOPE ', 'Patchboard/Envelope shaper');
    this.attack = knob(envelope.add(0, 'attack', 'ATTACK'), ATTACK_SECONDS, 's', 2);
    this.onTime = knob(envelope.add(1, 'onTime', 'ON'), ON_SECONDS, 's', 0);
    this.decay = knob(envelope.add(2, 'decay', 'DECAY'), DECAY_SECONDS, 's', 4);
    this.offTime = knob(envelope.add(3, 'offTime', 'OFF'), OFF_SECONDS, 's', 4);
    levels[Source.Trapezoid] = knob(envelope.add(4, 'trapezoidLevel', 'TRAPEZOID LEVEL'), SOURCE_GAIN, '', 5);
    levels[Source.Envelope] = knob(envelope.add(5, 'signalLevel', 'SIGNAL LEVEL'), THROUGH_GAIN, '', UNITY);
    this.selfTriggers = envelope.add(6, 'trigger', 'TRIGGER').toggle(SWITCHES_AT + 1, 0, TRIGGERS);

    const reverb = list.section(64, 'reverb.', 'REVERB ', 'Patchboard/Reverb');
    this.reverbMix = knob(reverb.add(0, 'mix', 'MIX'), SHARE, '', 3);
    levels[Source.Reverb] = knob(reverb.add(1, 'level', 'LEVEL'), THROUGH_GAIN, '', UNITY);
    this.levels = levels;
    this.oscillators = oscillators;

    for (let index = 0; index < 2; index++) {
      const n = ordinal(index);
      const input = list.section(72 + 4 * index, 'input' + n + '.', 'INPUT ' + n + ' ', 'Patchboard/Inputs');
      levels[Source.Input1 + index] = knob(input.add(0, 'level', 'LEVEL'), THROUGH_GAIN, '', HALF);
      const output = list.section(80 + 4 * index, 'output' + n + '.', 'OUTPUT ' + n + ' ', 'Patchboard/Outputs');
      levels[Source.Output1 + index] = knob(output.add(0, 'level', 'LEVEL'), THROUGH_GAIN, '', UNITY);
      this.pans.push(percent(output.add(1, 'pan', 'PAN'), -100, 100, index == 0 ? -100 : 100));
      const axis = list.section(
        88 + 4 * index,
        index == 0 ? 'joystickX.' : 'joystickY.',
        index == 0 ? 'JOYSTICK X ' : 'JOYSTICK Y ',
        'Patchboard/Joystick',
      );
      this.joystickPositions.push(percent(axis.add(0, 'position', 'POSITION'), -100, 100, 0));
      levels[Source.JoystickX + index] = knob(axis.add(1, 'range', 'RANGE'), JOYSTICK_VOLTS, 'V', 5);
      this.joystickTargets.push(
        axis
          .add(2, 'target', 'TARGET')
          .bits(SWITCHES_AT + 2 + index)
          .list(JOYSTICK_TARGETS, index == 0 ? 1 + Destination.FilterFrequency - FIRST_CONTROL_INPUT : 0),
      );
    }

    for (let source = 0; source < MATRIX_SIZE; source++) {
      const row = list.section(
        1000 + 20 * source,
        'pin.' + SOURCE_KEYS[source] + '.',
        'PIN ' + SOURCE_NAMES[source] + ' > ',
        'Patchboard/Pins from ' + SOURCE_NAMES[source],
      );
      for (let destination = 0; destination < MATRIX_SIZE; destination++) {
        const pin = source * MATRIX_SIZE + destination;
        this.pins.push(
          row
            .add(destination, DESTINATION_KEYS[destination], DESTINATION_NAMES[destination])
            .bits(pin >> 2, 2 * (pin & 3), 2)
            .list(PINS, isInitialPin(source, destination) ? Pin.White : Pin.None),
        );
      }
    }
  }
}

export const boardFieldList = new FieldList([], 0, '', '', 'Patchboard');
export const BOARD = new BoardFields(boardFieldList);
