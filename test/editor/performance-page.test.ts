import assert from 'node:assert/strict';
import { test } from 'vitest';
import type { Page } from 'playwright-core';
import { createEngine } from '../../lib/engine/node';
import { axeFindings, useBrowser } from '../support/browser';
import { button, drag, heardHarmonics, initVoice, slider, typeValue, untilValue, valueOf } from './editor-page';

const withEditor = useBrowser();

const openPage = (page: Page) => page.getByRole('tab', { name: 'Performance' }).click();
const choose = (page: Page, group: string, name: string) =>
  page.locator(`main [role=radiogroup][aria-label="${group}"] > [aria-label="${name}"]`).click();
const crossfade = (page: Page) => page.getByRole('switch', { name: 'POS CROSSFADE' }).click();

async function loadFile(page: Page, name: string, text: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Load .scl / .kbm').click()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('every setting and every field of an operation, a part and an area has a control', () =>
  withEditor(async (page) => {
    const reached = new Set<string>();
    const collect = async () => {
      for (const key of await page
        .locator('main [data-param]')
        .evaluateAll((all) => all.map((one) => one.dataset.param)))
        reached.add(key!);
    };
    const visitPlayers = async (kind: string, count: number) => {
      for (let number = 1; number <= count; number++) {
        await page.locator(`[aria-label="Select ${kind} ${number}"]`).click();
        await collect();
      }
      assert.deepEqual(await axeFindings(page, 'main'), []);
    };
    await openPage(page);
    await choose(page, 'MODE', 'OPERATION MEMORY');
    await collect();
    await choose(page, 'MODE', 'COMBINATION');
    await crossfade(page);
    for (const layout of ['1/2/3/4', '1/3', '1+2+3+4', '1+2']) {
      await choose(page, 'KEY ASSIGN', layout);
      await collect();
    }
    await visitPlayers('part', 4);
    await choose(page, 'MODE', 'MULTI CHANNEL');
    await visitPlayers('area', 8);
    await choose(page, 'Performance view', 'SETTINGS AND TUNING');
    await collect();
    assert.deepEqual(await axeFindings(page, 'main'), []);
    await page.getByRole('tab', { name: 'Effects' }).click();
    await collect();
    const wanted = createEngine()
      .params.map(({ key }) => key)
      .filter((key) => /^(settings|operation|part\d|area\d)\./.test(key));
    assert.deepEqual(
      wanted.filter((key) => !reached.has(key)),
      [],
    );
  }));

test('dragging a split and a cross-fade past a key changes which part is heard', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await openPage(page);
    await choose(page, 'MODE', 'COMBINATION');
    for (const part of [2, 3]) {
      await button(page, 'Copy part 1').click();
      await page.getByRole('menuitem', { name: `To part ${part}` }).click();
      await typeValue(slider(page, `P${part} PITCH OCT`), String(part - 1));
    }
    assert.deepEqual(await heardHarmonics(page), [1, 2]);
    const keyX = async (key: number) => (await page.locator(`.key-map [data-key="${key}"]`).boundingBox())!.x;
    const octave = (await keyX(72)) - (await keyX(60));

    await crossfade(page);
    await drag(slider(page, 'POS CROSSFADE TO'), -octave, 0);
    await untilValue(slider(page, 'POS CROSSFADE TO'), 65);
    assert.deepEqual(await heardHarmonics(page), [2]);
    await typeValue(slider(page, 'POS CROSSFADE FROM'), 'C8');
    assert.equal(await valueOf(slider(page, 'POS CROSSFADE FROM')), 65);

    await choose(page, 'KEY ASSIGN', '1/3');
    assert.deepEqual(await heardHarmonics(page), [4]);
    const split = slider(page, 'SPLIT POINT');
    await drag(split, octave, 0);
    await untilValue(split, 71);
    assert.deepEqual(await heardHarmonics(page), [1]);
    await split.dblclick();
    await untilValue(split, 59);
  }));

test('a Scala scale is shown as text, heard and cleared, and a faulty one changes nothing', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await openPage(page);
    await choose(page, 'Performance view', 'SETTINGS AND TUNING');
    // A4 is nine keys above the first degree, and so lands an octave above its usual 900 cents.
    await loadFile(page, 'wide.scl', '<b>Wide</b>\n1\n233.33333\n');
    await page.getByText('wide.scl · <b>Wide</b>').waitFor();
    await loadFile(page, 'broken.scl', 'Broken\n3\n100.0\n');
    await page
      .getByText(/The tuning was not changed.*broken\.scl/)
      .first()
      .waitFor();
    assert.deepEqual(await heardHarmonics(page), [2]);
    await button(page, 'Clear').click();
    await page.getByText('Twelve-tone equal temperament').waitFor();
    assert.deepEqual(await heardHarmonics(page), [1]);
  }));
