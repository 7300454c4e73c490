// npm run bench:library [-- BANKS]: drops a collection on the browser version, and times the import and the search.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { figure, heading, missedFigures, percentile } from './report';
import { dropPaths, manyBanks, writeTree } from '../harness/browser/collections';
import { reload, startSession } from '../harness/browser/session';

const BANK_COUNT = Number(process.argv[2] ?? 80);
const QUERIES = ['bass', 'e piano 7', 'strings', 'bank 12', 'xyz'];
const SEARCH_LIMIT_MS = 100;

/** Types each query a letter at a time. A time runs from the key to the new list being laid out. */
async function timeKeys(queries: string[]): Promise<number[]> {
  const field = document.querySelector<HTMLInputElement>('.library-search')!;
  const timesMs: number[] = [];
  for (const query of queries) {
    for (let length = 0; length <= query.length; length++) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const startMs = performance.now();
      field.value = query.slice(0, length);
      field.dispatchEvent(new Event('input'));
      const channel = new MessageChannel();
      await new Promise((resolve) => ((channel.port1.onmessage = resolve), channel.port2.postMessage(0)));
      document.body.getBoundingClientRect();
      timesMs.push(performance.now() - startMs);
    }
  }
  return timesMs;
}

async function timed(name: string, work: () => Promise<unknown>): Promise<void> {
  const startMs = performance.now();
  await work();
  figure(name, (performance.now() - startMs) / 1000, 's');
}

async function importFrom(page: Page, name: string, path: string): Promise<void> {
  await timed(name, async () => {
    await dropPaths(page, path);
    await page.getByText(`Added ${BANK_COUNT} files with ${128 * BANK_COUNT} sounds`).waitFor({ timeout: 0 });
  });
}

async function measureSearch(page: Page): Promise<void> {
  await reload(page);
  await timed('Opening the browser after a reload, until all are listed', async () => {
    await page.locator('.program').click();
    await page.getByText(`${128 * (BANK_COUNT + 1)} sounds`).waitFor();
  });
  await timed('Suggesting the categories', () =>
    page.getByText('Suggesting categories').waitFor({ state: 'detached', timeout: 0 }),
  );
  const timesMs = await page.evaluate(timeKeys, QUERIES);
  figure(`Search, median of ${timesMs.length} keys`, percentile(timesMs, 50), 'ms');
  figure('Search, slowest key', Math.max(...timesMs), 'ms', SEARCH_LIMIT_MS);
}

const folder = mkdtempSync(join(tmpdir(), 'foldline-library-'));
const session = await startSession();
try {
  const banks = manyBanks(BANK_COUNT);
  writeFileSync(join(folder, 'banks.zip'), zipSync(banks));
  heading(`${BANK_COUNT} banks, ${128 * BANK_COUNT} sounds`);
  await session.withEditor((page) => importFrom(page, 'Import of a zip archive', join(folder, 'banks.zip')));
  await session.withEditor(async (page) => {
    await importFrom(page, 'Import of a folder', writeTree(join(folder, 'banks'), banks));
    await measureSearch(page);
  });
} finally {
  await session.close();
  rmSync(folder, { recursive: true });
}
process.exitCode = Math.min(missedFigures(), 1);
