// What a plugin brings into the host's process.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'vitest';
import { Driver } from '../../harness/plugin/driver';
import { FORMATS, noteEvents, PluginSession } from '../../harness/plugin/plugin';
import { BINARIES } from '../../harness/plugin/plugin-session';
import { memoryKbOf } from '../../harness/processes';
import { BANK } from './fixtures';

const EXPORTS = { clap: ['clap_entry'], vst3: ['GetPluginFactory', 'ModuleEntry', 'ModuleExit'] };

for (const format of FORMATS) {
  test(`${format} exports only its entry points, needs only the C and C++ libraries, and has no thread-local data`, () => {
    const read = (program, ...args) => execFileSync(program, [...args, BINARIES[format]], { encoding: 'utf8' });
    assert.deepEqual(read('nm', '--dynamic', '--defined-only', '--just-symbols').trim().split('\n'), EXPORTS[format]);
    const libraries = [...read('readelf', '--dynamic').matchAll(/NEEDED.*\[(.*?)\.so/g)].map(([, name]) => name);
    assert(libraries.includes('libc'));
    assert.deepEqual(
      libraries.filter((name) => !/^(libc|libm|libstdc\+\+|libgcc_s|ld-linux.*)$/.test(name)),
      [],
    );
    assert.doesNotMatch(read('readelf', '--segments'), /\bTLS\b/);
  });

  test(`a ${format} instance in use holds under 12 MB`, () => {
    const driver = new Driver();
    const residentKb = () => memoryKbOf(driver.pid, 'VmRSS');
    const useOne = () => {
      const plugin = new PluginSession(format, { driver }).activate();
      plugin.run(2000, [{ sysex: BANK }, ...noteEvents(60, 0, 1000)]);
      assert(plugin.load(plugin.save()));
    };
    useOne();
    const before = residentKb();
    for (let count = 0; count < 10; count++) useOne();
    const megabytes = ((residentKb() - before) * 1024) / 10 / 1e6;
    driver.stop();
    console.info(`${megabytes.toFixed(1)} MB`);
    assert(megabytes > 1 && megabytes < 12, `${megabytes} MB`);
  });
}
