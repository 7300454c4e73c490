// What must hold when something is read and put into an instrument. It throws if it does not.
import assert from 'node:assert/strict';
import { ParamFlag } from '../../../dsp/protocol';
import type { Engine } from '../../../lib/engine/engine';
import { createEngine } from '../../../lib/engine/node';
import { MAX_UNPACKED_BYTES } from '../../../lib/files/limits';
import { InputError } from '../../../lib/input-error';
import { printable } from '../../../lib/text';
import { withPlantedFault } from './faults';

/** The loudest that 64 notes of eight modules could be with the volume at its top. */
const CEILING = 64 * 8 * 0.126 * 4;
const LONGEST_MESSAGE = 10_000;
const RUNTIME_WORDS = /undefined|NaN|\[object |Cannot read|is not a function|call stack|Invalid (typed )?array/;

const engine = createEngine();
const NEW_IMAGE = engine.image.slice();

// The system lends untouched memory for nothing, so a huge array would not show in the size of the process.
let largestArrayBytes = 0;
globalThis.Uint8Array = new Proxy(Uint8Array, {
  construct(original, args, subclass) {
    if (typeof args[0] === 'number') largestArrayBytes = Math.max(largestArrayBytes, args[0]);
    return Reflect.construct(original, args, subclass === Uint8Array ? original : subclass);
  },
});

/** What stands in quotes is the user's own text. */
export function checkMessage(message: string): void {
  const isPlain = message === printable(message) && !RUNTIME_WORDS.test(message.replace(/".*"|'.*'/, ''));
  assert.ok(isPlain && message.endsWith('.') && message.length < LONGEST_MESSAGE, `an unclear message: ${message}`);
}

/** False if `work` refuses its input, as it may. */
export function isAccepted(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    checkMessage(error.message);
    return false;
  } finally {
    assert.ok(largestArrayBytes <= MAX_UNPACKED_BYTES, `an allocation of ${largestArrayBytes} bytes`);
  }
}

function checkSound(keys: readonly number[]): void {
  for (const key of keys) engine.midi([0x90, key, 100]);
  const frames = 512;
  engine.render(frames);
  for (const channel of [engine.left, engine.right]) {
    assert.ok(
      channel.subarray(0, frames).every((sample) => Math.abs(sample) < CEILING),
      'a sample is not finite and bounded',
    );
  }
}

function checkParams(): void {
  for (const { index, name, min, max, flags } of engine.params) {
    const value = engine.exports.paramValue(index);
    const isLegal = value >= min && value <= max && (Number.isInteger(value) || !(flags & ParamFlag.Stepped));
    if (!isLegal) assert.fail(`an illegal value of ${name}`);
  }
}

/** Calls `load` with an instrument as it is when new, and then plays the keys. */
export function checkLoading(load: (instrument: Engine) => void, keys: readonly number[]): void {
  engine.replaceImage(NEW_IMAGE);
  engine.exports.reset();
  if (isAccepted(() => withPlantedFault(engine, load))) {
    checkSound(keys);
    checkParams();
  } else {
    assert.ok(Buffer.compare(engine.image, NEW_IMAGE) === 0, 'a refusal changed the state');
  }
}
