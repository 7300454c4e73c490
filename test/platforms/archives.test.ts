// What the macOS and Arm archives hold, and their installers.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { BUILD } from '../../harness/paths';
import { FORMATS } from '../../harness/plugin/plugin';
import { ARM_BUILD } from '../../scripts/package/archives';
import { attempt, filesIn, folderOfPrograms, newFolder, put, succeed } from '../install/support';
import { ARM_LINUX, armFolder, INTEL_MAC, macFolder } from './systems';

const EXPORTS = { clap: ['_clap_entry'], vst3: ['_GetPluginFactory', '_bundleEntry', '_bundleExit'] };
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const output = (...command) => succeed(command, process.env);

function slicesOf(path) {
  const file = readFileSync(path);
  return Array.from({ length: file.readUInt32BE(4) }, (_, index) => {
    const offset = file.readUInt32BE(16 + 20 * index);
    return file.subarray(offset, offset + file.readUInt32BE(20 + 20 * index));
  });
}

/** Checks each page against the slice's code directory. Returns the hashes that it has for other files, by slot. */
function assertSigned(slice) {
  const [SIGNATURE_COMMAND, AD_HOC, SHA256] = [0x1d, 2, 2];
  let command = 32;
  while (slice.readUInt32LE(command) !== SIGNATURE_COMMAND) command += slice.readUInt32LE(command + 4);
  const signedBytes = slice.readUInt32LE(command + 8);
  const directory = slice.subarray(signedBytes + slice.readUInt32BE(signedBytes + 16));
  assert.deepEqual(
    [directory.readUInt32BE(12), directory.readUInt32BE(32), directory[37]],
    [AD_HOC, signedBytes, SHA256],
  );
  const slot = (index) => directory.subarray(directory.readUInt32BE(16) + 32 * index).toString('hex', 0, 32);
  const pageBytes = 2 ** directory[39];
  for (let at = 0; at < signedBytes; at += pageBytes)
    assert.equal(slot(at / pageBytes), sha256(slice.subarray(at, Math.min(at + pageBytes, signedBytes))));
  return slot;
}

for (const format of FORMATS) {
  const binary = INTEL_MAC[format];
  const inBundle = (path) => readFileSync(join(macFolder, `Foldline.${format}`, 'Contents', path));

  test(`the macOS ${format} is a universal bundle that exports only its entry points and needs only libSystem`, () => {
    assert.deepEqual(output('llvm-lipo-14', '-archs', binary).trim().split(' ').sort(), ['arm64', 'x86_64']);
    for (const processor of ['x86_64', 'arm64']) {
      const dump = (option) =>
        output('llvm-objdump', '--macho', `--arch=${processor}`, '--non-verbose', option, binary);
      assert.deepEqual(
        dump('--exports-trie')
          .match(/(?<=^0x\w+ +)\S+/gm)
          .sort(),
        EXPORTS[format],
      );
      assert.deepEqual(dump('--dylibs-used').match(/(?<=^\t)\S+/gm), ['/usr/lib/libSystem.B.dylib']);
      assert.doesNotMatch(dump('--weak-bind'), /^__/m);
    }
    const BUNDLE = 8;
    for (const slice of slicesOf(binary)) {
      assert.equal(slice.readUInt32LE(12), BUNDLE);
      assert(slice.includes(readFileSync(join(BUILD, 'editor', 'page.html'))));
    }
    assert.match(inBundle('Info.plist').toString(), /<key>CFBundleExecutable<\/key><string>Foldline</);
  });

  test(`the macOS ${format}'s signature covers its code, its Info.plist and its list of resources`, () => {
    for (const slot of slicesOf(binary).map(assertSigned)) {
      assert.equal(slot(-1), sha256(inBundle('Info.plist')));
      assert.equal(slot(-3), sha256(inBundle('_CodeSignature/CodeResources')));
    }
  });

  test(`the Arm ${format} carries an editor that was linked with arm64's WebKitGTK`, () => {
    const helper = join(ARM_BUILD, 'editor', 'foldline-webview');
    assert(readFileSync(ARM_LINUX[format]).includes(readFileSync(helper)));
    const headers = output('readelf', '--file-header', '--dynamic', helper);
    assert.match(headers, /AArch64[^]*libwebkit2gtk-4\.1\.so/);
    assert.doesNotMatch(headers, /RPATH|RUNPATH/);
  });
}

test('the macOS self-check is signed, and the zip has a readme and the licences of what is linked in', () => {
  assert.equal(slicesOf(join(macFolder, 'foldline-self-check')).map(assertSigned).length, 2);
  const text = (name) => readFileSync(join(macFolder, name), 'utf8');
  assert.match(text('README.txt'), /a preview[^]*install\.command[^]*never run on a Mac/);
  assert.match(text('licences/LLVM.txt'), /LLVM Exceptions/);
  assert.match(text('licences/Zig.txt'), /MIT/);
});

/** A home, and a PATH on which macOS's own two tools only note their calls. */
function macUser(xattrStatus = 0) {
  const [HOME, PATH] = [newFolder('home'), folderOfPrograms(['dirname', 'mkdir', 'cp', 'mv', 'rm'])];
  const calls = join(newFolder('calls'), 'list');
  for (const [name, status] of Object.entries({ xattr: xattrStatus, codesign: 0 }))
    put(join(PATH, name), `#!/bin/sh\necho ${name} "$1" "\${2##*/}" >> '${calls}'\nexit ${status}\n`, 0o755);
  return { env: { HOME, PATH }, plugins: join(HOME, 'Library/Audio/Plug-Ins'), calls };
}

test('install.command puts both bundles in place without their quarantine, and uninstall.command keeps the rest', () => {
  const { env, plugins, calls } = macUser();
  const kept = ['Library/Application Support/foldline/library/Mine.syx', 'Library/Audio/Plug-Ins/VST3/Other.vst3/file'];
  for (const path of [...kept, 'Library/Audio/Plug-Ins/VST3/Foldline.vst3/old']) put(join(env.HOME, path), 'before');
  succeed([join(macFolder, 'install.command')], env);
  for (const format of FORMATS) {
    const bundle = `Foldline.${format}`;
    assert.deepEqual(filesIn(join(plugins, format.toUpperCase(), bundle)), filesIn(join(macFolder, bundle)));
    assert(readFileSync(calls, 'utf8').includes(`xattr -cr ${bundle}\n`));
  }
  assert.deepEqual(readdirSync(plugins), ['CLAP', 'VST3']);
  assert.match(succeed([join(macFolder, 'uninstall.command')], env), /Removed .*clap\nRemoved .*vst3\n/);
  assert.deepEqual(Object.keys(filesIn(env.HOME)), kept);
  assert.match(succeed([join(macFolder, 'uninstall.command')], env), /is not installed/);
});

test('install.command leaves the old plugins if one is missing, or if the quarantine stays', () => {
  const half = newFolder('half');
  cpSync(macFolder, half, { recursive: true });
  rmSync(join(half, 'Foldline.vst3'), { recursive: true });
  for (const [folder, xattrStatus, cause] of [
    [half, 0, /no Foldline\.vst3 beside/],
    [macFolder, 1, /quarantine could not be lifted/],
  ] as const) {
    const { env, plugins } = macUser(xattrStatus);
    put(join(plugins, 'CLAP/Foldline.clap/old'), 'before');
    const { status, stderr } = attempt([join(folder, 'install.command')], env);
    assert.equal(status, 1);
    assert.match(stderr, cause);
    assert.deepEqual(Object.keys(filesIn(plugins)), ['CLAP/Foldline.clap/old']);
  }
});

test("the Arm archive's script installs on an Arm system, and refuses on this one", () => {
  const HOME = newFolder('home');
  const script = join(armFolder, 'install.sh');
  assert.match(attempt([script], { HOME, PATH: process.env.PATH }).stderr, /is not for this system/);
  const PATH = folderOfPrograms('dirname readlink mkdir rmdir cp mv rm chmod touch sync'.split(' '));
  put(join(PATH, 'uname'), '#!/bin/sh\necho aarch64\n', 0o755);
  succeed([script], { HOME, PATH });
  assert.deepEqual(
    Object.values(filesIn(HOME)),
    FORMATS.map((format) => sha256(readFileSync(ARM_LINUX[format]))),
  );
  succeed([script, '--uninstall'], { HOME, PATH });
  assert.deepEqual(filesIn(HOME), {});
});
