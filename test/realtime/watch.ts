// The test host with the watcher (watcher/watcher.h) preloaded.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { Driver } from '../../harness/plugin/driver';
import { BUILD } from '../../harness/paths';
import { withPlugin } from '../../harness/plugin/plugin';

const logs = mkdtempSync(join(tmpdir(), 'foldline-watch-'));
afterAll(() => rmSync(logs, { recursive: true }));
let watchCount = 0;

export class Watch {
  private readonly log = join(logs, String(watchCount++));
  /** LD_PRELOAD cannot hold a path with spaces. */
  readonly env = {
    LD_LIBRARY_PATH: join(BUILD, 'test/realtime'),
    LD_PRELOAD: 'libfoldline_watcher.so',
    FOLDLINE_OFFENCES: this.log,
    // Freed memory goes back to the system at once, so that the process's size shows what is in use.
    GLIBC_TUNABLES: 'glibc.malloc.mmap_threshold=32768:glibc.malloc.trim_threshold=0:glibc.malloc.top_pad=0',
  };

  constructor() {
    writeFileSync(this.log, '');
  }

  /** Those since the last call. */
  takeOffences(): string[] {
    const offences = [...readFileSync(this.log, 'utf8').matchAll(/^! (.*)/gm)].map(([, offence]) => offence);
    writeFileSync(this.log, '');
    return offences;
  }

  assertClean(driver: Driver): void {
    // The dynamic linker only warns of a library that it cannot preload.
    assert.match(readFileSync(`/proc/${driver.pid}/maps`, 'utf8'), /libfoldline_watcher/);
    assert.equal(readFileSync(this.log, 'utf8').slice(0, 4000), '');
  }
}

/** Runs `scenario` in a new process, so that nothing has been warmed up. It must take any offences that it expects. */
export function withWatchedPlugin(format, scenario, path?) {
  const watch = new Watch();
  const driver = new Driver(undefined, { ...process.env, ...watch.env });
  try {
    withPlugin(format, (plugin) => scenario(plugin, watch, driver), { driver, path });
    watch.assertClean(driver);
  } finally {
    driver.stop();
  }
}
