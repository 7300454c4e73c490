// CLAP's pages for controllers, and its count of voices.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { paramCatalog, paramEvents, withPlugin } from '../../harness/plugin/plugin';
import { range } from '../support/measure';

test('there are pages for the macros, every module and the patchboard', () => {
  const keys = new Map(paramCatalog().params.map(({ id, key }) => [id, key]));
  const rows = withPlugin('clap', (plugin) => plugin.list('pages'));
  const pages = new Map(rows.map(({ text, numbers }) => [text, numbers.slice(1).map((id) => keys.get(id))]));
  assert.equal(pages.size, rows.length);
  assert.equal(new Set(rows.map(({ numbers }) => numbers[0])).size, rows.length);
  for (const [name, page] of pages)
    assert(page.length >= 4 && page.every(Boolean) && new Set(page).size === page.length, name);

  assert.equal(rows[0].text, 'Performance/Macros');
  assert.deepEqual(pages.get(rows[0].text).slice(0, 4), ['volume', 'brightness', 'attack', 'release']);
  assert.deepEqual(
    pages.get('Performance/Area levels'),
    range(1, 8).map((area) => `area${area}.level`),
  );
  for (const part of range(1, 4)) {
    for (const module of range(1, 8)) {
      const page = pages.get(`Part ${part}/P${part} M${module}`);
      assert.equal(page.filter((key) => key.startsWith(`voice${part}.m${module}.`)).length, 8);
    }
  }
  assert(pages.get('Patchboard/Board treatments').includes('patchboard.filter.frequency'));
});

test('the count of voices follows polyphony, solo, layers and splits, and each change is announced', () =>
  withPlugin('clap', (plugin) => {
    const fresh = plugin.activate().save();
    const assertVoices = (count, changes) => {
      plugin.idle();
      assert.deepEqual(plugin.list('voices')[0].numbers, [count, 64, 1]);
      assert.deepEqual(plugin.list('changes')[0].numbers, [changes]);
    };
    assertVoices(16, 0);
    for (const [params, count, changes = 1] of [
      [{ 'settings.polyphony': 32 }, 32],
      [{ volume: -3 }, 32, 0],
      [{ 'part1.solo': 1 }, 1],
      [{ 'part1.solo': 0, 'settings.mode': 1, 'operation.layout': 3 }, 8],
      [{ 'operation.layout': 5 }, 16 + 8],
      [{ 'settings.mode': 3 }, 32],
    ]) {
      plugin.run(64, paramEvents(params));
      assertVoices(count, changes);
    }
    plugin.load(fresh);
    assertVoices(16, 1);
  }));
