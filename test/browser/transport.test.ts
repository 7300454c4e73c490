// What the browser version adds to the editor: sound, Web MIDI and storage.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { test } from 'vitest';
import { createEngine, engineModule } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { singleItem } from '../../lib/files';
import { toMessages } from '../../lib/files/write/messages';
import {
  dropFiles,
  hear,
  midiIn,
  midiOut,
  openTab,
  peakOf,
  plugMidi,
  reload,
  untilSilent,
  useBrowser,
} from '../support/browser';
import { ROOT } from '../../harness/paths';
import {
  button,
  chooseFromMenu,
  expectNames,
  hearAudition,
  notice,
  openLibrary,
  renameTo,
  shelf,
  tile,
} from './library-page';
import { fileOf, madeUpBank } from './made-up-bank';

const withEditor = useBrowser();
const GRANTED = { midi: { permission: 'granted' } };
const BANK = madeUpBank();
const dumpOf = (item) => toMessages([item], 1, engineModule).messages;

async function choosePort(page, label, port) {
  await button(page, 'MIDI').click();
  await page.getByRole('combobox', { name: label }).selectOption({ label: port });
  await page.keyboard.press('Escape');
}

/** Reads the first workspace, or replaces it. */
function firstWorkspace(page, replacement?) {
  return page.evaluate(
    async (bytes) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const store = (await done(indexedDB.open('foldline')))
        .transaction('workspaces', 'readwrite')
        .objectStore('workspaces');
      if (bytes) await done(store.put(Uint8Array.from(bytes), 1));
      return Array.from(await done(store.get(1)));
    },
    replacement && Array.from(replacement),
  );
}

test('Web MIDI sounds as offline, also after a worklet has failed, and rests when idle', () =>
  withEditor(async (page) => {
    await page.addInitScript(() => {
      globalThis.workletMessages = 0;
      globalThis.AudioWorkletNode = class extends AudioWorkletNode {
        constructor(...args) {
          super(...args);
          globalThis.worklet = this;
          this.port.addEventListener('message', () => globalThis.workletMessages++);
        }
      };
    });
    await page.clock.install();
    await reload(page);
    await button(page, 'MIDI').click();
    await button(page, 'Switch MIDI on').click();
    await plugMidi(page, 'Late');
    const dump = dumpOf(singleItem('voice', BANK.voice[10]));
    const expectOfflineLevel = async () => {
      await midiIn(page, [[0xf8], [0x90, 69, 100]], 'Late');
      const { samples, sampleRate } = await hear(page);
      const events = [{ frame: 0, midi: dump[0] }, ...noteEvents(69, 0, 1e6)];
      const offline = renderEvents(createEngine(sampleRate), events, { frames: 16384 });
      assert.ok(Math.abs(peakOf(samples.subarray(8192)) / peakOf(offline.left.subarray(8192)) - 1) < 0.01);
    };
    await page.waitForFunction(() => Boolean(globalThis.worklet));
    await midiIn(page, dump, 'Late');
    await expectOfflineLevel();
    await page.evaluate(() => globalThis.worklet.onprocessorerror(new Event('processorerror')));
    await untilSilent(page);
    await expectOfflineLevel();

    await midiIn(page, [[0x80, 69, 0]], 'Late');
    await untilSilent(page);
    await page.waitForFunction(() => {
      const {
        workletMessages: count,
        worklet: {
          context: { currentTime },
        },
      } = globalThis;
      if (globalThis.last?.count !== count) globalThis.last = { count, currentTime };
      return count > 0 && currentTime > globalThis.last.currentTime + 1;
    });
    await page.clock.fastForward(31_000);
    await page.waitForFunction(() => globalThis.worklet.context.state === 'suspended');
    await expectOfflineLevel();
  }));

test('a bank comes in with its handshake, and goes out paced and unchanged', () =>
  withEditor(async (page) => {
    await openLibrary(page);
    await chooseFromMenu(page, 'Send bank', 'Whole bank');
    await notice(page, /Nothing was sent, because no MIDI output is chosen/);
    await choosePort(page, 'Output', 'VZ');
    const dump = dumpOf(BANK);
    await midiIn(page, dump);
    await expectNames(page, 'TEST 0');
    assert.deepEqual(
      (await midiOut(page, 1)).map(({ port, bytes }) => [port, bytes]),
      [['VZ', [0xf0, 0x44, 3, 0, 0x70, 0x72, 0xf7]]],
    );

    await midiIn(page, [dump[1].with(20, dump[1][20] ^ 1)]);
    await notice(page, /checksum does not match/);
    assert.deepEqual(
      (await midiOut(page, 1)).map(({ bytes }) => bytes[5]),
      [0x73],
    );

    await reload(page);
    await openLibrary(page);
    await chooseFromMenu(page, 'Send bank', 'Whole bank');
    await page.getByText('This overwrites all 64 voices and 64 operations').waitFor();
    await button(page, 'Cancel').click();
    assert.deepEqual(await midiOut(page, 0), []);
    await page.getByRole('tab', { name: 'Performance' }).click();
    await page.getByRole('radio', { name: 'SETTINGS AND TUNING' }).click();
    await button(page, 'Send Whole bank').click();
    await button(page, 'Send and overwrite').click();
    await page.getByRole('progressbar', { name: 'Sending' }).waitFor();
    const sent = await midiOut(page, 3);
    assert.deepEqual(
      sent.map(({ bytes }) => Uint8Array.from(bytes)),
      dump,
    );
    assert.ok(sent[2].timeMs - sent[1].timeMs > dump[1].length / 3.125);
  }, GRANTED));

test('a bank that comes back through a loop is not taken in', () =>
  withEditor(async (page) => {
    await dropFiles(page, fileOf('test.syx', BANK));
    await openLibrary(page);
    await expectNames(page, 'TEST 0');
    await choosePort(page, 'Output', 'Loop');
    await shelf(page, 'Card 1').click();
    await chooseFromMenu(page, 'Send bank', 'Voices');
    await button(page, 'Send and overwrite').click();
    assert.equal((await midiOut(page, 3)).length, 3);
    await midiIn(page, [[0xc0, 1]], 'Loop');
    await expectNames(page, 'TEST 0', 'TEST 1');
    assert.deepEqual(await midiOut(page, 0), []);
  }, GRANTED));

for (const [permission, explanation] of [
  ['missing', /no Web MIDI/],
  ['denied', /does not allow MIDI/],
  ['no-sysex', /but no SysEx/],
]) {
  test(`with Web MIDI "${permission}" the menu says so, and the instrument plays`, () =>
    withEditor(
      async (page) => {
        await button(page, 'MIDI').click();
        if (permission === 'denied') await button(page, 'Switch MIDI on').click();
        await page.getByText(explanation).waitFor();
        await openLibrary(page);
        await hearAudition(page, button(page, 'Play'));
      },
      { midi: { permission } },
    ));
}

test('work survives a reload at once, and each tab keeps its own while sharing the files', () =>
  withEditor(async (page) => {
    await openLibrary(page);
    const second = await openTab(page.context(), page.url());
    await notice(second, /open in another tab/);
    await openLibrary(second);
    await dropFiles(second, fileOf('second.syx', madeUpBank('SECOND')));
    await shelf(page, 'second').waitFor();
    await dropFiles(page, fileOf('test.syx', BANK));
    await tile(page, 'TEST 1').click();
    await renameTo(page, 'LAST MOMENT');
    for (const [tab, names] of [
      [page, ['TEST 0', 'LAST MOMENT']],
      [second, ['SECOND 0']],
    ]) {
      await reload(tab);
      await openLibrary(tab);
      await expectNames(tab, ...names);
      await shelf(tab, 'test').waitFor();
    }
  }));

test('a stored state that is refused is kept, and new work is saved beside it', () =>
  withEditor(async (page) => {
    const newer = createEngine().saveState().with(4, 200);
    await firstWorkspace(page, newer);
    await reload(page);
    await notice(page, /newer version of Foldline.*It is kept/);
    await openLibrary(page);
    await renameTo(page, 'NEW WORK');
    await reload(page);
    await openLibrary(page);
    await expectNames(page, 'NEW WORK');
    assert.deepEqual(Uint8Array.from(await firstWorkspace(page)), newer);
  }));

test('where the browser stores nothing, the page says so and still loads files', () =>
  withEditor(async (page) => {
    await page.addInitScript(() => {
      indexedDB.open = () => {
        throw new DOMException('Blocked', 'SecurityError');
      };
    });
    await reload(page);
    await notice(page, /will not survive a reload/);
    await dropFiles(page, fileOf('test.syx', BANK));
    await notice(page, /test.syx could not be kept/);
    await openLibrary(page);
    await expectNames(page, 'TEST 0');
  }));

test('the folder plays from any path of a plain server, and its policy bars inline script', async (t) => {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const server = createServer((request, response) => {
    const name = /^\/deep\/er\/([\w.]+)/.exec(request.url)?.[1];
    if (!name) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': types[extname(name)] ?? 'application/octet-stream' });
    response.end(readFileSync(join(ROOT, 'dist/web', name)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.onTestFinished(() => server.close());
  const inspect = withEditor(
    async (page) => {
      await openLibrary(page);
      await hearAudition(page, button(page, 'Play'));
      const addInlineScript = () =>
        document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
      await Promise.all([page.waitForEvent('console'), page.evaluate(addInlineScript)]);
      assert.equal(await page.title(), 'Foldline');
    },
    { url: `http://127.0.0.1:${server.address().port}/deep/er/index.html` },
  );
  await assert.rejects(
    inspect,
    ({ actual }) => actual?.length === 1 && /inline script.*Content Security Policy/.test(actual[0]),
  );
});
