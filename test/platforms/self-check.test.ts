// The self-check, as it comes in the archives.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { launchChromium } from '../../harness/browser/session';
import { BUILD } from '../../harness/paths';
import { Desktop } from '../../harness/window/desktop';
import { LINUX_ARCHIVE, WINDOWS_ARCHIVE } from '../../scripts/package/archives';
import { newFolder } from '../install/support';
import { Wine } from '../windows/wine';
import { withDesktop } from './mac-studio';
import { ARM_LINUX, ARM_MAC, INTEL_MAC, unpack } from './systems';
import { StandInRuntime } from './webview2/runtime';
import { installStandIn, standInVariables } from './webview2/studio';

async function selfCheck({ runner = [], folder }, env, ...options) {
  const [program, ...args] = [...runner, join(folder, 'foldline-self-check'), ...options];
  const [status] = await once(spawn(program, args, { env, cwd: '/', stdio: ['ignore', 'ignore', 'inherit'] }), 'exit');
  return { status, report: readFileSync(join(folder, 'self-check-report.txt'), 'utf8') };
}

function assertPassed({ status, report }) {
  assert.equal(report.match(/OK: the known samples/g)?.length, 2, report);
  assert.equal(report.match(/OK: the page answered/g)?.length, 2, report);
  assert.match(report, /^Foldline \d[^]*\nEverything passed\.\n$/);
  assert.equal(status, 0);
}

test('on x86 Linux it passes, with the real WebKitGTK', async (context) => {
  const desktop = await Desktop.start();
  context.onTestFinished(() => desktop.stop());
  assertPassed(await selfCheck({ folder: unpack(LINUX_ARCHIVE) }, { ...desktop.env, HOME: newFolder('home') }));
});

test.each([INTEL_MAC, ARM_MAC])('for $name it passes against the stand-ins', (system) =>
  withDesktop(system, async (_, env) => assertPassed(await selfCheck(system, env))),
);

test('for Windows it says what is missing without WebView2, and passes against the stand-in', async (context) => {
  const FOLDER = 'C:\\Zoë 音';
  const [wine, runtime, browser] = [new Wine(), new StandInRuntime(), await launchChromium()];
  context.onTestFinished(() => runtime.stop().finally(() => (wine.stop(), browser.close())));
  runtime.browser = browser;
  wine.unzip(WINDOWS_ARCHIVE, FOLDER);
  const variables = await standInVariables(runtime);
  const check = async () => {
    const [status] = await once(wine.start(`${FOLDER}\\foldline-self-check.exe`, [], 'C:\\log.txt', variables), 'exit');
    const report = readFileSync(wine.unixPath(`${FOLDER}\\self-check-report.txt`), 'utf8');
    return { status, report: report.replaceAll('\r\n', '\n') };
  };
  const { status, report } = await check();
  assert.match(report, /on Windows 10[^]*OK: the known samples[^]*needs the Microsoft Edge WebView2[^]*FAILED/);
  assert.equal(status, 1);
  installStandIn(wine, 'HKLM');
  assertPassed(await check());
});

test('for Arm Linux it finds the known samples', async () => {
  const { status, report } = await selfCheck(ARM_LINUX, ARM_LINUX.env, '--no-editor');
  assert.match(report, /^Foldline \S+ for aarch64[^]*The sound passed\. The editor was not tried\.\n$/);
  assert.equal(status, 0);
});

test('it names a missing plugin, a missing display and samples that differ, and goes on', async () => {
  const folder = unpack(LINUX_ARCHIVE);
  rmSync(join(folder, 'Foldline.clap'));
  const program = readFileSync(join(folder, 'foldline-self-check'));
  const header = readFileSync(join(BUILD, 'engine', 'known-take.h'), 'utf8');
  const third = Buffer.from(Uint32Array.of(Number(/kChecksums\{\d+,\d+,(\d+)/.exec(header)[1])).buffer);
  program[program.indexOf(third)] ^= 1;
  writeFileSync(join(folder, 'foldline-self-check'), program);
  const { status, report } = await selfCheck({ folder }, {});
  assert.match(report, /CLAP: loading\n {2}FAILED: .*Foldline\.clap.*No such file/);
  assert.match(report, /VST3: sound\n {2}FAILED: the samples differ from the known ones in parts 3\n/);
  assert.match(report, /VST3: editor\n {2}FAILED: there is no X11[^]*Something failed\.\n$/);
  assert.equal(status, 1);
});
