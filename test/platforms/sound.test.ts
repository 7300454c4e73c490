// The plugins of the macOS and Arm archives, beside those for x86 Linux.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { afterAll, describe, test } from 'vitest';
import { Driver } from '../../harness/plugin/driver';
import { FORMATS, withPlugin } from '../../harness/plugin/plugin';
import { ARM_BUILD } from '../../scripts/package/archives';
import { testSameAsLinux, testTraps } from './same-as-linux';
import { ARM_LINUX, ARM_MAC, INTEL_MAC } from './systems';

describe.each([INTEL_MAC, ARM_MAC, ARM_LINUX])('$name', (system) => {
  const driver = new Driver(system.driver, system.env);
  const withoutAvx2 = system === INTEL_MAC && new Driver(system.driver, { ...system.env, FOLDLINE_NO_AVX2: '1' });
  afterAll(() => [driver, withoutAvx2].forEach((host) => host && host.stop()));
  for (const format of FORMATS) testSameAsLinux(format, { path: system[format], driver }, withoutAvx2);
  // The linker for macOS cannot wrap the engine's functions, as the plugins with traps need.
  if (system === ARM_LINUX) for (const format of FORMATS) testTraps(format, ARM_BUILD, driver);

  test('an exception is caught: a missing preset is refused as on Linux', () => {
    const load = (plugin) => plugin.presets('load', { path: join(system.folder, 'absent.foldline') });
    const refusal = withPlugin('clap', load, { path: system.clap, driver });
    assert.equal(refusal.succeeded, false);
    assert.deepEqual(refusal, withPlugin('clap', load));
  });
});
