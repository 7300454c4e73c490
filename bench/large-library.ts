// npm run bench:library [-- BANKS]: drops a collection on the browser version, and times the import and the search.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { figure, heading, missedFigures, percentile } from './report';
import { dropPaths, manyBanks, writeTree } from '../harness/browser/collections';
import { reload, startSession } from '../harness/browser/session';
import { FINISHED_SOUNDS } from '../presets';

/** The search's limit is for 10,000 sounds. */
const USUAL_BANK_COUNT = 80;
const BANK_COUNT = Number(process.argv[2] ?? USUAL_BANK_COUNT);
const QUERIES = ['bass', 'e piano 7', 'strings', 'bank 12', 'xyz'];
const KEY_INTERVAL_MS = 150;
const SEARCH_LIMIT_MS = 100;

/** Returns the time until the new list is laid out. */
async function timeKey(text: string): Promise<number> {
  const field = document.querySelector<HTMLInputElement>('.library-search')!;
  const startMs = performance.now();
  field.value = text;
  field.dispatchEvent(new Event('input'));
  const channel = new MessageChannel();
  await new Promise((resolve) => ((channel.port1.onmessage = resolve), channel.port2.postMessage(0)));
  document.body.getBoundingClientRect();
  return performance.now() - startMs;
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
    await page.getByText(`${128 * (BANK_COUNT + 1) + FINISHED_SOUNDS.length} sounds`).waitFor();
  });
  // Categories are still being suggested, as for a user who types at once.
  // Processor time is a guide where the machine is busy. It includes whatever else the page does meanwhile.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const usedMs = async (): Promise<number> =>
    1000 * (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  const [clockMs, processorMs]: number[][] = [[], []];
  for (const text of QUERIES.flatMap((query) => [...Array.from(query, (_, i) => query.slice(0, i + 1)), ''])) {
    await page.waitForTimeout(KEY_INTERVAL_MS);
    const beforeMs = await usedMs();
    clockMs.push(await page.evaluate(timeKey, text));
    processorMs.push((await usedMs()) - beforeMs);
  }
  for (const [name, timesMs] of Object.entries({ clock: clockMs, processor: processorMs })) {
    figure(`Search, median of ${timesMs.length} keys, ${name} time`, percentile(timesMs, 50), 'ms');
    figure(
      `Search, slowest key, ${name} time`,
      Math.max(...timesMs),
      'ms',
      BANK_COUNT <= USUAL_BANK_COUNT ? SEARCH_LIMIT_MS : undefined,
    );
  }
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
