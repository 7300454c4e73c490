import assert from 'node:assert/strict';
import { test } from 'vitest';
import type { Page } from 'playwright-core';
import { axeFindings, useBrowser } from '../support/browser';
import { button, drag, heardHarmonics, initVoice, typeValue } from './editor-page';

const withEditor = useBrowser();

const display = (page: Page) => page.getByRole('application', { name: 'Display' });
const untilShown = (page: Page, text: RegExp) =>
  display(page).getByRole('listitem').filter({ hasText: text }).waitFor({ state: 'attached' });
const openPanel = (page: Page) => page.getByRole('tab', { name: 'Front panel' }).click();

async function press(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

test('the keys and the value slider build a sound that is heard, compared and undone', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await openPanel(page);
    await press(page, 'MENU 1', 'YES', 'YES', 'MENU 1', 'Number 2', 'Bank B', 'CURSOR RIGHT', 'YES', 'YES');
    await untilShown(page, /HARMONIC +=3/);
    assert.deepEqual(await heardHarmonics(page), [1, 3]);

    const value = page.getByRole('slider', { name: /^VALUE/ });
    await typeValue(value, '5');
    await press(page, 'Bank A');
    assert.deepEqual(await heardHarmonics(page), [5]);
    await drag(value, 0, 60);
    await untilShown(page, /HARMONIC +=1$/);
    await press(page, 'Undo');
    await untilShown(page, /HARMONIC +=5/);
    await press(page, 'COMPARE/RECALL');
    await untilShown(page, /^COMPARE/);
    await press(page, 'COMPARE/RECALL');
    assert.deepEqual(await heardHarmonics(page), [5]);
    assert.deepEqual(await axeFindings(page, 'main'), []);
  }));

test('a voice is named and written with the computer keyboard', () =>
  withEditor(async (page) => {
    await openPanel(page);
    await button(page, '18 VOICE NAME').press('Enter');
    await display(page).focus();
    await page.keyboard.type('my voice 1/2');
    await page.keyboard.press('Escape');
    for (const name of ['WRITE', 'Bank H', 'Number 8', 'YES', 'PLAY']) await button(page, name).press('Enter');
    await untilShown(page, /^INT H-8$/);
    await untilShown(page, /^MY VOICE 1\/2$/);
  }));

test('the cursor blinks, and then comes to rest', () =>
  withEditor(async (page) => {
    await page.clock.install();
    await openPanel(page);
    const dots = () => page.locator('.vz-dots').getAttribute('d');
    const pictures = async () => {
      const seen = new Set();
      for (let i = 0; i < 6; i++) {
        await page.clock.runFor(300);
        seen.add(await dots());
      }
      return seen.size;
    };
    await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
    await button(page, 'MENU 3').dispatchEvent('click');
    await untilShown(page, /^TOTAL CONTROL/);
    assert.equal(await pictures(), 2);
    await page.clock.runFor(5000);
    assert.equal(await pictures(), 1);
  }));
