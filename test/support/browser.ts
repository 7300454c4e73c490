// The browser version in Chromium: `foldline play` serves it, and Playwright drives it as a user would.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll } from 'vitest';
import axe from 'axe-core';
import { chromium, type Browser, type BrowserContext, type BrowserContextOptions, type Page } from 'playwright-core';
import { tapAudio } from './browser-audio';
import { mockMidi, type MidiMock } from './browser-midi';
import { BUILD, ROOT } from '../../harness/paths';

export { hear, peakOf, untilSilent } from './browser-audio';
export { midiIn, midiOut, plugMidi } from './browser-midi';

const DEADLINE_MS = 60_000;
const FLAGS = ['--disable-gpu', '--disable-quic', '--autoplay-policy=document-user-activation-required'];

export interface EditorOptions extends BrowserContextOptions {
  /** Without it the page has a mocked Web MIDI with no permission yet. */
  midi?: MidiMock;
  /** Another server's copy of the page. */
  url?: string;
}

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = ['chromium', 'chromium-browser']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  assert.ok(path, 'There is no chromium on PATH.');
  return path;
}

/** Node's arguments for `foldline`, from source so that only dist/web has to be built. */
export const FOLDLINE = ['--import', 'tsx', join(ROOT, 'cli/main.ts')];

export async function startServer(): Promise<{ url: string; stop: () => void }> {
  const args = [...FOLDLINE, 'play', '--port', '0', '--no-open'];
  const server = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  const lines = createInterface(server.stdout);
  const [line] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
  const url = /http:\S+/.exec(line ?? '')?.[0];
  assert.ok(url, '"foldline play" did not start.');
  return { url, stop: () => server.kill() };
}

async function editorReady(page: Page): Promise<void> {
  await page.getByRole('main').waitFor();
}

/** Another tab of the same user, or the first. */
export async function openTab(context: BrowserContext, url: string): Promise<Page> {
  const page = await context.newPage();
  await page.goto(url);
  await editorReady(page);
  return page;
}

export async function reload(page: Page): Promise<void> {
  await page.reload();
  await editorReady(page);
}

export interface Session {
  /** Runs `use` on the editor of a new user. Fails on any error in the page and any request that leaves its origin. */
  withEditor(use: (page: Page) => Promise<void>, options?: EditorOptions): Promise<void>;
  close(): Promise<void>;
}

async function withEditor(browser: Browser, use: (page: Page) => Promise<void>, options: EditorOptions): Promise<void> {
  const { midi, url = '', ...contextOptions } = options;
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...contextOptions });
  context.setDefaultTimeout(DEADLINE_MS);
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(error.error().stack ?? String(error.error())));
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('request', (request) => {
    const target = new URL(request.url());
    if (target.protocol !== 'data:' && target.origin !== new URL(url).origin) faults.push(`Request to ${target}`);
  });
  try {
    // tsx wraps named functions in this helper, also those that Playwright sends into the page.
    await context.addInitScript('globalThis.__name = (target) => target;');
    await tapAudio(context);
    await mockMidi(context, midi ?? { permission: 'prompt' });
    await use(await openTab(context, url));
  } catch (error) {
    if (faults.length > 0) console.error(faults.join('\n'));
    throw error;
  } finally {
    await context.close();
  }
  assert.deepEqual(faults, []);
}

/** One server and one Chromium, for a script. Tests call `useBrowser`. */
export async function startSession(): Promise<Session> {
  const executablePath = findChromium();
  const server = await startServer();
  const browser = await chromium.launch({ executablePath, args: FLAGS }).catch((error) => {
    server.stop();
    throw error;
  });
  return {
    withEditor: (use, options) => withEditor(browser, use, { url: server.url, ...options }),
    async close() {
      server.stop();
      await browser.close();
    },
  };
}

/** Call once at the top of a test file: `const withEditor = useBrowser()`. */
export function useBrowser(): Session['withEditor'] {
  let session: Session;
  beforeAll(async () => void (session = await startSession()));
  afterAll(() => session?.close());
  return (use, options) => session.withEditor(use, options);
}

/** Returns the path, in build/screenshots. */
export async function screenshot(page: Page, name: string): Promise<string> {
  const folder = join(BUILD, 'screenshots');
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' });
  return join(folder, `${name}.png`);
}

/** axe's serious and critical findings on what the page shows now, or on a part of it, a line each. */
export async function axeFindings(page: Page, selector = 'html'): Promise<string[]> {
  await page.evaluate(axe.source);
  const run = `axe.run(${JSON.stringify(selector)}, { resultTypes: ['violations'], preload: false })`;
  const { violations } = await page.evaluate<axe.AxeResults>(run);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
}

/** Drops files, given by path or by content, on the window. */
export async function dropFiles(page: Page, ...files: (string | { name: string; bytes: Uint8Array })[]): Promise<void> {
  const encoded = files
    .map((file) => (typeof file === 'string' ? { name: basename(file), bytes: readFileSync(file) } : file))
    .map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') }));
  await page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer();
    for (const { name, base64 } of dropped) {
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    }
    for (const type of ['dragenter', 'dragover', 'drop']) {
      document
        .querySelector('main')!
        .dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    }
  }, encoded);
}

/** The file that `act` makes the page save. */
export async function downloaded(
  page: Page,
  act: () => Promise<unknown>,
): Promise<{ name: string; bytes: Uint8Array }> {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: new Uint8Array(readFileSync(await download.path())) };
}
