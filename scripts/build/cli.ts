// Bundles the command line into dist/foldline.js, which needs only Node and the engine.wasm beside it.
import { chmodSync, cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));
const outfile = `${root}dist/foldline.js`;

// Bundled CommonJS packages call `require` for Node's own modules, and an ES module has none.
const banner = `#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

buildSync({
  absWorkingDir: root,
  entryPoints: ['cli/main.ts'],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  banner: { js: banner },
  logLevel: 'warning',
});
chmodSync(outfile, 0o755);

/** The texts that must go with what we bundle, and that are too long for THIRD-PARTY-NOTICES.md. */
const LICENCES = {
  'Apache-2.0.txt': 'assemblyscript/LICENSE',
  'AssemblyScript-NOTICE.txt': 'assemblyscript/NOTICE',
  'OFL-1.1.txt': '@fontsource/barlow-semi-condensed/LICENSE',
};
for (const [name, source] of Object.entries(LICENCES))
  cpSync(`${root}node_modules/${source}`, `${root}dist/licences/${name}`);
