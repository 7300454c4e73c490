import assert from 'node:assert/strict';
import { test } from 'vitest';
import { withName } from '../../lib/files';
import { fileOf, madeUpBank } from '../browser/made-up-bank';
import { axeFindings, hear, midiIn, untilSilent, useBrowser } from '../support/browser';
import { button, drag, initVoice, slider, typeValue, untilValue, valueOf } from './editor-page';

const withEditor = useBrowser();
const WITH_MIDI = { midi: { permission: 'granted' } } as const;

test('a knob takes drags, fine drags, the wheel, keys, typed values and a double click', () =>
  withEditor(async (page) => {
    await initVoice(page);
    const rate = slider(page, 'P1 VIBRATO RATE');
    await drag(rate, 0, 40);
    await untilValue(rate, 55);
    await page.keyboard.down('Shift');
    await drag(rate, 0, -40);
    await page.keyboard.up('Shift');
    await untilValue(rate, 58);
    await rate.hover();
    await page.mouse.wheel(0, -100);
    await untilValue(rate, 59);
    assert.match(
      await page.locator('.status-line').innerText(),
      /P1 VIBRATO RATE\s*59 · 3\.0 Hz\s*The speed of the LFO/,
    );
    await rate.press('PageDown');
    await untilValue(rate, 49);
    await page.keyboard.type('12\n');
    await untilValue(rate, 12);
    await typeValue(rate, 'fast');
    await page.getByText('“fast” is not a value for P1 VIBRATO RATE, which runs from 0 to 99.').waitFor();
    assert.equal(await valueOf(rate), 12);
    await rate.dblclick();
    await untilValue(rate, 75);

    await page.keyboard.press('Control+z');
    await untilValue(rate, 12);
    await page.keyboard.press('Control+Shift+z');
    await untilValue(rate, 75);
  }));

test('MIDI learn ties a controller to a control, until it is forgotten', () =>
  withEditor(async (page) => {
    const [depth, delay] = [slider(page, 'P1 TREMOLO DEPTH'), slider(page, 'P1 TREMOLO DELAY')];
    for (const [control, controller] of [
      [depth, 20],
      [delay, 21],
    ] as const) {
      await button(page, 'MIDI learn').click();
      await control.click();
      await midiIn(page, [[0xb0, controller, 1]]);
      await page.getByText(`CC ${controller} now moves`).waitFor();
      await button(page, 'Dismiss').click();
    }
    await midiIn(page, [[0xb0, 20, 127]]);
    await untilValue(depth, 99);

    await depth.click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Forget CC 20' }).click();
    await midiIn(page, [
      [0xb0, 20, 0],
      [0xb0, 21, 127],
    ]);
    await untilValue(delay, 99);
    assert.equal(await valueOf(depth), 99);
  }, WITH_MIDI));

test('it can be edited and played with the keyboard alone', () =>
  withEditor(async (page) => {
    const { keyboard } = page;
    const moveTo = async (key: string, name: string) => {
      for (let presses = 0; presses < 20; presses++) {
        await keyboard.press(key);
        if (await page.evaluate((wanted) => document.activeElement?.closest(`[aria-label="${wanted}"]`) != null, name))
          return;
      }
      assert.fail(`${key} never reaches ${name}.`);
    };
    const isChecked = (group: string, option: string) =>
      page.getByRole('radiogroup', { name: group }).getByRole('radio', { name: option, checked: true }).waitFor();

    await button(page, 'Init voice').press('Enter');
    await slider(page, 'VOLUME').focus();
    await moveTo('Tab', 'P1 LINE A MODE');
    await keyboard.press('ArrowDown');
    await isChecked('P1 LINE A MODE', 'RING');
    await moveTo('ArrowRight', 'P1 M2 WAVE FORM: SINE');
    await keyboard.press('Enter');
    await keyboard.press('End');
    await keyboard.press('ArrowUp');
    await keyboard.press('ArrowUp');
    await keyboard.press('Enter');
    await moveTo('ArrowRight', 'Edit M2');
    await keyboard.press('Space');
    await isChecked('P1 M2 WAVE FORM', 'SAW5');

    await keyboard.press('ArrowLeft');
    await keyboard.press('Shift+F10');
    await page.getByRole('menuitem', { name: 'Type a value' }).press('Enter');
    await keyboard.type('88\n');
    await untilValue(slider(page, 'P1 M2 ENV DEPTH'), 88);

    await keyboard.down('h');
    await page.locator('.keyboard .down[data-key="69"]').waitFor();
    await hear(page);
    await keyboard.up('h');
    await untilSilent(page);
  }));

test('names from a dump are text, and a voice can be renamed', () =>
  withEditor(async (page) => {
    const bank = madeUpBank();
    bank.voice[0] = withName('voice', bank.voice[0]!, '<img src=x>');
    await midiIn(page, [fileOf('bank.syx', bank).bytes]);
    await page.getByRole('button', { name: /^Program:.*<img src=x>/ }).click();
    await page.getByRole('option', { name: /^<img src=x>.*Internal A-1/, selected: true }).waitFor();
    assert.equal(await page.locator('img').count(), 0);
    await page.getByRole('option', { name: /^TEST 8 .*Internal B-1/ }).dblclick();
    await untilValue(slider(page, 'P1 M1 ENV DEPTH'), 91);

    await page.getByRole('textbox', { name: 'Voice name' }).fill('flûte à bec');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: /^Program:.*B-1 FLUTE A BEC Edited/i }).waitFor();
  }, WITH_MIDI));

test('axe finds nothing serious in any view, menu or dialog', () =>
  withEditor(async (page) => {
    const findings = await axeFindings(page);
    for (const view of ['PITCH ENVELOPE', 'ENVELOPE RATES']) {
      await page.getByRole('radio', { name: view }).click();
      findings.push(...(await axeFindings(page, '.detail')));
    }
    for (const opener of [button(page, 'Help'), page.getByRole('button', { name: /^Program:/ })]) {
      await opener.click();
      findings.push(...(await axeFindings(page, 'dialog')));
      await page.keyboard.press('Escape');
      await opener.and(page.locator(':focus')).waitFor();
    }
    assert.deepEqual(findings, []);
  }));
