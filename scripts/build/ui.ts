// Bundles the editor into dist/web/, a static folder that works from any path and loads nothing from outside.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, page } from './page-bundle';
import { fail, ROOT } from '../../installer/shell';

/** Contents by file name. */
type Files = Record<string, Uint8Array | string>;

const ENGINE_PATH = join(ROOT, 'dist', 'engine.wasm');

const WEB_POLICY = [
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
];

/** A query that changes with the content, so that a cache never mixes two releases. */
function versioned(files: Files, name: string): string {
  return `${name}?${createHash('sha256').update(files[name]).digest('hex').slice(0, 12)}`;
}

function webFolder(): Files {
  const files: Files = {
    'engine.wasm': readFileSync(ENGINE_PATH),
    'icon.svg': readFileSync(join(ROOT, 'ui/bridge/browser/icon.svg')),
    ...bundle('worklet', 'ui/bridge/browser/worklet.ts'),
    // As in Node, where wavefile has a default export.
    ...bundle('kit', 'ui/calibration/kit-worker.ts', { mainFields: ['main'] }),
  };
  Object.assign(
    files,
    bundle('editor', 'ui/bridge/browser/main.tsx', {
      define: {
        ENGINE_URL: JSON.stringify(versioned(files, 'engine.wasm')),
        WORKLET_URL: JSON.stringify(versioned(files, 'worklet.js')),
        KIT_WORKER_URL: JSON.stringify(versioned(files, 'kit.js')),
      },
    }),
  );
  const head = `<link rel="icon" href="icon.svg">\n<link rel="stylesheet" href="${versioned(files, 'editor.css')}">`;
  return { ...files, 'index.html': page(WEB_POLICY, head, `<script src="${versioned(files, 'editor.js')}"></script>`) };
}

function writeFolder(name: string, files: Files): void {
  const folder = join(ROOT, 'dist', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [file, contents] of Object.entries(files)) writeFileSync(join(folder, file), contents);
}

if (!existsSync(ENGINE_PATH)) fail('dist/engine.wasm is missing. Build it with "npm run build:engine".');
writeFolder('web', webFolder());
