import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { DB_PER_LEVEL_STEP, LFO_HZ_PER_UNIT } from '../../dsp/laws/calibration';
import { readCalibration, writeCalibration } from '../../lib/calibration/file';
import { lawsWith, MEASURED } from '../../lib/calibration/record';
import { readSong } from '../../lib/midi/song';
import { axeFindings, downloaded, dropFiles, midiOut, reload, screenshot, useBrowser } from '../support/browser';
import { assertNear } from '../support/measure';
import { playKit, recorded, wavFile } from '../validate/support';
import { button, initVoice } from './editor-page';

const withEditor = useBrowser();
const OWN = {
  name: '<b>Mine</b>',
  laws: lawsWith(MEASURED.laws, { DB_PER_LEVEL_STEP: 0.6, LFO_HZ_PER_UNIT: 0.052, AMP_SLOPE_STEPS_PER_SECOND: 0.3 }),
};

const notice = (page) => page.getByText('older laws');
const row = (page) => page.getByRole('group', { name: 'Calibration', exact: true });
const undo = (page) => page.keyboard.press('Control+z');
const untilRate = (page, text) =>
  page.locator(`[data-param="voice1.vibrato.rate"][aria-valuetext$="${text}"]`).waitFor();

async function showSettings(page) {
  await page.getByRole('tab', { name: 'Performance' }).click();
  await page.getByRole('radio', { name: 'SETTINGS AND TUNING' }).click();
}

test("a first release's project is told once, and updated with one click that can be undone", () =>
  withEditor(async (page) => {
    const state = gunzipSync(readFileSync(new URL('../compatibility/state-1.gz', import.meta.url)));
    assert.equal(await notice(page).count(), 0);
    await page.evaluate(async (base64) => {
      const request = indexedDB.open('foldline');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction('workspaces', 'readwrite');
      transaction.objectStore('workspaces').put(
        Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
        1,
      );
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      request.result.close();
    }, state.toString('base64'));
    await reload(page);
    await notice(page).waitFor();
    await showSettings(page);
    await screenshot(page, 'older-laws');
    await button(page, 'Update').click();
    await button(row(page), 'Measured').waitFor();
    await undo(page);
    await button(row(page), 'First release').waitFor();
    assert.equal(await notice(page).count(), 0);

    await reload(page);
    await showSettings(page);
    await button(row(page), 'First release').waitFor();
    assert.equal(await notice(page).count(), 0);
    await button(page, 'Update calibration').click();
    await button(row(page), 'Measured').waitFor();
  }));

test('a dropped calibration changes what the editor shows and can be saved again, and a faulty one changes nothing', () =>
  withEditor(async (page) => {
    const bytes = writeCalibration(OWN);
    await initVoice(page);
    await dropFiles(page, {
      name: 'bad.json',
      bytes: Buffer.from(Buffer.from(bytes).toString().replace('0.6,', '6,')),
    });
    await page.getByText('DB_PER_LEVEL_STEP must be a number from 0.25 to 1, not 6').waitFor();
    await untilRate(page, '6.0 Hz');
    await dropFiles(page, { name: 'own.json', bytes });
    await untilRate(page, '12.0 Hz');
    await undo(page);
    await untilRate(page, '6.0 Hz');

    await page.getByRole('tab', { name: 'Library' }).click();
    const outline = page.locator('.sound-outline polyline').first();
    const before = await outline.getAttribute('points');
    await dropFiles(page, { name: 'own.json', bytes });
    await outline.and(page.locator(`:not([points="${before}"])`)).waitFor();
    await undo(page);
    await outline.and(page.locator(`[points="${before}"]`)).waitFor();

    await showSettings(page);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Load calibration').click()]);
    await chooser.setFiles({ name: 'own.json', mimeType: 'application/json', buffer: Buffer.from(bytes) });
    await button(row(page), OWN.name).waitFor();
    assert.deepEqual((await downloaded(page, () => button(page, 'Save calibration').click())).bytes, bytes);
    await button(page, 'Reset calibration').click();
    await button(row(page), 'Measured').waitFor();
  }));

test('the guide plays and saves the kit, and turns its recording into a calibration', () =>
  withEditor(
    async (page) => {
      await showSettings(page);
      await button(page, 'Measure a VZ').click();
      await page.getByLabel('MIDI channel').selectOption('3');
      const song = readSong((await downloaded(page, () => button(page, 'Save as a MIDI file').click())).bytes);
      await button(page, 'Play the kit').click();
      await page.getByText('no MIDI output is chosen').waitFor();
      await page.getByLabel('Output', { exact: false }).last().selectOption('VZ');
      await button(page, 'Play the kit').click();
      const sent = await midiOut(page, 7);
      await screenshot(page, 'guide');
      await button(page, 'Stop').click();
      await button(page, 'Play the kit').waitFor();
      sent.slice(0, 7).forEach(({ port, bytes, timeMs }, i) => {
        assert.deepEqual([port, bytes], ['VZ', Array.from(song.events[i].message)]);
        assertNear(timeMs - sent[0].timeMs, 1000 * (song.events[i].seconds - song.events[0].seconds), 0.01, 'the time');
      });
      const statuses = [...sent, ...(await midiOut(page, 0))].map(({ bytes }) => bytes[0]);
      assert.equal(statuses.filter((it) => it === 0x92).length, statuses.filter((it) => it === 0x82).length);

      await dropFiles(page, { name: 'song.mp3', bytes: Buffer.from('ID3') });
      await page.getByText('song.mp3: It is not a WAV file').waitFor();
      const take = recorded(playKit(song, OWN, { channel: 3, rate: 11025 }));
      await dropFiles(page, { name: 'My VZ.wav', bytes: wavFile(take, { bits: 16, channels: 1 }) });
      await page.getByRole('img', { name: 'Plot of SHAPER_DEPTH_RADIANS' }).waitFor();
      await screenshot(page, 'guide-result');
      assert.deepEqual(await axeFindings(page, 'dialog'), []);
      const { laws } = readCalibration(
        (await downloaded(page, () => button(page, 'Save the calibration').click())).bytes,
      );
      for (const constant of [DB_PER_LEVEL_STEP, LFO_HZ_PER_UNIT])
        assertNear(laws.of(constant) / OWN.laws.of(constant), 1, 0.01, constant.key);
      await button(page, 'Use it').click();
      await button(row(page), 'My VZ').waitFor();
      assert.equal(await page.locator('.file-drop').count(), 0);
    },
    { midi: { permission: 'granted' } },
  ));
