// Working the editor as a user does, and hearing the result.
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import { hear, untilSilent } from '../support/browser';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const slider = (page: Page, name: string) => page.getByRole('slider', { name, exact: true }).last();
export const valueOf = async (control: Locator) => Number(await control.getAttribute('aria-valuenow'));

export async function untilValue(control: Locator, value: number) {
  await control.and(control.page().locator(`[aria-valuenow="${value}"]`)).waitFor();
}

export async function typeValue(control: Locator, text: string) {
  await control.press('Enter');
  await control.page().keyboard.type(`${text}\n`);
}

export async function centreOf(target: Locator) {
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(target: Locator, dx: number, dy: number) {
  const { mouse } = target.page();
  const { x, y } = await centreOf(target);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 3 });
  await mouse.up();
}

/** Leaves a held sine on M1, and nothing else. */
export async function initVoice(page: Page) {
  await button(page, 'Init voice').click();
  await page.getByRole('switch', { name: /M2 ON\/OFF/ }).click();
  for (const module of ['M2', 'M1']) {
    await button(page, `Edit ${module}`).click();
    await button(page, 'Init module').click();
  }
}

/** Holds A4 on the on-screen keyboard, and returns which of its first five harmonics are within 40 dB of the strongest. */
export async function heardHarmonics(page: Page) {
  await untilSilent(page);
  await page.locator('.keyboard [data-key="69"]').hover({ position: { x: 10, y: 44 } });
  await page.mouse.down();
  const { samples, sampleRate } = await hear(page);
  await page.mouse.up();
  const levels = [1, 2, 3, 4, 5].map((harmonic) => {
    let [real, imaginary] = [0, 0];
    samples.forEach((sample, i) => {
      const windowed = sample * Math.sin((Math.PI * i) / samples.length) ** 2;
      real += windowed * Math.cos((2 * Math.PI * 440 * harmonic * i) / sampleRate);
      imaginary += windowed * Math.sin((2 * Math.PI * 440 * harmonic * i) / sampleRate);
    });
    return (4 * Math.hypot(real, imaginary)) / samples.length;
  });
  assert.ok(Math.max(...levels) > 0.005, `No harmonic of A4 is heard: ${levels}`);
  return levels.flatMap((level, i) => (level > Math.max(...levels) / 100 ? [i + 1] : []));
}
