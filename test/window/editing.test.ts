// Edits and keys between the real window and the host.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { SINE, voiceDump } from '../plugin/fixtures';
import { madeUpBank, fileOf } from '../browser/made-up-bank';
import { FORMATS, Habit, paramId } from '../../harness/plugin/plugin';
import { TimerSource } from '../../harness/plugin/plugin-session';
import { until } from '../../harness/window/desktop';
import { control } from '../../harness/window/inspector';
import { useStudio } from './use-studio';

const withStudio = useStudio();
const edits = (studio) => studio.reports.filter(({ kind }) => kind === 'gesture' || kind === 'recordedParam');

async function dragVolumeDown(studio, page) {
  await studio.desktop.startDrag(await page.find(control('volume')), 0, 40);
  await until('the volume to fall', () => studio.plugin.get('volume') < -1);
  await studio.desktop.release();
}

async function assertOneGesture(studio, page) {
  await until('the gesture to end', () => studio.told('gesture').length === 2);
  const kinds = edits(studio).map(({ kind, value }) => (kind === 'gesture' ? ['end', 'begin'][value] : 'value'));
  assert.match(kinds.join(' '), /^begin( value)+ end$/);
  assert(edits(studio).every(({ id }) => id === paramId('volume')));
  await page.showsValue('volume', studio.plugin.get('volume'));
}

for (const format of FORMATS) {
  test(`${format}: the editor follows the host without an echo, and a drag is one gesture`, () =>
    withStudio(format, {}, async (studio) => {
      const page = await studio.open();
      studio.play({ param: 'brightness', value: 37.5 });
      await page.showsValue('brightness', 37.5);
      assert.deepEqual([...edits(studio), ...studio.told('dirty')], []);

      studio.play({ sysex: voiceDump(madeUpBank('DUMP').voice[3]) });
      await page.shows('DUMP 3');
      studio.play({ sysex: fileOf('bank.syx', madeUpBank()).bytes }, { midi: [0xc0, 21] });
      await page.shows('TEST 21');
      studio.play({ midi: [0x90, 61, 100] });
      await page.until(`document.querySelector('[data-key="61"].down')`);
      assert.deepEqual(edits(studio), []);

      await dragVolumeDown(studio, page);
      await assertOneGesture(studio, page);
    }));

  test(`${format}: editing, loading and saving work while process is never called`, () =>
    withStudio(format, { processes: false }, async (studio) => {
      const page = await studio.open();
      const untouched = studio.plugin.save();
      await dragVolumeDown(studio, page);
      await assertOneGesture(studio, page);
      const [edited, volume] = [studio.plugin.save(), studio.plugin.get('volume')];
      studio.reports = [];
      studio.plugin.load(untouched);
      await page.showsValue('volume', 0);
      studio.plugin.load(edited);
      await page.showsValue('volume', volume);
      studio.plugin.set({ attack: -20 });
      await page.showsValue('attack', -20);
      assert.deepEqual([...edits(studio), ...studio.told('dirty')], []);
    }));

  test(`${format}: the space bar is the host's after a click on a control, and types in a text field`, () =>
    withStudio(format, {}, async (studio) => {
      const page = await studio.open();
      await page.click(control('volume'));
      await page.until('document.hasFocus() && document.activeElement.dataset.param === "volume"');
      await studio.desktop.xdotool('key', 'space');
      await until('the host to get the key', () => studio.frame.keys().length > 0);

      await studio.desktop.xdotool('key', 'Return');
      await page.until('document.activeElement.matches("input")');
      await studio.desktop.xdotool('type', '--', '-12 dB');
      await page.until('document.activeElement.value === "-12 dB"');
      await studio.desktop.xdotool('key', 'Return');
      await until('the typed value', () => studio.plugin.get('volume') === -12);

      await studio.desktop.xdotool('key', 'F5');
      await until('the host to get the key', () => studio.frame.keys().includes('F5'));
      assert.deepEqual(studio.frame.keys(), ['space', 'F5']);

      await studio.desktop.xdotool('windowfocus', studio.frame.id);
      await page.until('!document.hasFocus()');
    }));

  test(`${format}: closing the editor ends its gesture and its notes`, () =>
    withStudio(format, {}, async (studio) => {
      const page = await studio.open();
      studio.play({ sysex: SINE });
      await page.evaluate('IPlugSendMsg({ msg: "SMMFUI", statusByte: 0x90, dataByte1: 60, dataByte2: 100 })');
      await studio.desktop.startDrag(await page.find(control('brightness')), 0, 40);
      await until('a note and an edit', () => studio.isSounding && studio.told('recordedParam').length > 0);
      studio.plugin.editor('destroy');
      await until('silence', () => !studio.isSounding);
      assert.deepEqual(
        studio.told('gesture').map(({ value }) => value),
        [1, 0],
      );
    }));
}

for (const [format, timers] of [
  ['clap', TimerSource.None],
  ['vst3', TimerSource.Vst3Context],
] as const) {
  test(`${format}: a drag is one gesture where the timer source is ${TimerSource[timers]}`, () =>
    withStudio(format, {}, async (studio) => {
      const page = await studio.open({ timers });
      await dragVolumeDown(studio, page);
      await assertOneGesture(studio, page);
    }));
}

test('clap: a host whose event list is full hears the end of the gesture later, and rereads the value', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    await page.evaluate('IPlugSendMsg({ msg: "BPCFUI", paramIdx: 0 })');
    await until('the gesture to begin', () => studio.told('gesture').length === 1);
    studio.plugin.changeHabits([Habit.FullOutput]);
    await page.evaluate(`
      IPlugSendMsg({ msg: "SPVFUI", paramIdx: 0, value: 0.5 });
      IPlugSendMsg({ msg: "EPCFUI", paramIdx: 0 });
      IPlugSendMsg({ msg: "SMMFUI", statusByte: 0x90, dataByte1: 60, dataByte2: 100 })`);
    await until('the note and the notice', () => studio.isSounding && studio.told('dirty').length > 0);
    assert.equal(studio.told('rescanValues').length, 1);
    assert.equal(edits(studio).length, 1);
    studio.plugin.changeHabits([]);
    await until('the gesture to end', () => studio.told('gesture').length === 2);
  }));

for (const format of FORMATS) {
  test(`${format}: a plugin that is deleted in mid-gesture breaks no rule of the host's`, () =>
    withStudio(format, {}, async (studio) => {
      await (await studio.open()).evaluate('IPlugSendMsg({ msg: "BPCFUI", paramIdx: 0 })');
      await until('the gesture to begin', () => studio.told('gesture').length === 1);
      const { helper } = studio;
      studio.stopTicking();
      assert.doesNotThrow(() => studio.plugin.close());
      await studio.untilGone(helper);
    }));
}

test('vst3: a host without a run loop hears of the edits when the editor closes', () =>
  withStudio('vst3', {}, async (studio) => {
    await dragVolumeDown(studio, await studio.open({ timers: TimerSource.None }));
    assert.deepEqual(studio.reports, []);
    studio.plugin.editor('destroy');
    studio.tick();
    assert.deepEqual(
      studio.reports.map(({ kind }) => kind),
      ['rescanValues', 'dirty'],
    );
  }));

test('vst3: the editor follows a host that has paused its blocks', () =>
  withStudio('vst3', {}, async (studio) => {
    const page = await studio.open();
    studio.processes = false;
    studio.plugin.set({ release: 55 });
    await page.showsValue('release', 55);
  }));
