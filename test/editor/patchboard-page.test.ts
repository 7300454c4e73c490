import assert from 'node:assert/strict';
import { test } from 'vitest';
import type { Page } from 'playwright-core';
import { createEngine } from '../../lib/engine/node';
import { STARTING_BOARDS } from '../../lib/patchboard/boards';
import { axeFindings, hear, midiIn, untilSilent, useBrowser } from '../support/browser';
import {
  button,
  centreOf,
  drag,
  heardHarmonics,
  initVoice,
  slider,
  typeValue,
  untilValue,
  valueOf,
} from './editor-page';

const withEditor = useBrowser();
const openPage = (page: Page) => page.getByRole('tab', { name: 'Patchboard' }).click();
const hole = (page: Page, pin: string) => page.locator(`[data-param="patchboard.pin.${pin}"]`);
const untilPin = (page: Page, pin: string, kind: string) =>
  hole(page, pin)
    .and(page.locator(`[aria-label$=": ${kind} pin"]`))
    .waitFor();
const untilCurrent = (page: Page, name: string, pressed = true) =>
  page.getByRole('button', { name, exact: true, pressed }).waitFor();
const untilLamp = (page: Page, state: string) =>
  page.getByRole('tab', { name: `Patchboard ${state}`, exact: true }).waitFor();

test('a starting board is one click, is heard, shows on every page and is one step to undo', () =>
  withEditor(async (page) => {
    await initVoice(page);
    await openPage(page);
    await untilLamp(page, 'off');
    assert.deepEqual(await heardHarmonics(page), [1]);

    await button(page, 'Ring modulation').click();
    await untilCurrent(page, 'Ring modulation');
    const carrier = slider(page, 'BOARD OSC 1 FREQUENCY');
    await typeValue(carrier, '1320');
    await untilCurrent(page, 'Ring modulation', false);
    // 1320 Hz less and plus 440 Hz. The third harmonic is the carrier itself, which leaks through.
    assert.deepEqual(
      (await heardHarmonics(page)).filter((harmonic) => harmonic !== 3),
      [2, 4],
    );

    await page.keyboard.press('Control+z');
    await untilCurrent(page, 'Ring modulation');
    await page.getByRole('tab', { name: 'Voice' }).click();
    await untilLamp(page, 'on');
    await page.keyboard.press('Control+z');
    await untilLamp(page, 'off');
    await openPage(page);
    await untilPin(page, 'input1.filter', 'white');
    await untilValue(carrier, 6);
    assert.deepEqual(await heardHarmonics(page), [1]);

    for (const { name } of STARTING_BOARDS) {
      await button(page, name).click();
      await untilCurrent(page, name);
    }
  }));

test('pins are put in, moved and taken out by mouse and by keyboard, and the meter follows', () =>
  withEditor(async (page) => {
    const { keyboard } = page;
    const oscillator = page.getByRole('region', { name: 'Oscillator 1' });
    await openPage(page);
    await page.getByRole('switch', { name: 'BOARD ON/OFF' }).click();
    await button(page, 'Clear').click();
    await page.getByText('Nothing reaches an output').waitFor();
    await oscillator.getByText('idle').waitFor();

    await hole(page, 'trapezoid.filterFrequency').hover();
    await page.locator('.status-line').getByText('Trapezoid to filter frequency').waitFor();
    await hole(page, 'osc1Sine.output1').click();
    await untilPin(page, 'osc1Sine.output1', 'white');
    await hear(page);
    await page.getByText('do not reach an output').waitFor();
    await oscillator.getByText('idle').waitFor({ state: 'detached' });

    const [from, to] = [await centreOf(hole(page, 'osc1Sine.output1')), await centreOf(hole(page, 'osc1Sine.meter'))];
    await drag(hole(page, 'osc1Sine.output1'), to.x - from.x, 0);
    await untilPin(page, 'osc1Sine.meter', 'white');
    await untilSilent(page);
    await keyboard.press('Shift+ArrowRight');
    await untilPin(page, 'osc1Sine.meter', 'no');
    await hear(page);

    await keyboard.press('Home');
    await keyboard.press('Enter');
    // The sine's 1.5 V peak at level 5, and then a quarter of it.
    await untilValue(page.getByRole('meter'), 0.27);
    await keyboard.press('Enter');
    await untilValue(page.getByRole('meter'), 0.07);
    await keyboard.press('Shift+ArrowRight');
    await untilPin(page, 'osc1Sine.output2', 'green');
    await untilPin(page, 'osc1Sine.output1', 'white');
    await untilValue(page.getByRole('meter'), 0);
    await keyboard.press('Control+z');
    await untilPin(page, 'osc1Sine.meter', 'green');
    await untilPin(page, 'osc1Sine.output2', 'no');
    await keyboard.press('ArrowLeft');
    await keyboard.press('Delete');
    await untilPin(page, 'osc1Sine.output1', 'no');
    await keyboard.press('Control+End');
    await keyboard.press('Shift+Enter');
    await untilPin(page, 'reverb.output2Level', 'green');
    assert.equal(await page.locator('[role=grid] [tabindex="0"]').count(), 1);
  }));

test('the joystick follows the pointer, the arrows and a learnt controller, and a drag is one step', () =>
  withEditor(
    async (page) => {
      await openPage(page);
      const pad = slider(page, 'Joystick');
      const [x, y] = ['X', 'Y'].map((axis) => slider(page, `BOARD JOYSTICK ${axis} POSITION`));
      const start = await centreOf(pad);
      await drag(pad, 30, 20);
      const handle = await centreOf(pad.locator('.handle'));
      assert.ok(Math.hypot(handle.x - start.x - 30, handle.y - start.y - 20) < 1.5);
      assert.ok((await valueOf(x)) > 30 && (await valueOf(y)) < -20);
      await page.keyboard.press('Control+z');
      await untilValue(x, 0);
      await untilValue(y, 0);

      await pad.press('ArrowUp');
      await pad.press('Shift+ArrowLeft');
      await untilValue(y, 5);
      await untilValue(x, -1);
      await pad.dblclick();
      await untilValue(y, 0);

      await pad.click({ button: 'right' });
      await page.getByRole('menuitem', { name: 'MIDI learn Y' }).click();
      await midiIn(page, [[0xb0, 20, 1]]);
      await page.getByText('CC 20 now moves').waitFor();
      await midiIn(page, [[0xb0, 20, 127]]);
      await untilValue(y, 100);
      assert.equal(await valueOf(x), 0);
    },
    { midi: { permission: 'granted' } },
  ));

test('every parameter has one control, the trapezoid follows its knobs, and axe finds nothing serious', () =>
  withEditor(async (page) => {
    await openPage(page);
    const shown = await page.locator('main [data-param]').evaluateAll((all) => all.map((one) => one.dataset.param));
    const keys = createEngine().params.map(({ key }) => key);
    assert.deepEqual(shown.sort(), keys.filter((key) => key.startsWith('patchboard.')).sort());

    const peakAt = async () => parseFloat((await page.locator('main polyline').getAttribute('points')).split(' ')[1]);
    const before = await peakAt();
    await typeValue(slider(page, 'BOARD ENVELOPE ATTACK'), '500 ms');
    await page.getByRole('img', { name: 'rises in 500 ms, and ends 425 ms after' }).waitFor();
    assert.ok((await peakAt()) > 2 * before);

    await button(page, 'Chopper').click();
    assert.deepEqual(await axeFindings(page), []);
  }));
