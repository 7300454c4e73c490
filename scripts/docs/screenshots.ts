// npm run screenshots: takes the manual's picture of each page of the editor, from the browser version.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { startSession } from '../../harness/browser/session';
import { ROOT } from '../../installer/shell';
import { chapterNameOf } from '../../ui/help/chapters';

/** The pictures travel inside the plugins, so they are no finer than Help shows them. */
const PICTURE = { format: 'webp', quality: 40, clip: { x: 0, y: 0, width: 1280, height: 800, scale: 0.625 } } as const;

/** What makes a page worth looking at, where a new instance does not. Each is undone afterwards. */
const SCENES: Partial<Record<string, (page: Page) => Promise<void>>> = {
  async performance(page) {
    await page.locator('header [data-param="settings.mode"]').click();
    await page.getByRole('menuitemradio', { name: 'OPERATION MEMORY' }).click();
  },
  async effects(page) {
    for (const name of ['CHORUS', 'DELAY', 'REVERB'])
      await page.getByRole('switch', { name: `${name} ON/OFF` }).click();
  },
  patchboard: (page) => page.getByRole('button', { name: 'Filter sweep' }).click(),
};

async function photograph(page: Page): Promise<void> {
  // Playwright's own screenshots have no WebP.
  const devTools = await page.context().newCDPSession(page);
  for (const tab of await page.getByRole('tablist', { name: 'Pages' }).getByRole('tab').all()) {
    const name = chapterNameOf((await tab.innerText()).trim());
    await tab.click();
    await SCENES[name]?.(page);
    await page.getByRole('heading', { level: 1 }).click();
    // Some pages work their curves out after they appear.
    await page.waitForTimeout(3000);
    const bytes = Buffer.from((await devTools.send('Page.captureScreenshot', PICTURE)).data, 'base64');
    const path = `docs/manual/images/${name}.webp`;
    writeFileSync(join(ROOT, path), bytes);
    console.log(`${path}: ${bytes.length} bytes`);
    const undo = page.getByRole('button', { name: /^Undo/ }).first();
    while (await undo.isEnabled()) await undo.click();
  }
}

const session = await startSession();
try {
  await session.withEditor(photograph);
} finally {
  await session.close();
}
