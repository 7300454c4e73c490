import type { Browser } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium } from '../../../harness/browser/session';
import { Wine } from '../../windows/wine';
import { WindowsStudio } from './studio';

/** Gives the tests of a file one Wine and one Chromium, and each a studio. */
export function useWindowsStudio(): (body: (studio: WindowsStudio, wine: Wine) => Promise<void>) => Promise<void> {
  let wine: Wine;
  let browser: Browser;
  beforeAll(async () => {
    wine = new Wine({ dpi: 144 });
    browser = await launchChromium();
  });
  afterAll(async () => {
    wine.stop();
    await browser.close();
  });
  return async (body) => {
    const studio = new WindowsStudio(wine);
    studio.runtime.browser = browser;
    await studio.start();
    try {
      await body(studio, wine);
    } finally {
      await studio.stop();
    }
  };
}
