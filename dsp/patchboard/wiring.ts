// The pins that are in, and what follows from them: which modules must run, and whether the board can
// make sound with no input.
import { BOARD_RECORD } from '../state/image';
import { Control, isInUse } from './controls';
import { BOARD } from '../fields/board-fields';
import {
  Destination,
  FIRST_CONTROL_INPUT,
  GENERATORS,
  MATRIX_SIZE,
  MODULE_INPUTS,
  Pin,
  SOURCE_COUNT,
  Source,
} from '../fields/board-matrix';

const SIGNAL_INPUTS = (1 << FIRST_CONTROL_INPUT) - 1;
const OUTPUTS = (1 << Source.Output1) | (1 << Source.Output2);

/** When the board can be heard although its inputs are silent, echoes apart. */
export enum OwnSound {
  Never,
  WhileTrapezoidRuns,
  Always,
}

/** By Destination, a bit for each source pinned to it: as the circuit has them now, and as the record says. */
const PINNED = memory.data(4 * MATRIX_SIZE, 16);
const RECORDED = memory.data(4 * MATRIX_SIZE, 16);

function sourcesAt(pins: usize, destination: Destination): i32 {
  return load<i32>(pins + 4 * destination);
}

function addPin(pins: usize, source: Source, destination: Destination): void {
  store<i32>(pins + 4 * destination, sourcesAt(pins, destination) | (1 << source));
}

/** A bit for each source. */
export function sourcesPinnedTo(destination: Destination): i32 {
  return sourcesAt(PINNED, destination);
}

export function pinControl(source: Source, destination: Destination): Control {
  return Control.Pins + source * MATRIX_SIZE + destination;
}

/** A pin that is fading out is still in. */
export function listPins(): void {
  memory.fill(PINNED, 0, 4 * MATRIX_SIZE);
  for (let source = 0; source < SOURCE_COUNT; source++) {
    for (let destination = 0; destination < MATRIX_SIZE; destination++) {
      if (isInUse(pinControl(source, destination))) addPin(PINNED, source, destination);
    }
  }
}

/** The sources that reach any of `sources`, by way of the given destinations only. */
function feeding(pins: usize, sources: i32, through: i32): i32 {
  let found = 0;
  let visited = 0;
  for (let waiting = sources; waiting != 0; waiting = (sources | found) & ~visited) {
    const source = ctz(waiting);
    visited |= 1 << source;
    const inputs = MODULE_INPUTS[source];
    for (let index = 0; index < inputs.length; index++)
      if (through & (1 << inputs[index])) found |= sourcesAt(pins, inputs[index]);
  }
  return found;
}

/** A bit for each source that any of `sources` depends on. The envelope signal needs the trapezoid without a pin. */
export function sourcesFeeding(sources: i32): i32 {
  const found = feeding(PINNED, sources, -1);
  return (sources | found) & (1 << Source.Envelope) ? found | (1 << Source.Trapezoid) : found;
}

/** A bit for each source that the outputs or the meter depend on. */
export function neededSources(): i32 {
  const roots = OUTPUTS | sourcesPinnedTo(Destination.Meter);
  return roots | sourcesFeeding(roots);
}

/** Whether any of `sounding`, or a feedback loop, reaches an output through these destinations. */
function isHeard(sounding: i32, through: i32): bool {
  const heard = OUTPUTS | feeding(RECORDED, OUTPUTS, through);
  if (heard & sounding) return true;
  for (let rest = heard; rest != 0; rest &= rest - 1)
    if (feeding(RECORDED, rest & -rest, through) & rest & -rest) return true;
  return false;
}

export function ownSound(filterOscillates: bool): OwnSound {
  memory.fill(RECORDED, 0, 4 * MATRIX_SIZE);
  for (let pin = 0; pin < BOARD.pins.length; pin++) {
    if (BOARD.pins[pin].stored(BOARD_RECORD) != Pin.None) addPin(RECORDED, pin / MATRIX_SIZE, pin % MATRIX_SIZE);
  }
  const generators = filterOscillates ? GENERATORS | (1 << Source.Filter) : GENERATORS;
  if (!isHeard(generators | (1 << Source.Trapezoid), SIGNAL_INPUTS)) return OwnSound.Never;
  const endless =
    BOARD.selfTriggers.isOn(BOARD_RECORD) || isHeard(generators, SIGNAL_INPUTS & ~(1 << Destination.Envelope));
  return endless ? OwnSound.Always : OwnSound.WhileTrapezoidRuns;
}
