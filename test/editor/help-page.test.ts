// Help shows the manual. The session fails on any request that leaves the page's origin.
import { expect, test } from 'vitest';
import { axeFindings, screenshot, useBrowser } from '../support/browser';

const withEditor = useBrowser();

const openHelp = (page) => page.getByRole('button', { name: 'Help' }).click();
const chapter = (page, name) => page.getByRole('article', { name, exact: true });
const contents = (page) => page.getByRole('navigation', { name: 'Contents' }).getByRole('link');

test('Help opens at the page that is showing, with its picture and the shortcuts, and needs no network', () =>
  withEditor(async (page) => {
    await page.context().setOffline(true);
    const tabs = await page.getByRole('tablist', { name: 'Pages' }).getByRole('tab').all();
    expect(tabs.length).toBeGreaterThan(4);
    for (const tab of tabs) {
      const title = (await tab.textContent()).trim();
      await tab.click();
      await openHelp(page);
      const picture = chapter(page, title).getByRole('img').first();
      expect(await picture.evaluate((image) => image.decode().then(() => image.naturalWidth))).toBeGreaterThan(700);
      expect(await page.getByRole('dialog').innerText()).toContain('Ctrl + Z, Ctrl + Shift + Z');
      await page.keyboard.press('Escape');
    }
  }));

test('links lead to their headings and Back returns, in the smallest window, and the page goes nowhere', () =>
  withEditor(
    async (page) => {
      const [address, historyLength] = [page.url(), await page.evaluate('history.length')];
      await openHelp(page);
      await screenshot(page, 'help');
      expect(
        await page
          .getByRole('dialog')
          .evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]),
      ).toEqual([0, 0]);
      await contents(page).first().click();
      const start = chapter(page, 'Start here');
      const link = start.getByRole('link', { name: 'Problems and limits' });
      await link.click({ button: 'middle' });
      const scrollTop = await start.evaluate((it) => it.scrollTop);
      expect(scrollTop).toBeGreaterThan(0);
      await link.press('Enter');

      // What lies outside the manual is named, not linked.
      const problems = chapter(page, 'Problems and limits');
      expect(await problems.innerText()).toContain('(docs/development/fidelity.md)');
      await problems.getByRole('link', { name: 'shaper' }).click();
      const voice = chapter(page, 'Voice');
      const heading = await voice.getByRole('heading', { name: 'What a line does' }).boundingBox();
      expect(Math.abs(heading.y - (await voice.boundingBox()).y)).toBeLessThan(2);

      await page.getByRole('button', { name: 'Back' }).click({ clickCount: 2 });
      expect(await start.evaluate((it) => it.scrollTop)).toBe(scrollTop);
      await screenshot(page, 'help-start');
      expect([page.url(), await page.evaluate('history.length')]).toEqual([address, historyLength]);
      expect(page.context().pages()).toHaveLength(1);
    },
    { viewport: { width: 960, height: 600 } },
  ));

test('every chapter fits its column, and axe finds nothing serious in it', () =>
  withEditor(async (page) => {
    await openHelp(page);
    const findings = await axeFindings(page, 'dialog');
    for (const link of await contents(page).all()) {
      await link.click();
      const article = chapter(page, await link.innerText());
      expect(await article.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
      findings.push(...(await axeFindings(page, 'dialog article')));
    }
    expect(findings).toEqual([]);
  }));
