// The browser version for tests: with its audio tapped and Web MIDI mocked.
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { tapAudio } from './browser-audio';
import { mockMidi, type MidiMock } from './browser-midi';
import { startSession as startPlainSession, type PageOptions } from '../../harness/browser/session';
import { BUILD } from '../../harness/paths';

export { FOLDLINE, openTab, reload, startServer } from '../../harness/browser/session';
export { hear, peakOf, untilSilent } from './browser-audio';
export { midiIn, midiOut, plugMidi } from './browser-midi';

export interface EditorOptions extends Omit<PageOptions, 'prepare'> {
  /** Without it the page has a mocked Web MIDI with no permission yet. */
  midi?: MidiMock;
}

export interface Session {
  withEditor(use: (page: Page) => Promise<void>, options?: EditorOptions): Promise<void>;
  close(): Promise<void>;
}

export async function startSession(): Promise<Session> {
  const { withEditor, close } = await startPlainSession();
  return {
    withEditor: (use, { midi = { permission: 'prompt' }, ...options } = {}) =>
      withEditor(use, {
        ...options,
        async prepare(context) {
          await tapAudio(context);
          await mockMidi(context, midi);
        },
      }),
    close,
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
