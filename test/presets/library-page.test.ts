// The built-in sounds on the Library page, in Chromium.
import { test } from 'vitest';
import { VOICES } from '../../presets';
import { button, chooseFromMenu, expectNames, openLibrary, tile } from '../browser/library-page';
import { fileOf, madeUpBank } from '../browser/made-up-bank';
import { dropFiles, screenshot, useBrowser } from '../support/browser';

const withEditor = useBrowser();
const namesOf = (voices) => voices.map(({ name }) => name);

test('they come back after a bank has replaced them, and can be filtered by category', () =>
  withEditor(async (page) => {
    await dropFiles(page, fileOf('test.syx', madeUpBank()));
    await openLibrary(page);
    await expectNames(page, 'TEST 0');
    await chooseFromMenu(page, 'Built-in…', /^Internal/);
    await expectNames(page, ...namesOf(VOICES));
    await tile(page, 'QUILL').getByText('Clav', { exact: true }).waitFor();
    await screenshot(page, 'built-in-sounds');

    await button(page, 'All categories').click();
    await page.getByRole('menu').getByText('Mallet').click();
    await expectNames(page, ...namesOf(VOICES.filter(({ category }) => category === 'Mallet')));
  }));
