// Reads the board's record, and aims the controls at what it says.
import { exp2 } from '../base/fast-math';
import { Field } from '../fields/field';
import { MIDDLE_C } from '../protocol';
import { BOARD_RECORD } from '../state/image';
import { trapezoid } from './circuit';
import { Control, GLIDE_SECONDS, aim } from './controls';
import { BOARD } from '../fields/board-fields';
import { FULL_SCALE_VOLTS, GREEN_PIN_GAIN } from '../fields/board-knobs';
import { OSCILLATING_FEEDBACK } from './ladder-filter';
import { Destination, FIRST_CONTROL_INPUT, MATRIX_SIZE, Pin, SOURCE_COUNT, Source } from '../fields/board-matrix';
import { DECAY_OCTAVES } from './trapezoid';
import { pinControl } from './wiring';

/** A new key is heard as a step, but not as a click. */
const KEY_GLIDE_SECONDS = 0.001;

function setting(knob: Field): f64 {
  return knob.tableValue(knob.heard(BOARD_RECORD));
}

function share(percent: Field): f64 {
  return percent.heard(BOARD_RECORD) / 100;
}

function octaves(knob: Field, tracking: Field, keySemitones: f64): f32 {
  return <f32>(Math.log2(setting(knob)) + (share(tracking) * (keySemitones - MIDDLE_C)) / 12);
}

function aimFrequencies(keySemitones: f64, seconds: f64, from: i32): void {
  for (let index = 0; index < BOARD.oscillators.length; index++) {
    const fields = BOARD.oscillators[index];
    aim(Control.Osc1Octaves + index, octaves(fields.frequency, fields.tracking, keySemitones), seconds, from);
  }
  aim(Control.FilterOctaves, octaves(BOARD.filterFrequency, BOARD.filterTracking, keySemitones), seconds, from);
}

/** The keyboard's pitch changes at this sample of the block. */
export function followKey(keySemitones: f64, sample: i32): void {
  aimFrequencies(keySemitones, KEY_GLIDE_SECONDS, sample);
}

function aimPins(): void {
  for (let pin = 0; pin < BOARD.pins.length; pin++) {
    const kind = BOARD.pins[pin].stored(BOARD_RECORD);
    aim(Control.Pins + pin, kind == Pin.None ? 0 : kind == Pin.Green ? <f32>GREEN_PIN_GAIN : 1);
  }
  for (let axis = 0; axis < 2; axis++) {
    for (let destination = FIRST_CONTROL_INPUT; destination < MATRIX_SIZE; destination++) {
      aim(pinControl(Source.JoystickX + axis, destination), destination == joystickTarget(axis) ? 1 : 0);
    }
    // Negative, so that up and right raise what the inverting inputs control.
    aim(Control.JoystickX + axis, <f32>(-share(BOARD.joystickPositions[axis]) / FULL_SCALE_VOLTS));
  }
}

export function filterOscillates(): bool {
  return setting(BOARD.filterResponse) > OSCILLATING_FEEDBACK;
}

function joystickTarget(axis: i32): Destination {
  return FIRST_CONTROL_INPUT + BOARD.joystickTargets[axis].get(BOARD_RECORD) - 1;
}

/** The longest that the trapezoid can go on after the last key is let go. */
export function longestTrapezoidSeconds(): f64 {
  let isControlled = joystickTarget(0) == Destination.Decay || joystickTarget(1) == Destination.Decay;
  for (let pin: i32 = Destination.Decay; pin < BOARD.pins.length; pin += MATRIX_SIZE)
    if (BOARD.pins[pin].stored(BOARD_RECORD) != Pin.None) isControlled = true;
  return (
    setting(BOARD.attack) + setting(BOARD.onTime) + setting(BOARD.decay) * (isControlled ? exp2(DECAY_OCTAVES) : 1)
  );
}

export function readPanel(keySemitones: f64): void {
  aimFrequencies(keySemitones, GLIDE_SECONDS, 0);
  aimPins();
  for (let source = 0; source < SOURCE_COUNT; source++)
    aim(Control.Levels + source, <f32>setting(BOARD.levels[source]));
  for (let index = 0; index < BOARD.oscillators.length; index++)
    aim(Control.Osc1Shape + index, <f32>setting(BOARD.oscillators[index].shape));
  for (let index = 0; index < BOARD.pans.length; index++) {
    const pan = share(BOARD.pans[index]);
    aim(Control.Output1Left + 2 * index, <f32>Math.sin(((1 - pan) * Math.PI) / 4));
    aim(Control.Output1Right + 2 * index, <f32>Math.sin(((1 + pan) * Math.PI) / 4));
  }
  aim(Control.Stereo, <f32>BOARD.stereo.get(BOARD_RECORD));
  aim(Control.NoiseColour, <f32>setting(BOARD.noiseColour));
  aim(Control.FilterFeedback, <f32>setting(BOARD.filterResponse));
  aim(Control.ReverbMix, <f32>setting(BOARD.reverbMix));
  trapezoid.attackSeconds = setting(BOARD.attack);
  trapezoid.onSeconds = setting(BOARD.onTime);
  trapezoid.decaySeconds = setting(BOARD.decay);
  trapezoid.offSeconds = setting(BOARD.offTime);
  trapezoid.selfTriggers = BOARD.selfTriggers.isOn(BOARD_RECORD);
}
