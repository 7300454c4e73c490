// Steps on the Library page that several tests take.
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { engineModule } from '../../lib/engine/node';
import { readSounds, recordName, type Bank, type SoundKind } from '../../lib/files';
import { downloaded, hear } from '../support/browser';

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const notice = (page: Page, text: RegExp) => page.getByRole('log').getByText(text).waitFor();
export const shelf = (page: Page, title: string) =>
  page.locator('.shelf-row', { has: page.getByText(title, { exact: true }) });
export const tile = (page: Page, name: string) =>
  page.locator('.sound-tile, .sound-row', { has: page.getByText(name, { exact: true }) });

export async function openLibrary(page: Page): Promise<void> {
  await page.getByRole('tab', { name: 'Library' }).click();
}

/** Waits until the grid starts with these names. */
export async function expectNames(page: Page, ...expected: string[]): Promise<void> {
  await page
    .waitForFunction((names) => {
      const shown = document.querySelectorAll('.sound-name');
      return names.every((name, i) => shown[i]?.textContent === name);
    }, expected)
    .catch(async (error) => {
      assert.deepEqual((await page.locator('.sound-name').allTextContents()).slice(0, expected.length), expected);
      throw error;
    });
}

/** An audition is short and a busy machine may miss one, so this clicks until the note has been heard. */
export async function hearAudition(page: Page, target: Locator) {
  let isOver = false;
  const heard = hear(page).finally(() => (isOver = true));
  while (!isOver) {
    await target.click();
    await Promise.race([heard, page.waitForTimeout(1500)]);
  }
  return heard;
}

export async function chooseFromMenu(page: Page, opener: string, item: string | RegExp): Promise<void> {
  await button(page, opener).first().click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

export function exportBank(page: Page, format = 'syx') {
  return downloaded(page, () => chooseFromMenu(page, 'Export bank', new RegExp(`Whole bank.*\\.${format}`)));
}

export function bankOf(bytes: Uint8Array): Bank {
  return readSounds(bytes, engineModule).items.find((item) => item.type === 'bank');
}

export function namesOf(bank: Bank, kind: SoundKind = 'voice'): string[] {
  return bank[kind].map((record) => recordName(kind, record));
}

export async function renameTo(page: Page, name: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Sound name' }).fill(name);
  await page.keyboard.press('Enter');
}

export async function chooseFilter(page: Page, shown: string, choice: string): Promise<void> {
  await button(page, shown).click();
  await page.getByRole('menuitemradio', { name: choice, exact: true }).click();
}

/** Waits until the header says this of the playing sound: its kind, source, slot, name and state. */
export async function expectPlaying(page: Page, text: string): Promise<void> {
  const read = async () => (await page.locator('.program').innerText()).replace(/\s+/g, ' ').trim().toUpperCase();
  await expect.poll(read, { timeout: 60_000 }).toBe(`PROGRAM: ${text.toUpperCase()}`);
}
