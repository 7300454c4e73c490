import assert from 'node:assert/strict';
import { test } from 'vitest';
import type { Page } from 'playwright-core';
import { createEngine } from '../../lib/engine/node';
import { useBrowser } from '../support/browser';
import {
  button,
  centreOf,
  drag,
  heardHarmonics,
  initVoice,
  slider,
  typeValue,
  untilValue,
  valueOf,
} from './editor-page';

const withEditor = useBrowser();

const card = (page: Page, module: string) => page.getByRole('group', { name: `Module ${module}`, exact: true });
const toggle = (page: Page, name: string) => page.getByRole('switch', { name }).click();
const setLineA = (page: Page, mode: string) =>
  page.getByRole('radiogroup', { name: 'P1 LINE A MODE' }).getByRole('radio', { name: mode }).click();

test('every field of a voice has a control', () =>
  withEditor(async (page) => {
    const reached = new Set<string>();
    const collect = async () => {
      for (const key of await page
        .locator('main [data-param]')
        .evaluateAll((all) => all.map((one) => one.dataset.param)))
        reached.add(key!);
    };
    await initVoice(page);
    for (let module = 1; module <= 8; module++) {
      await button(page, `Edit M${module}`).click();
      await toggle(page, `M${module} PITCH FIX`);
      await collect();
    }
    for (const view of ['PITCH ENVELOPE', 'ENVELOPE RATES']) {
      await page.getByRole('radio', { name: view }).click();
      await collect();
    }
    assert.deepEqual(
      createEngine()
        .params.map(({ key }) => key)
        .filter((key) => key.startsWith('voice1.') && !reached.has(key)),
      [],
    );
  }));

test('a harmonic, a solo, compare and undo are all heard', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await button(page, 'Write, export or recover').click();
    await page.getByRole('menuitem', { name: 'Write the voice into a VZ slot' }).click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^(Write|Replace)/ })
      .click();
    await toggle(page, 'P1 M3 ON/OFF');
    await typeValue(slider(page, 'P1 M3 HARMONIC'), '3');
    const detune = await Promise.all(
      ['OCT', 'NOTE', 'FINE'].map((field) => valueOf(slider(page, `P1 M3 DETUNE ${field}`))),
    );
    assert.deepEqual(detune, [1, 7, 1]);
    assert.deepEqual(await heardHarmonics(page), [1, 3]);

    await button(page, 'Solo M3').click();
    assert.deepEqual(await heardHarmonics(page), [3]);
    await button(page, 'Solo M3').click();

    await button(page, 'Compare').click();
    await card(page, 'M3').getByText('Off').waitFor();
    assert.deepEqual(await heardHarmonics(page), [1]);
    await button(page, 'Compare').click();

    await typeValue(slider(page, 'P1 M3 RATIO'), '4');
    assert.deepEqual(await heardHarmonics(page), [1, 4]);
    await button(page, 'Undo').click();
    assert.deepEqual(await heardHarmonics(page), [1, 3]);
  }));

test('the diagram is edited by clicking, and shows what the switches hide', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await setLineA(page, 'RING');
    await card(page, 'M2').getByText('Still rings').waitFor();
    // RING's sine gives M1 a third harmonic, which comes out as the fourth.
    assert.deepEqual(await heardHarmonics(page), [2, 4]);

    await setLineA(page, 'PHASE');
    await card(page, 'M1').getByText('Not heard').waitFor();
    await toggle(page, 'P1 M2 ON/OFF');
    await toggle(page, 'P1 M1 ON/OFF');
    await card(page, 'M1').getByText('Stays on').waitFor();
    await card(page, 'M2').getByText('no pitch').waitFor();
    assert.deepEqual(await heardHarmonics(page), [1, 3]);

    await toggle(page, 'P1 LINE B EXT PHASE');
    await card(page, 'M2').getByText('Not heard').waitFor();
  }));

for (const viewport of [
  { width: 960, height: 600 },
  { width: 1920, height: 1200 },
]) {
  test(`an envelope step follows the pointer in a window ${viewport.width} wide`, () =>
    withEditor(
      async (page) => {
        await initVoice(page);
        const [handle, rate, level] = ['STEP', 'RATE', 'LEVEL'].map((field) => slider(page, `P1 M1 ENV ${field} 1`));
        const start = await centreOf(handle);
        await drag(handle, 2, 30);
        const lowered = await valueOf(level);
        assert.equal(await valueOf(rate), 99);
        assert.ok(
          Math.abs((await centreOf(handle)).y - start.y - 30) < 2,
          `Level ${lowered} is not under the pointer.`,
        );

        await handle.hover();
        const { x, y } = await centreOf(handle);
        await page.mouse.down();
        await page.mouse.move(x + 80, y, { steps: 3 });
        assert.ok(
          Math.abs((await centreOf(handle)).x - x - 80) < 10,
          `Rate ${await valueOf(rate)} is not under the pointer.`,
        );
        await page.mouse.up();
        await button(page, 'Undo').click();
        await untilValue(rate, 99);
        assert.equal(await valueOf(level), lowered);
      },
      { viewport },
    ));
}

test('double clicks remove and add steps, and the sustain stays with its step', () =>
  withEditor(async (page) => {
    await initVoice(page);
    const [end, sustain] = [slider(page, 'P1 M1 ENV END'), slider(page, 'P1 M1 ENV SUSTAIN')];
    await slider(page, 'P1 M1 ENV STEP 3').dblclick();
    await untilValue(end, 2);
    const plot = page.locator('.envelope .plot');
    await plot.dblclick({ position: { x: 3, y: ((await plot.boundingBox())!.height * 2) / 3 } });
    await untilValue(end, 3);
    assert.equal(await valueOf(sustain), 3);
    assert.ok(Math.abs((await valueOf(slider(page, 'P1 M1 ENV LEVEL 1'))) - 33) <= 1);
    assert.equal(await valueOf(slider(page, 'P1 M1 ENV LEVEL 2')), 99);
  }));

test('a key-follow point is dragged, and stops at its neighbour', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await drag(slider(page, 'Key follow point 1'), 150, 300);
    await untilValue(slider(page, 'P1 M1 KF KEY 1'), (await valueOf(slider(page, 'P1 M1 KF KEY 2'))) - 1);
    await untilValue(slider(page, 'P1 M1 KF LEVEL 1'), 0);
  }));

test('a module is copied, in whole or in part, and initialised', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await typeValue(slider(page, 'P1 M1 ENV RATE 2'), '11');
    await typeValue(slider(page, 'P1 M1 DETUNE FINE'), '22');
    await button(page, 'Copy module').click();
    await button(page, 'Edit M6').click();
    const values = async () => [
      await valueOf(slider(page, 'P1 M6 ENV RATE 2')),
      await valueOf(slider(page, 'P1 M6 DETUNE FINE')),
    ];
    for (const [what, expected] of [
      ['Envelope only', [11, 0]],
      ['Whole module', [11, 22]],
    ] as const) {
      await button(page, 'Paste module').click();
      await page.getByRole('menuitem', { name: what }).click();
      assert.deepEqual(await values(), expected);
    }
    await button(page, 'Init module').click();
    assert.deepEqual(await values(), [45, 0]);
  }));

test('a held note shows on the envelope, the scope and the spectrum', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await page.keyboard.down('h');
    await page.locator('.envelope .playhead').waitFor();
    const peakX = await page.waitForFunction(() => {
      const points = (name: string) =>
        [
          ...document
            .querySelector(`[aria-label=${name}] .thin`)!
            .getAttribute('d')!
            .matchAll(/([\d.]+) ([\d.]+)/g),
        ].map(([, x, y]) => ({ x: x / 1000, y: 1 - y / 1000 }));
      const risings = points('Scope').filter(({ y }, i, all) => y > 0.9 && all[i - 1]?.y <= 0.9).length;
      const peak = points('Spectrum').reduce((best, point) => (point.y > best.y ? point : best));
      return risings === 3 && peak.y > 0.85 && peak.x;
    });
    const peakHz = 50 * 400 ** Number(await peakX.jsonValue());
    assert.ok(Math.abs(peakHz - 440) < 20, `The spectrum peaks at ${peakHz} Hz.`);
    await page.keyboard.up('h');
    await page.locator('.envelope .playhead').waitFor({ state: 'detached' });
  }));
