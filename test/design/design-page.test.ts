import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { test } from 'vitest';
import { button, centreOf, heardHarmonics, slider, typeValue, untilValue, valueOf } from '../editor/editor-page';
import { screenshot, useBrowser } from '../support/browser';

const withEditor = useBrowser();
const SMALLEST = { viewport: { width: 960, height: 600 } };
const tabs = (page: Page) => page.getByRole('tablist', { name: 'Pages' }).getByRole('tab').all();

test('Init sounds in PHASE, a starting point is mutated and morphed, and times are typed', () =>
  withEditor(async (page) => {
    await button(page, 'Init voice').click();
    assert.deepEqual(await heardHarmonics(page), [1]);
    await page.getByRole('radiogroup', { name: 'P1 LINE A MODE' }).getByRole('radio', { name: 'PHASE' }).click();
    assert.deepEqual(await heardHarmonics(page), [1, 3, 5]);

    await button(page, 'Starting points').click();
    await page.getByRole('menuitem', { name: 'Two-module PHASE' }).click();
    const depth = slider(page, 'P1 M1 ENV DEPTH');
    await button(page, 'Voice B').click();
    await button(page, 'Mutate small').click();
    assert.notEqual(await valueOf(depth), 55);
    await typeValue(depth, '75');
    await typeValue(slider(page, 'Morph'), '50');
    await untilValue(depth, 65);
    await button(page, 'Voice A').click();
    await untilValue(depth, 55);

    const time = slider(page, 'P1 M1 ENV TIME 2');
    for (const [control, text, ms] of [
      [time, '300', 300],
      [slider(page, 'P1 M1 ENV RATE 2'), '0.08 s', 80],
    ] as const) {
      await typeValue(control, text);
      const shown = parseFloat((await time.getAttribute('aria-valuetext'))!);
      assert(Math.abs(shown / ms - 1) < 0.1, `${shown} ms for ${text}`);
    }
  }));

test('no handle jumps when it is grabbed off centre, moved a little or let go', () =>
  withEditor(async (page) => {
    await button(page, 'Init voice').click();
    // Steps at level 0 and steps that go nowhere change their times most.
    await typeValue(slider(page, 'P1 M1 ENV END'), '5');
    const { mouse } = page;
    for (const handle of [...(await page.locator('.envelope .handle').all()), slider(page, 'Key follow point 2')]) {
      await mouse.move(0, 0);
      const start = await centreOf(handle);
      await mouse.move(start.x + 3, start.y - 3);
      for (const act of [() => mouse.down(), () => mouse.move(start.x + 4, start.y - 6), () => mouse.up()]) {
        await act();
        const { x, y } = await centreOf(handle);
        assert(Math.hypot(x - start.x, y - start.y) < 5, `${await handle.getAttribute('aria-label')}: ${x - start.x}`);
      }
    }
  }));

test('Tab moves between groups, and the arrows reach every control inside them', () =>
  withEditor(async (page) => {
    const counts = {};
    for (const tab of await tabs(page)) {
      await tab.click();
      counts[await tab.innerText()] = await page.evaluate(
        () => [...document.querySelectorAll<HTMLElement>('main *')].filter((one) => one.tabIndex >= 0).length,
      );
    }
    console.info(counts);
    assert(Math.max(...Object.values<number>(counts)) <= 20, JSON.stringify(counts));

    await (await tabs(page))[0].click();
    const unreached = await page.evaluate(() => {
      const all = [
        ...document.querySelectorAll<HTMLElement>('main :is(button, .face):not([aria-checked=false][role=radio])'),
      ];
      const reached = new Set<Element | null>();
      for (const stop of all.filter((one) => one.tabIndex === 0)) {
        for (stop.focus(); !reached.has(document.activeElement);) {
          reached.add(document.activeElement);
          document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
        }
      }
      return all.filter((one) => !reached.has(one)).map((one) => one.ariaLabel);
    });
    assert.deepEqual(unreached, []);

    await typeValue(slider(page, 'P1 VIBRATO DEPTH'), '10');
    await typeValue(slider(page, 'P1 VIBRATO RATE'), '10');
    for (const key of ['ArrowLeft', 'ArrowUp', 'Tab', 'Shift+Tab', 'ArrowUp']) await page.keyboard.press(key);
    await untilValue(slider(page, 'P1 VIBRATO DEPTH'), 12);
    assert.equal(await valueOf(slider(page, 'P1 VIBRATO RATE')), 10);
    await slider(page, 'P1 M1 ENV RATE 2').press('Control+ArrowDown');
    await slider(page, 'P1 M1 ENV LEVEL 2').and(page.locator(':focus')).waitFor();
  }));

/** With the scale of any drawing or transform that it is in. */
const smallTexts = (page: Page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const holders = new Set<Element>(document.querySelectorAll('input'));
    while (walker.nextNode())
      if (walker.currentNode.textContent!.trim()) holders.add(walker.currentNode.parentElement!);
    return [...holders].flatMap((holder) => {
      if (holder.getBoundingClientRect().width <= 1) return [];
      let scale = 1;
      if (holder instanceof SVGGraphicsElement) scale = Math.hypot(holder.getScreenCTM()!.c, holder.getScreenCTM()!.d);
      else
        for (let at: Element | null = holder; at; at = at.parentElement) {
          const { c, d } = new DOMMatrix(getComputedStyle(at).transform);
          scale *= Math.hypot(c, d);
        }
      const pixels = scale * parseFloat(getComputedStyle(holder).fontSize);
      return pixels < 10.99 ? [`${holder.textContent!.slice(0, 20)}: ${pixels.toFixed(1)} px`] : [];
    });
  });

test('at 960 x 600 no text on any page or dialog is under 11 px', () =>
  withEditor(async (page) => {
    const small: string[] = [];
    const check = async (name: string) => {
      small.push(...(await smallTexts(page)).map((text) => `${name}, ${text}`));
      await screenshot(page, `smallest-${name.toLowerCase().replaceAll(/\W+/g, '-')}`);
    };
    for (const view of ['PITCH ENVELOPE', 'ENVELOPE RATES', /^MODULE/]) {
      await page.getByRole('radio', { name: view }).click();
      if (typeof view === 'string') await check(view);
    }
    for (const mode of ['NORMAL', 'OPERATION MEMORY', 'MULTI CHANNEL']) {
      await page.locator('header [data-param="settings.mode"]').click();
      await page.getByRole('menuitemradio', { name: mode }).click();
      for (const tab of await tabs(page)) {
        const title = await tab.innerText();
        if (mode !== 'NORMAL' && !/voice|performance/i.test(title)) continue;
        await tab.click();
        await check(`${title} ${mode}`);
      }
    }
    for (const name of [/^Help$/, /^Program:/, /^Save/, /^MIDI(?! learn)/]) {
      await page.locator('header, footer').getByRole('button', { name }).first().click();
      await page.locator('dialog[open], .midi-panel').waitFor();
      await check(name.source);
      await page.keyboard.press('Escape');
    }
    await page.getByRole('tab', { name: 'Performance' }).click();
    await page.getByRole('radio', { name: 'SETTINGS AND TUNING' }).click();
    await check('settings');
    await page.locator('header [data-param="settings.mode"]').click();
    await page.getByRole('menuitemradio', { name: 'NORMAL' }).click();
    for (const name of [/^Write the voice/, /^Recover/]) {
      await button(page, 'Write, export or recover').click();
      await check('menu');
      await page.getByRole('menuitem', { name }).click();
      await page.locator('dialog.dialog[open]').waitFor();
      await check(name.source);
      await page.keyboard.press('Escape');
    }
    assert.deepEqual(small, []);
  }, SMALLEST));
