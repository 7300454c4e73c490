// Favourites and tags, shared by instances through the user folder.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import { asciiBytes } from '../../lib/bytes';
import { Marks } from '../../ui/library/marks';

/** `turn` lets other instances' calls come in between. */
function storeOf(files = new Map(), turn = async () => {}) {
  return {
    list: () => turn().then(() => [...files.keys()].map((name) => ({ name }))),
    read: (name) => turn().then(() => files.get(name) ?? Promise.reject(new Error('gone'))),
    write: (name, bytes) => turn().then(() => !files.has(name) && Boolean(files.set(name, bytes))),
    remove: (name) => turn().then(() => void files.delete(name)),
  };
}

const favourite = (sound, value = true) => [{ sound, name: 'favourite', value }];

async function favouritesIn(files, sounds) {
  const marks = new Marks(storeOf(files));
  await marks.refresh();
  return sounds.filter((sound) => marks.of(sound).get('favourite')?.value);
}

test('no mark is lost, in whatever order the calls of three instances arrive', () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), async (scheduler) => {
      const files = new Map();
      await new Marks(storeOf(files)).set([...favourite('old'), ...favourite('dropped')]);
      const instances = [0, 1, 2].map(() => new Marks(storeOf(files, () => scheduler.schedule(Promise.resolve()))));
      await scheduler.waitFor(instances[0].refresh());
      const writes = instances.flatMap((marks, i) => [marks.set(favourite(`a${i}`)), marks.set(favourite(`b${i}`))]);
      await scheduler.waitFor(Promise.all([...writes, instances[0].set(favourite('dropped', false))]));
      const kept = ['old', 'a0', 'a1', 'a2', 'b0', 'b1', 'b2'];
      assert.deepEqual(await favouritesIn(files, [...kept, 'dropped']), kept);
      await new Marks(storeOf(files)).set(favourite('last'));
      assert.equal(files.size, 1);
    }),
    { seed: 1, numRuns: 200 },
  ));

test('a damaged or newer file is named once and left alone, and a failed write is made up for', async () => {
  const strays = {
    'cut.foldline-marks': '{"format":"foldline-marks","version":1,"marks":[{"so',
    'new.foldline-marks': '{"format":"foldline-marks","version":2,"marks":[]}',
  };
  const files = new Map(Object.entries(strays).map(([name, text]) => [name, asciiBytes(text)]));
  const store = storeOf(files);
  const marks = new Marks(store);
  await assert.rejects(marks.refresh(), /cut.foldline-marks, new.foldline-marks is damaged or from a newer Foldline/);
  await marks.refresh();

  const { write } = store;
  store.write = () => Promise.reject(new Error('The disk is full.'));
  await assert.rejects(marks.set(favourite('first')), /disk is full/);
  store.write = write;
  await marks.set(favourite('second'));
  for (const name of Object.keys(strays)) assert.ok(files.delete(name));
  assert.deepEqual(await favouritesIn(files, ['first', 'second']), ['first', 'second']);
});
