// The pins that are in, as short lists, and what follows from them: which modules must run, and whether the board can
// make sound with no input.
import { BOARD_RECORD } from '../state/image';
import { Control, controlAddress, isInUse } from './controls';
import { BOARD } from './fields';
import { Destination, FIRST_CONTROL_INPUT, MATRIX_SIZE, MODULE_INPUTS, Pin, SOURCE_COUNT, Source } from './matrix';

const SIGNALS = memory.data(4 * SOURCE_COUNT, 16);
/** For each destination, pairs of addresses: of a source's signal and of its pin's gain. */
const LIST_BYTES = 8 * SOURCE_COUNT;
const LISTS = memory.data(MATRIX_SIZE * LIST_BYTES, 16);
const LIST_ENDS = memory.data(4 * MATRIX_SIZE, 16);

const SIGNAL_INPUTS = (1 << FIRST_CONTROL_INPUT) - 1;
const OUTPUTS = (1 << Source.Output1) | (1 << Source.Output2);
/** The sources that need no input. */
const GENERATORS = (1 << Source.Input1) - (1 << Source.Osc1Sine) + (1 << Source.Trapezoid);

/** By Destination, a bit for each source pinned to it: as the circuit has them now, and as the record says. */
const pinned = new StaticArray<i32>(MATRIX_SIZE);
const recorded = new StaticArray<i32>(MATRIX_SIZE);

export function setSignal(source: Source, value: f32): void {
  store<f32>(SIGNALS + 4 * source, value);
}

export function clearSignals(): void {
  memory.fill(SIGNALS, 0, 4 * SOURCE_COUNT);
}

/** A source that has not yet run in this sample gives its last one, which is how loops close. */
export function sumAt(destination: Destination): f32 {
  let sum: f32 = 0;
  const end = load<usize>(LIST_ENDS + 4 * destination);
  for (let at = LISTS + destination * LIST_BYTES; at < end; at += 8)
    sum += load<f32>(load<usize>(at)) * load<f32>(load<usize>(at, 4));
  return sum;
}

export function pinControl(source: Source, destination: Destination): Control {
  return Control.Pins + source * MATRIX_SIZE + destination;
}

/** A pin that is fading out is still in. */
export function listPins(): void {
  for (let destination = 0; destination < MATRIX_SIZE; destination++) {
    let at = LISTS + destination * LIST_BYTES;
    pinned[destination] = 0;
    for (let source = 0; source < SOURCE_COUNT; source++) {
      if (!isInUse(pinControl(source, destination))) continue;
      pinned[destination] |= 1 << source;
      store<usize>(at, SIGNALS + 4 * source);
      store<usize>(at, controlAddress(pinControl(source, destination)), 4);
      at += 8;
    }
    store<usize>(LIST_ENDS + 4 * destination, at);
  }
}

/** The sources that reach any of `sources`, by way of the given destinations only. */
function feeding(pins: StaticArray<i32>, sources: i32, through: i32): i32 {
  let found = 0;
  let visited = 0;
  for (let waiting = sources; waiting != 0; waiting = (sources | found) & ~visited) {
    const source = ctz(waiting);
    visited |= 1 << source;
    const inputs = MODULE_INPUTS[source];
    for (let index = 0; index < inputs.length; index++)
      if (through & (1 << inputs[index])) found |= pins[inputs[index]];
  }
  return found;
}

/** A bit for each source that the outputs or the meter depend on. */
export function neededSources(): i32 {
  const roots = OUTPUTS | pinned[Destination.Meter];
  return roots | feeding(pinned, roots, -1);
}

/** Whether an oscillator, noise, an oscillating filter or a feedback loop can be heard. */
export function soundsByItself(filterOscillates: bool): bool {
  recorded.fill(0);
  for (let pin = 0; pin < BOARD.pins.length; pin++) {
    if (BOARD.pins[pin].stored(BOARD_RECORD) != Pin.None) recorded[pin % MATRIX_SIZE] |= 1 << (pin / MATRIX_SIZE);
  }
  const heard = OUTPUTS | feeding(recorded, OUTPUTS, SIGNAL_INPUTS);
  if (heard & (filterOscillates ? GENERATORS | (1 << Source.Filter) : GENERATORS)) return true;
  for (let rest = heard; rest != 0; rest &= rest - 1)
    if (feeding(recorded, rest & -rest, SIGNAL_INPUTS) & rest & -rest) return true;
  return false;
}
