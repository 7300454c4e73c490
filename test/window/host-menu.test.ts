// The host's entries in a control's menu, in the real window.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { FORMATS, Habit, paramId } from '../../harness/plugin/plugin';
import { until } from '../../harness/window/desktop';
import { control } from '../../harness/window/inspector';
import { assertNear } from '../support/measure';
import { useStudio } from './use-studio';

const withStudio = useStudio();
const RIGHT_BUTTON = 3;
const ITEMS = `[...document.querySelectorAll('.menu button')].map((item) =>
  [item.textContent, item.getAttribute('aria-checked'), item.getAttribute('aria-disabled')])`;

for (const format of FORMATS) {
  test(`${format}: the host's entries follow ours, and a choice reaches the host`, () =>
    withStudio(format, {}, async (studio) => {
      const page = await studio.open();
      await studio.desktop.click(await page.find(control('brightness')), RIGHT_BUTTON);
      await page.find('.menu button', 'MIDI learn');
      assert.deepEqual((await page.evaluate(ITEMS)).slice(-3), [
        ['Show automation', null, 'false'],
        ['Modulate › LFO <b>', 'true', 'false'],
        ['Clear automation', null, 'true'],
      ]);
      await page.click('.menu button', 'LFO');
      const { id, value } = await until('the choice', () => studio.told('menuChoice')[0]);
      assert.deepEqual([id, value], [paramId('brightness'), 12]);
    }));

  test(`${format}: a host that keeps its entries shows its own menu at the pointer, in a scaled window`, () =>
    withStudio(format, {}, async (studio) => {
      studio.plugin.changeHabits([Habit.KeepsMenuItems]);
      const page = await studio.open({ scale: 1.25 });
      const pointer = await page.find(control('volume'));
      await studio.desktop.click(pointer, RIGHT_BUTTON);
      await page.click('.menu button', 'Host menu');
      const { id, frame: x, value: y } = await until('the menu', () => studio.told('menuPopup')[0]);
      assert.equal(id, paramId('volume'));
      assertNear(Math.hypot(x - pointer.x, y - pointer.y), 0, 4, 'the distance in pixels');
    }));
}
