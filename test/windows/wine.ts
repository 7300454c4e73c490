// A Wine prefix of the test's own, which goes with all its processes when the test ends.
import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { Driver } from '../../harness/plugin/driver';

export class Wine {
  private readonly folder = mkdtempSync(join(tmpdir(), 'foldline-wine-'));
  private readonly drivers: Driver[] = [];
  private readonly env = {
    PATH: process.env.PATH,
    LC_ALL: 'C.UTF-8',
    HOME: this.folder,
    TMPDIR: this.folder,
    WINEPREFIX: join(this.folder, 'prefix'),
    WINEDEBUG: '-all',
    // Wine would offer to download Mono and Gecko, and would hold a crashed program for its debugger.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=',
  };

  constructor({ dpi = 96 } = {}) {
    mkdirSync(this.env.WINEPREFIX);
    this.boot();
    // Windows are then made without a display.
    this.run('reg', ['add', 'HKCU\\Software\\Wine\\Drivers', '/v', 'Graphics', '/d', 'null', '/f']);
    const desktop = 'HKCU\\Control Panel\\Desktop';
    this.run('reg', ['add', desktop, '/v', 'LogPixels', '/t', 'REG_DWORD', '/d', `${dpi}`, '/f']);
    this.run('winecfg', ['-v', 'win10']);
    // The desktop reads its settings only when it starts.
    this.shutDown();
    this.boot();
  }

  /** Wine's services are started here and kept, so that they never inherit a test's pipes. */
  private boot(): void {
    execFileSync('wineserver', ['--persistent=600'], { env: this.env, stdio: 'ignore' });
    execFileSync('wine', ['wineboot', '--init'], { env: this.env, stdio: 'ignore' });
  }

  private shutDown(): void {
    for (const option of ['--kill', '--wait']) spawnSync('wineserver', [option], { env: this.env, stdio: 'ignore' });
  }

  /** Where a path on drive C lies in our own file system. */
  unixPath(path: string): string {
    return join(this.env.WINEPREFIX, 'drive_c', path.replace('C:', '').replaceAll('\\', '/'));
  }

  /** `folder` takes the place of the archive's own. */
  unzip(archive: string, folder: string): void {
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(archive)))) {
      const path = this.unixPath(name.replace(/^[^/]+/, folder));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    }
  }

  run(program: string, args: readonly string[]): string {
    return execFileSync('wine', [program, ...args], { env: this.env, encoding: 'utf8' }).replaceAll('\r\n', '\n');
  }

  /** What it prints goes to the file `log`, because Node under Wine cannot write to our pipes. */
  start(program: string, args: readonly string[], log: string, variables = {}): ChildProcess {
    const output = openSync(this.unixPath(log), 'w');
    const child = spawn('wine', [program, ...args], {
      env: { ...this.env, ...variables },
      stdio: ['ignore', output, output],
    });
    closeSync(output);
    return child;
  }

  startDriver(program: string, variables = {}): Driver {
    this.drivers.push(new Driver(['wine', program], { ...this.env, ...variables }));
    return this.drivers.at(-1);
  }

  stop(): void {
    for (const driver of this.drivers) driver.stop();
    this.shutDown();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
