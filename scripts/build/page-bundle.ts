// What the editor's two builds, for a browser and for the plugin's window, have in common.
import { basename } from 'node:path';
import { buildSync, type BuildOptions } from 'esbuild';
import { ROOT } from '../../installer/shell';
import { renderManual } from '../docs/render-manual';

/** Gives `name`.js, and `name`.css if the code imports styles. Fonts and pictures go inside the styles, and the manual inside the code. */
export function bundle(name: string, entry: string, options: BuildOptions = {}): Record<string, string> {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: { [name]: entry },
    outdir: 'dist',
    bundle: true,
    minify: true,
    target: 'es2022',
    loader: { '.woff': 'dataurl', '.woff2': 'dataurl', '.svg': 'dataurl' },
    logLevel: 'warning',
    ...options,
    define: { MANUAL: JSON.stringify(renderManual()), ...options.define },
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
}

/** The page may load only fonts, and what the directives in `allowed` let it. */
export function page(allowed: readonly string[], head: string, script: string): string {
  const policy = ["default-src 'none'", ...allowed, 'font-src data:', "base-uri 'none'", "form-action 'none'"];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Foldline</title>
${head}
</head>
<body>
<noscript>Foldline needs JavaScript.</noscript>
${script}
</body>
</html>
`;
}
