// Makes loading misbehave as FOLDLINE_FUZZ_FAULT says, to show that each part of the oracle can fail.
import type { Engine } from '../../../lib/engine/engine';
import { InputError } from '../../../lib/input-error';

function spoilSamples(engine: Engine, sample: number): void {
  engine.render = () => Boolean(engine.right.fill(sample, 0, 1));
}

const FAULTS: Record<string, (engine: Engine) => unknown> = {
  trap: () => new Uint8Array(-1),
  allocation: () => new Uint8Array(2 ** 30),
  nan: (engine) => spoilSamples(engine, NaN),
  loud: (engine) => spoilSamples(engine, 1000),
  value: (engine) => Object.assign(engine, { exports: { ...engine.exports, paramValue: () => 1e6 } }),
  hang() {
    for (;;);
  },
  mute() {
    throw new InputError(`The file has ${undefined} voices.`);
  },
  change(engine) {
    engine.setParam('volume', -6);
    throw new InputError('The file is empty.');
  },
};

export function withPlantedFault(engine: Engine, load: (instrument: Engine) => void): void {
  FAULTS[process.env.FOLDLINE_FUZZ_FAULT ?? '']?.(engine);
  load(engine);
}
