// Large collections of banks, and dropping them from the disk as a file manager would.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Page } from 'playwright-core';
import { editBufferAt } from '../../dsp/state/layout';
import { createEngine, engineModule } from '../../lib/engine/node';
import { builtInBank, recordName, withName, writeSounds, type SoundKind } from '../../lib/files';

export type Tree = Record<string, Uint8Array>;

const BANKS_PER_FOLDER = 50;

/** By path. Each is the built-in bank with other levels, so that no two voices are the same, and numbered names. */
export function manyBanks(count: number): Tree {
  const engine = createEngine();
  const builtIn = builtInBank(engine.module);
  const tree: Tree = {};
  for (let number = 1; number <= count; number++) {
    const renamed = (kind: SoundKind, record: Uint8Array): Uint8Array =>
      withName(kind, record, `${recordName(kind, record).slice(0, 8)} ${number}`);
    const voice = builtIn.voice.map((record) => {
      engine.writeImage(editBufferAt(0), record!);
      engine.setParam('voice1.totalLevel', 40 + (number % 25));
      engine.setParam('voice1.vibrato.delay', 70 + Math.floor(number / 25));
      return renamed('voice', engine.readImage(editBufferAt(0), record!.length));
    });
    const operation = builtIn.operation.map((record) => renamed('operation', record!));
    const path = `Disk ${Math.ceil(number / BANKS_PER_FOLDER)}/Bank ${number}.syx`;
    tree[path] = writeSounds([{ type: 'bank', voice, operation }], 'syx', engineModule).bytes;
  }
  return tree;
}

export function writeTree(folder: string, tree: Tree): string {
  for (const [path, bytes] of Object.entries(tree)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

/** A page's own events cannot carry a folder, so this goes through the browser. */
export async function dropPaths(page: Page, ...files: string[]): Promise<void> {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
}
