// An X server of our own with a window manager, and the user's hands on it.
import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { BUILD } from '../paths';

const DEADLINE_MS = 300_000;

export interface Point {
  x: number;
  y: number;
}
export interface XWindow extends Point {
  id: string;
  name: string;
  width: number;
  height: number;
}

/** Waits until `condition` gives something true, and returns that. */
export async function until<T>(what: string, condition: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (const start = Date.now(); Date.now() - start < DEADLINE_MS; await sleep(50)) {
    const result = await condition();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

export class Desktop {
  private readonly children: ChildProcess[] = [];
  env: Record<string, string> = {
    PATH: process.env.PATH!,
    LANG: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
  };

  static async start(screen = '1920x1200'): Promise<Desktop> {
    const desktop = new Desktop();
    const server = desktop.launch('Xvfb', [
      '-displayfd',
      '1',
      '-screen',
      '0',
      `${screen}x24`,
      '-nolisten',
      'tcp',
      '-noreset',
    ]);
    desktop.env.DISPLAY = `:${await until('Xvfb', () => server.lines[0])}`;
    const manager = desktop.launch('openbox', ['--sm-disable', '--startup', 'echo ready']);
    await until('the window manager', () => manager.lines.includes('ready'));
    return desktop;
  }

  /** `lines` collects what the program prints. It is ended with the desktop at the latest. */
  launch(program: string, args: readonly string[], env = {}): { child: ChildProcess; lines: string[] } {
    const child = spawn(program, args, { env: { ...this.env, ...env }, stdio: ['pipe', 'pipe', 'ignore'] });
    const lines: string[] = [];
    createInterface(child.stdout).on('line', (line) => lines.push(line));
    this.children.unshift(child);
    return { child, lines };
  }

  async stop(): Promise<void> {
    for (const child of this.children) {
      if (child.exitCode !== null || child.signalCode !== null) continue;
      // Only an X server that ends in good order removes its socket.
      child.kill(child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      await once(child, 'exit');
    }
  }

  async run(program: string, ...args: (string | number)[]): Promise<string> {
    return (await promisify(execFile)(program, args.map(String), { env: this.env, timeout: DEADLINE_MS })).stdout;
  }

  xdotool(...args: (string | number)[]): Promise<string> {
    return this.run('xdotool', ...args);
  }

  async click({ x, y }: Point, button = 1): Promise<void> {
    await this.xdotool('mousemove', x, y, 'click', button);
  }

  /** Leaves the button down. */
  async startDrag(from: Point, right: number, down: number): Promise<void> {
    await this.xdotool('mousemove', from.x, from.y, 'mousedown', 1);
    for (const part of [0.25, 0.5, 0.75, 1])
      await this.xdotool('mousemove', Math.round(from.x + part * right), Math.round(from.y + part * down));
  }

  async release(): Promise<void> {
    await this.xdotool('mouseup', 1);
  }

  /** A top-level window, in the part of a host's frame or, with a file's URI, of a file manager. */
  async openWindow(place: Point, ...uris: string[]): Promise<{ id: number; keys: () => string[]; close: () => void }> {
    const { child, lines } = this.launch(join(BUILD, 'harness/driver/foldline_desktop_window'), uris);
    const id = Number(await until('a window', () => lines[0]));
    await this.xdotool('windowmove', id, place.x, place.y);
    return { id, keys: () => lines.slice(1), close: () => child.kill() };
  }

  /** The windows that are showing and whose name matches, at any depth. */
  async windows(name: RegExp): Promise<XWindow[]> {
    // A window may go while it is being asked about.
    const describe = (...args: string[]): Promise<string> => this.run('xwininfo', ...args).catch(() => '');
    const tree = await describe('-root', '-tree');
    const found: XWindow[] = [];
    for (const [, id, title, ...numbers] of tree.matchAll(
      /(0x\w+) "([^"]*)": \(.*?\) +(\d+)x(\d+)\S* +\+(-?\d+)\+(-?\d+)/g,
    )) {
      const [width, height, x, y] = numbers.map(Number);
      if (name.test(title) && (await describe('-id', id)).includes('IsViewable'))
        found.push({ id, name: title, width, height, x, y });
    }
    return found;
  }

  window(name: RegExp): Promise<XWindow> {
    return until(`a window called ${name}`, async () => (await this.windows(name))[0]);
  }

  /** An X server without a compositor has no pixels of a window but those on the screen. */
  capture({ x, y, width, height }: XWindow, target: string, ...options: string[]): Promise<string> {
    return this.run(
      'import',
      '-silent',
      '-window',
      'root',
      '-crop',
      `${width}x${height}+${x}+${y}`,
      '+repage',
      ...options,
      target,
    );
  }

  async colourCount(window: XWindow): Promise<number> {
    return Number(await this.capture(window, 'info:', '-format', '%k'));
  }
}
