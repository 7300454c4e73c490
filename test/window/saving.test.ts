// Saving and recovering in the plugin's own editor.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { until } from '../../harness/window/desktop';
import { control } from '../../harness/window/inspector';
import { createEngine, engineModule } from '../../lib/engine/node';
import { loadPreset, readPreset } from '../../lib/preset';
import { madeUpBank } from '../browser/made-up-bank';
import { bankMessages, join as joinBytes } from '../support/dumps';
import { useStudio } from './use-studio';

const withStudio = useStudio();
const DEPTH = 'voice1.m1.depth';

async function type({ desktop }, text) {
  await desktop.xdotool('type', text);
  await desktop.xdotool('key', 'Return');
}

async function setDepth(studio, page, value) {
  await page.click(control(DEPTH));
  await page.until(`document.hasFocus() && document.activeElement.dataset.param === "${DEPTH}"`);
  await studio.desktop.xdotool('key', 'Return');
  await page.until('document.activeElement.matches("input")');
  await type(studio, String(value));
  await until('the edit', () => studio.plugin.get(DEPTH) === value);
}

test('Ctrl+S writes a preset to disk, and says so when it cannot', () =>
  withStudio('vst3', {}, async (studio) => {
    const page = await studio.open();
    await setDepth(studio, page, 33);
    rmSync(studio.library, { recursive: true });
    writeFileSync(studio.library, 'in the way');
    await studio.desktop.xdotool('key', 'ctrl+s');
    await page.shows('Save preset');
    await type(studio, 'Next project');
    await page.shows('Nothing was saved.');

    rmSync(studio.library);
    mkdirSync(studio.library);
    await studio.desktop.xdotool('key', 'Return');
    await page.shows('Saved Next project');
    assert.deepEqual(readdirSync(studio.library), ['Next project.foldline']);
    const engine = createEngine();
    loadPreset(engine, readPreset(readFileSync(join(studio.library, 'Next project.foldline')), engineModule));
    assert.equal(engine.getParam(DEPTH), 33);
  }));

test('what MIDI replaces while the editor is closed comes back from the saved project', async () => {
  let state;
  await withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    await setDepth(studio, page, 32);
    await page.click('[aria-label="Write, export or recover"]');
    await page.click('[role=menuitem]', 'Write the voice');
    await page.shows('VZ slot cannot keep');
    await studio.desktop.xdotool('type', 'mine');
    // The dialog changes its height with what it says, so each step waits for that.
    await page.until('document.activeElement.value === "mine"');
    await page.click('dialog button', 'Internal');
    await page.shows('Internal has no free slot');
    await page.click('#write-slot-0');
    await page.shows('This replaces');
    await page.click('dialog button', 'Replace');
    await until('the write', () => studio.plugin.text('part1.voice', 0).includes('MINE'));
    await setDepth(studio, page, 33);
    const { helper } = studio;
    studio.plugin.editor('destroy');
    await studio.untilGone(helper);
    for (const { voice, operation } of ['ONE', 'TWO', 'THREE'].map((prefix) => madeUpBank(prefix))) {
      studio.play({ sysex: joinBytes(...bankMessages(voice, operation)) });
      for (let program = 0; program < 20; program++)
        studio.play({ param: DEPTH, value: program }, { midi: [0xc0, program, 0] });
    }
    state = studio.plugin.save();
  });
  await withStudio('clap', {}, async (studio) => {
    assert(studio.plugin.load(state));
    const page = await studio.open();
    const recovered = join(studio.library, 'Recovered from Internal.json');
    await until('the written voice to reach the folder', () => existsSync(recovered));
    assert.match(readFileSync(recovered, 'utf8'), /"MINE"/);
    await page.click('.recover-button button');
    await page.find('li[aria-label=MINE]');
    await page.evaluate(`document.querySelector('li[aria-label=MINE]').scrollIntoView()`);
    await page.click('li[aria-label=MINE] button', 'Bring back');
    await until('the edit to come back', () => studio.plugin.get(DEPTH) === 33);
  });
});
