// Bundles the editor for the plugin's window into one HTML file. The arguments are the engine's path and the file's.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { bundle, page } from './page-bundle';

const [enginePath, pagePath] = process.argv.slice(2);

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

const { 'editor.js': script, 'editor.css': style } = bundle('editor', 'ui/bridge/plugin/main.ts', {
  define: { ENGINE_BASE64: JSON.stringify(readFileSync(enginePath).toString('base64')) },
});
const allowed = [
  `script-src ${hashSource(script)} 'wasm-unsafe-eval'`,
  `style-src ${hashSource(style)}`,
  'img-src data:',
];
mkdirSync(dirname(pagePath), { recursive: true });
writeFileSync(pagePath, page(allowed, `<style>${style}</style>`, `<script>${script}</script>`));
