// The plugins of the Windows zip, under Wine, beside those for Linux. "npm test -- windows" builds them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, test } from 'vitest';
import { WINDOWS_ARCHIVE, WINDOWS_BUILD } from '../../scripts/package/archives';
import { testSameAsLinux, testTraps } from '../platforms/same-as-linux';
import { assertKey, assertSameSound, sineVoice, voiceDump } from '../plugin/fixtures';
import { BUILD } from '../../harness/paths';
import { FORMATS, noteEvents, withPlugin } from '../../harness/plugin/plugin';
import { BINARIES, TimerSource } from '../../harness/plugin/plugin-session';
import { HostWindow } from './host-window';
import { Wine } from './wine';

const FOLDER = 'C:\\Program Files\\Zoë 音 & co (2)';
const LIBRARIES = {
  clap: `${FOLDER}\\Foldline.clap`,
  vst3: `${FOLDER}\\Foldline.vst3\\Contents\\x86_64-win\\Foldline.vst3`,
};
const EXPORTS = { clap: ['clap_entry'], vst3: ['ExitDll', 'GetPluginFactory', 'InitDll'] };
const IMPORTS = ['ADVAPI32.dll', 'GDI32.dll', 'KERNEL32.dll', 'msvcrt.dll', 'ole32.dll', 'USER32.dll'];
const CLASS_ID = '466F6C646C696E659D3B4A71B25E08C6';
const DRIVER = join(WINDOWS_BUILD, 'foldline-driver.exe');

const wine = new Wine();
afterAll(() => wine.stop());
wine.unzip(WINDOWS_ARCHIVE, FOLDER);
const driver = wine.startDriver(DRIVER);
const withoutAvx2 = wine.startDriver(DRIVER, { FOLDLINE_NO_AVX2: '1' });

test('the zip has a readme, and the licences of what is linked in', () => {
  const text = (name) => readFileSync(wine.unixPath(`${FOLDER}\\${name}`), 'utf8');
  assert.match(text('README.txt'), /a preview\r\n[^]*install\.cmd/);
  assert.match(text('LICENSE'), /MIT/);
  assert.match(text('THIRD-PARTY-NOTICES.md'), /MinGW-w64/);
  assert.match(text('licences\\MinGW-w64.txt'), /winpthreads/);
  assert.match(text('licences\\Apache-2.0.txt'), /Apache License/);
});

test('install.cmd puts both plugins where DAWs look, or says why not, and uninstall.cmd removes only them', () => {
  const common = (path) => wine.unixPath(`C:\\Program Files\\Common Files\\${path}`);
  const installed = { clap: 'CLAP/Foldline.clap', vst3: 'VST3/Foldline.vst3/Contents/x86_64-win/Foldline.vst3' };
  const run = (script) => wine.run('cmd', ['/c', 'call', script]);
  const refuses = (script, cause) =>
    assert.throws(
      () => run(script),
      ({ stdout }) => cause.test(stdout),
    );

  writeFileSync(wine.unixPath('C:\\install.cmd'), readFileSync(wine.unixPath(`${FOLDER}\\install.cmd`)));
  refuses('C:\\install.cmd', /Extract All/);
  mkdirSync(common('CLAP'));
  writeFileSync(common(installed.clap), 'old');
  writeFileSync(common('VST3'), 'a file where the folder should be');
  refuses(`${FOLDER}\\install.cmd`, /Nothing was installed[^]*Run as administrator/);
  assert.deepEqual(readdirSync(common('CLAP')), ['Foldline.clap']);
  assert.equal(readFileSync(common(installed.clap), 'utf8'), 'old');

  rmSync(common('VST3'));
  assert.match(run(`${FOLDER}\\install.cmd`), /is installed/);
  for (const format of FORMATS)
    assert(readFileSync(common(installed[format])).equals(readFileSync(wine.unixPath(LIBRARIES[format]))));
  writeFileSync(common('CLAP/Other.clap'), '');
  assert.match(run(`${FOLDER}\\uninstall.cmd`), /is removed/);
  assert.deepEqual([readdirSync(common('CLAP')), existsSync(common('VST3/Foldline.vst3'))], [['Other.clap'], false]);
});

for (const format of FORMATS) {
  const windows = { path: LIBRARIES[format], driver };
  const dump = (option) =>
    execFileSync('x86_64-w64-mingw32-objdump', [option, wine.unixPath(windows.path)], {
      maxBuffer: 2 ** 28,
    }).toString();

  test(`${format} exports only its entry points, and needs only what Windows has`, () => {
    const headers = dump('--private-headers');
    const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
    const [names] = /\[Ordinal\/Name Pointer\] Table\n(\t.*\n)+/.exec(headers);
    assert.deepEqual(found(names, /\t\[ *\d+\] (\S+)/g), EXPORTS[format]);
    assert.deepEqual(found(headers, /DLL Name: (.*)/g), IMPORTS);
  });

  test(`${format} has no instruction that needs more alignment than Windows' stack has`, () => {
    const code = dump('--disassemble');
    assert(/\tvmulps /.test(code), 'there is no AVX code');
    assert.deepEqual(code.match(/\tvmov(aps|apd|dqa) (.*\).*%ymm|.*%ymm.*\)).*/g), null);
  });

  test(`${format} without WebView2 says what to install, and plays on`, () => {
    const opened = (plugin) => {
      const window = new HostWindow(driver);
      plugin.activate().editor('create', TimerSource.None);
      plugin.editor('attach', window.handle);
      for (const start = Date.now(); !window.look().text && Date.now() - start < 60_000;) plugin.idle();
      assert.match(window.look().text, /needs the Microsoft Edge WebView2 Runtime[^]*winget install/);
      assert.deepEqual(window.look().size, [1280, 800]);
      return plugin.run(4000, noteEvents(60, 0, 3000)).left;
    };
    const closed = (plugin) => plugin.activate().run(4000, noteEvents(60, 0, 3000)).left;
    assertSameSound(withPlugin(format, opened, windows), withPlugin(format, closed));
  });

  testSameAsLinux(format, windows, withoutAvx2);
  testTraps(format, `Z:${WINDOWS_BUILD}`, driver);
}

test("a host on Steinberg's own headers finds the VST3 by its Linux ID, and gets the same from it", () => {
  writeFileSync(wine.unixPath('C:\\dump.syx'), voiceDump(sineVoice(3)));
  const files = (name) => ['C:\\dump.syx', `C:\\${name}.f32`];
  const host = 'test/windows/sdk-host';
  // Its arguments are in the ANSI code page.
  writeFileSync(wine.unixPath('C:\\Foldline.vst3'), readFileSync(wine.unixPath(LIBRARIES.vst3)));
  const onWindows = wine.run(join(WINDOWS_BUILD, `${host}.exe`), ['C:\\Foldline.vst3', CLASS_ID, ...files('windows')]);
  const linuxFiles = files('linux').map((path) => wine.unixPath(path));
  assert.equal(onWindows, execFileSync(join(BUILD, host), [BINARIES.vst3, CLASS_ID, ...linuxFiles]).toString());
  assert(onWindows.startsWith(`class ${CLASS_ID}, Audio Module Class, Foldline, Instrument|Synth\n`), onWindows);

  const samples = (name) => new Float32Array(new Uint8Array(readFileSync(wine.unixPath(files(name)[1]))).buffer);
  assertKey(samples('windows').subarray(1000), 72);
  assertSameSound(samples('windows'), samples('linux'));
});
