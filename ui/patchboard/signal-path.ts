// Which rows and columns of the matrix matter, by following the pins back from the outputs and the meter.
import { Destination, FIRST_CONTROL_INPUT, MODULE_INPUTS, Pin, Source } from '../../dsp/fields/board-matrix';
import type { Engine } from '../../lib/engine/engine';
import { destinationOf, PIN_KEYS, sourceOf } from './keys';

export interface SignalPath {
  /** The rows that an output or the meter depends on. */
  sources: Source[];
  /** The columns that their modules read. */
  destinations: Destination[];
  isMetered: boolean;
  /** What reaches an output as sound: the voices, only the board's own modules, or nothing. */
  heard: 'voices' | 'modules' | 'nothing';
}

function traceBack(holes: number[], from: Destination[]): { sources: Set<Source>; destinations: Set<Destination> } {
  const [sources, destinations] = [new Set<Source>(), new Set(from)];
  // The loop also visits what is added meanwhile.
  for (const destination of destinations) {
    for (const hole of holes.filter((pinned) => destinationOf(pinned) === destination)) {
      sources.add(sourceOf(hole));
      for (const input of MODULE_INPUTS[sourceOf(hole)]) destinations.add(input);
    }
  }
  return { sources, destinations };
}

export function signalPath(engine: Engine): SignalPath {
  const holes = PIN_KEYS.flatMap((key, hole) => (engine.getParam(key) === Pin.None ? [] : [hole]));
  const pinnedTo = (destination: Destination): boolean => holes.some((hole) => destinationOf(hole) === destination);
  const outputs = [Source.Output1, Source.Output2].filter((output) => pinnedTo(Destination.Output1 + output));
  const outputInputs = outputs.flatMap((output) => MODULE_INPUTS[output]);
  const { sources, destinations } = traceBack(holes, [Destination.Meter, ...outputInputs]);

  const signalHoles = holes.filter((hole) => destinationOf(hole) < FIRST_CONTROL_INPUT);
  const audible = traceBack(signalHoles, outputInputs).sources;
  const hasVoices = audible.has(Source.Input1) || audible.has(Source.Input2);
  return {
    sources: [...new Set([...outputs, ...sources])],
    destinations: [...destinations],
    isMetered: pinnedTo(Destination.Meter),
    heard: hasVoices ? 'voices' : audible.size > 0 ? 'modules' : 'nothing',
  };
}

/** The column that a joystick target stands for; none for OFF. */
export function targetDestination(target: number): Destination | undefined {
  return target === 0 ? undefined : FIRST_CONTROL_INPUT + target - 1;
}
