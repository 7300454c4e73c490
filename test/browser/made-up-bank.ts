// A bank of our own for tests, so that they run where no real dump is at hand.
import { editBufferAt, SETUP_AT } from '../../dsp/state/layout';
import { createEngine, engineModule } from '../../lib/engine/node';
import { withName, writeSounds, type Bank, type Format, type Item } from '../../lib/files';
import { RECORD_BYTES } from '../../lib/files/records';

/** Each voice is a held sine of its own depth. Operation n layers voices n and n + 1. */
export function madeUpBank(prefix = 'TEST'): Bank {
  const engine = createEngine();
  const slots = Array.from({ length: 64 }, (_, slot) => slot);
  const operation = slots.map((slot) => {
    engine.setParam('part1.voice', slot);
    engine.setParam('part2.voice', (slot + 1) % 64);
    return withName('operation', engine.readImage(SETUP_AT, RECORD_BYTES.operation), `${prefix} OP ${slot}`);
  });
  engine.setParam('part1.voice', 127);
  const voice = slots.map((slot) => {
    engine.setParam('voice1.m1.depth', 99 - slot);
    return withName('voice', engine.readImage(editBufferAt(0), RECORD_BYTES.voice), `${prefix} ${slot}`);
  });
  return { type: 'bank', voice, operation };
}

export function fileOf(name: string, ...items: Item[]) {
  return { name, bytes: writeSounds(items, name.split('.').pop() as Format, engineModule).bytes };
}
