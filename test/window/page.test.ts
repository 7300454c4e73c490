// What the page may and may not do.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'vitest';
import { paramCatalog } from '../../harness/plugin/plugin';
import { until } from '../../harness/window/desktop';
import { useStudio } from './use-studio';

const withStudio = useStudio();

const MALFORMED = [
  'undefined',
  'null',
  '7',
  '"SPVFUI"',
  '[]',
  '{}',
  '{ msg: 5 }',
  '{ msg: "NOTHING" }',
  '{ msg: "SPVFUI", paramIdx: 0 }',
  '{ msg: "SPVFUI", paramIdx: 0, value: "1" }',
  '{ msg: "SPVFUI", paramIdx: 0, value: NaN }',
  '{ msg: "SPVFUI", paramIdx: 0, value: 1.5 }',
  '{ msg: "SPVFUI", paramIdx: -1, value: 0 }',
  '{ msg: "SPVFUI", paramIdx: 0.5, value: 0 }',
  '{ msg: "SPVFUI", paramIdx: 2 ** 32, value: 0 }',
  `{ msg: "BPCFUI", paramIdx: ${paramCatalog().params.length} }`,
  '{ msg: "SMMFUI", statusByte: 0x190, dataByte1: 60, dataByte2: 100 }',
  '{ msg: "SMMFUI", statusByte: 0x90, dataByte1: 60 }',
  '{ msg: "SSMFUI", data: "8A=x" }',
  '{ msg: "SSMFUI", data: "A".repeat(5 << 20) }',
  '{ msg: "SAMFUI", msgTag: 99, data: "" }',
  '{ msg: "SAMFUI", msgTag: 3, data: "AA==" }',
];

test('malformed messages are refused with a notice, and change nothing', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    const state = studio.plugin.save();
    await page.evaluate(
      'globalThis.refusals = 0; { const pass = SAMFD; SAMFD = (tag, ...rest) => { refusals += tag === 3; pass(tag, ...rest); }; }',
    );
    for (const [index, message] of MALFORMED.entries()) {
      await page.evaluate(`IPlugSendMsg(${message})`);
      await page.until(`refusals === ${index + 1}`);
    }
    await page.shows('could not read a message');
    await page.evaluate(
      'IPlugSendMsg({ msg: "EPCFUI", paramIdx: 0 }); IPlugSendMsg({ msg: "SAMFUI", msgTag: 2, data: "7g==" })',
    );
    await page.until(`refusals === ${MALFORMED.length + 1}`);
    assert.deepEqual(studio.plugin.save(), state);
    assert.deepEqual(studio.reports, []);
    assert(!studio.isSounding);
  }));

test('the page loads nothing, goes nowhere and has no menu of the browser', () =>
  withStudio('clap', {}, async (studio) => {
    let connections = 0;
    const server = createServer()
      .on('connection', (socket) => {
        connections++;
        socket.destroy();
      })
      .listen(0, '127.0.0.1')
      .unref();
    await once(server, 'listening');
    const outside = JSON.stringify(`http://127.0.0.1:${server.address().port}/`);
    const page = await studio.open();
    await page.evaluate(`
    globalThis.blocked = new Set();
    addEventListener('securitypolicyviolation', (event) => blocked.add(event.effectiveDirective));
    addEventListener('contextmenu', (event) => { event.stopPropagation(); globalThis.askedForMenu = true; }, true);
    fetch(${outside}).catch(() => {});
    for (const tag of ['img', 'script', 'iframe']) document.head.append(Object.assign(document.createElement(tag), { src: ${outside} }));
  `);
    await page.until('blocked.size === 4');
    for (const move of [
      `open(${outside})`,
      `location.href = ${outside}`,
      'location.href = "about:blank"',
      'location.reload()',
    ]) {
      await page.evaluate(`void (${move})`);
    }
    await studio.desktop.click(await page.find('h1'), 3);
    await page.until('globalThis.askedForMenu');

    // An open menu would take this click, and a new page would have lost the variable.
    await page.click('#tab-library');
    await page.until('document.querySelector("#tab-library[aria-selected=true]") && blocked.size === 4');
    studio.play({ param: 'attack', value: 5 });
    await until('the page to follow', async () => (await page.valueOf('attack')) === 5);
    assert.equal(connections, 0);
    server.close();
  }));

test('Help shows the manual with its pictures, and follows its links in place', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    await page.click('[aria-label=Help]');
    await page.until('document.querySelector("article[aria-label=Voice] img")?.naturalWidth > 700');
    await page.click('nav a', 'Start here');
    await page.click('article a', 'Installing');
    await page.shows('To uninstall');
    assert.equal(await page.evaluate('location.href'), 'foldline://editor/');
  }));
