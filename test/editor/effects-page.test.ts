import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { test } from 'vitest';
import { axeFindings, hear, midiIn, peakOf, untilSilent, useBrowser } from '../support/browser';
import { initVoice, slider, typeValue } from './editor-page';

const withEditor = useBrowser();
const openPage = (page: Page) => page.getByRole('tab', { name: 'Effects' }).click();
const untilText = (page: Page, name: string, text: string) =>
  slider(page, name)
    .and(page.locator(`[aria-valuetext="${text}"]`))
    .waitFor();

test('an effect is switched on, set in its units, heard and undone', () =>
  withEditor(
    async (page) => {
      await initVoice(page);
      await openPage(page);
      await page.getByRole('switch', { name: 'REVERB ON/OFF' }).click();
      await page.getByRole('tab', { name: 'Effects on', exact: true }).waitFor();
      await typeValue(slider(page, 'REVERB DECAY'), '20 s');
      await untilText(page, 'REVERB DECAY', '20.0 s');
      await midiIn(page, [[0x90, 69, 127]]);
      await hear(page);
      await midiIn(page, [[0x80, 69, 0]]);
      await page.waitForTimeout(700);
      assert.ok(peakOf((await hear(page)).samples) > 1e-5);

      await page.keyboard.press('Control+z');
      await untilText(page, 'REVERB DECAY', '2.20 s');
      await page.keyboard.press('Control+z');
      await page.getByRole('tab', { name: 'Effects off', exact: true }).waitFor();
      await untilSilent(page);

      await typeValue(slider(page, 'TEMPO WITHOUT A HOST'), '90');
      await page.getByText('Every 500 ms').waitFor();
      assert.deepEqual(await axeFindings(page), []);
    },
    { midi: { permission: 'granted' } },
  ));

test('pan shows where a part is heard, on both pages', () =>
  withEditor(async (page) => {
    await page.locator('header [data-param="settings.mode"]').click();
    await page.getByRole('menuitemradio', { name: 'OPERATION MEMORY' }).click();
    await openPage(page);
    await untilText(page, 'P1 PAN', 'L 100');
    await untilText(page, 'P2 PAN', 'R 100');
    await typeValue(slider(page, 'P1 PAN'), 'c');
    await typeValue(slider(page, 'P2 PAN'), 'L 30');
    await page.getByRole('tab', { name: 'Performance' }).click();
    await untilText(page, 'P1 PAN', 'Centre');
    await untilText(page, 'P2 PAN', 'L 30');
    await page.getByText('Centre · 8 notes').waitFor();
    await slider(page, 'P2 PAN').dblclick();
    await untilText(page, 'P2 PAN', 'R 100');
  }));
