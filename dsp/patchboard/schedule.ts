// The order in which the modules run. A module works through many samples at once, after all that feed it; only the
// modules of a loop take turns, sample by sample. Here a module is a bit for each of its sources.
import { Destination, MATRIX_SIZE, MODULE_INPUTS, Source } from '../fields/board-matrix';
import { sourcesFeeding } from './wiring';

/**
 * A pin that leads against this order is heard a sample late, which is how loops close. It is late outside a loop too,
 * so that closing one moves nothing in time.
 */
const MODULES: StaticArray<i32> = [
  1 << Source.Trapezoid,
  1 << Source.Noise,
  (1 << Source.Osc3Pulse) | (1 << Source.Osc3Triangle),
  (1 << Source.Osc2Pulse) | (1 << Source.Osc2Triangle),
  (1 << Source.Osc1Sine) | (1 << Source.Osc1Ramp),
  1 << Source.Ring,
  1 << Source.Filter,
  1 << Source.Envelope,
  1 << Source.Reverb,
  1 << Source.Output1,
  1 << Source.Output2,
];

/** By Destination, a bit for each source that it hears late. */
const LATE_SOURCES = new StaticArray<i32>(MATRIX_SIZE);
for (let index = MODULES.length - 1, later = 0; index >= 0; index--) {
  later |= MODULES[index];
  const inputs = MODULE_INPUTS[ctz(MODULES[index])];
  for (let input = 0; input < inputs.length; input++) LATE_SOURCES[inputs[input]] = later;
}

export function isLate(source: Source, destination: Destination): bool {
  return (LATE_SOURCES[destination] & (1 << source)) != 0;
}

export class Schedule {
  length: i32 = 0;
  /** The first source of each module to run. */
  modules: StaticArray<Source> = new StaticArray<Source>(MODULES.length);
  /** Where a loop starts in `modules`, how many modules it has; otherwise zero. */
  loopLengths: StaticArray<i32> = new StaticArray<i32>(MODULES.length);
  private feeding: StaticArray<i32> = new StaticArray<i32>(MODULES.length);

  /** Call when the pins have changed, with a bit for each source that is needed. */
  arrange(needed: i32): void {
    let waiting = 0;
    for (let index = 0; index < MODULES.length; index++) {
      if (MODULES[index] & needed) waiting |= MODULES[index];
      this.feeding[index] = sourcesFeeding(MODULES[index]);
    }
    this.length = 0;
    this.loopLengths.fill(0);
    for (let index = 0; waiting != 0; index = (index + 1) % MODULES.length) {
      if (!(MODULES[index] & waiting)) continue;
      const loop = this.loopThrough(index);
      if (this.feeding[index] & waiting & ~loop) continue;
      const start = this.length;
      this.append(loop | MODULES[index]);
      if (loop != 0) this.loopLengths[start] = this.length - start;
      waiting &= ~(loop | MODULES[index]);
    }
  }

  /** The modules that both feed this one and are fed by it. */
  private loopThrough(index: i32): i32 {
    let loop = 0;
    for (let other = 0; other < MODULES.length; other++)
      if (this.feeding[index] & MODULES[other] && this.feeding[other] & MODULES[index]) loop |= MODULES[other];
    return loop;
  }

  private append(sources: i32): void {
    for (let index = 0; index < MODULES.length; index++)
      if (MODULES[index] & sources) this.modules[this.length++] = ctz(MODULES[index]);
  }
}
