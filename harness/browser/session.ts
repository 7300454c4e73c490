// The browser version in Chromium: `foldline play` serves it, and Playwright drives it as a user would.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Browser, type BrowserContext, type BrowserContextOptions, type Page } from 'playwright-core';
import { ROOT } from '../paths';

const DEADLINE_MS = 60_000;
const FLAGS = ['--disable-gpu', '--disable-quic', '--autoplay-policy=document-user-activation-required'];

export interface PageOptions extends BrowserContextOptions {
  /** Runs before the page is opened. */
  prepare?(context: BrowserContext): Promise<void>;
  /** Another server's copy of the page. */
  url?: string;
}

export function findChromium(): string {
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
  withEditor(use: (page: Page) => Promise<void>, options?: PageOptions): Promise<void>;
  close(): Promise<void>;
}

async function withEditor(browser: Browser, use: (page: Page) => Promise<void>, options: PageOptions): Promise<void> {
  const { prepare, url = '', ...contextOptions } = options;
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
    await prepare?.(context);
    await use(await openTab(context, url));
  } catch (error) {
    if (faults.length > 0) console.error(faults.join('\n'));
    throw error;
  } finally {
    await context.close();
  }
  assert.deepEqual(faults, []);
}

export const launchChromium = (): Promise<Browser> => chromium.launch({ executablePath: findChromium(), args: FLAGS });

/** One server and one Chromium. */
export async function startSession(): Promise<Session> {
  const browser = await launchChromium();
  const server = await startServer().catch(async (error) => {
    await browser.close();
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
