// ESLint rules that keep imports running one way. They count imports of types too, which eslint-plugin-import leaves out.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];

/** The project's own files that a text imports, with where it says so. */
function importsIn(path, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const named = resolve(dirname(path), fileName);
    const found = ENDINGS.map((ending) => named.replace(/\.[jt]sx?$/, '') + ending).find(existsSync);
    return [{ path: found ?? named, index: pos }];
  });
}

const known = new Map();

function importsOnDisk(path) {
  const modifiedMs = /\.[jt]sx?$/.test(path) && statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (!modifiedMs) return [];
  if (known.get(path)?.modifiedMs !== modifiedMs)
    known.set(path, { modifiedMs, imports: importsIn(path, readFileSync(path, 'utf8')) });
  return known.get(path).imports;
}

/** `faultFinder(context)` gives a function from an imported path to a message, or to nothing. */
function importRule(faultFinder) {
  return {
    meta: { type: 'problem', schema: false },
    create: (context) => ({
      Program() {
        const faultOf = faultFinder(context);
        for (const { path, index } of importsIn(context.filename, context.sourceCode.text)) {
          const message = faultOf(path);
          if (message) context.report({ message, loc: context.sourceCode.getLocFromIndex(index) });
        }
      },
    }),
  };
}

/** The option maps a folder to its entries, lowest first. Those in one inner list may not import each other. */
const oneWay = importRule(({ filename, cwd, options: [orders] }) => (path) => {
  for (const [folder, order] of Object.entries(orders)) {
    const [from, to] = [filename, path].map((file) => relative(resolve(cwd, folder), file).split(sep)[0]);
    if (from === to || from === '..' || to === '..') continue;
    const [fromRank, toRank] = [from, to].map((name) => order.findIndex((rank) => [rank].flat().includes(name)));
    if (fromRank < 0 || toRank < 0) return `${fromRank < 0 ? from : to} has no place in eslint.config.js's order.`;
    if (toRank >= fromRank) return `${from} may not import ${to}, which is not below it.`;
  }
});

const noCircle = importRule(({ filename, cwd }) => {
  const visited = new Set();
  const wayBack = (path) => {
    if (path === filename) return [path];
    if (visited.has(path)) return undefined;
    visited.add(path);
    for (const next of importsOnDisk(path)) {
      const way = wayBack(next.path);
      if (way) return [path, ...way];
    }
  };
  return (path) => {
    const way = wayBack(path);
    return way && `This closes a circle: ${way.map((file) => relative(cwd, file)).join(' > ')}`;
  };
});

export default { rules: { 'one-way': oneWay, 'no-circle': noCircle } };
