// The project's files, and its docs as parsed Markdown.
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../../harness/paths';
import { readMarkdown } from '../../scripts/docs/markdown';

const NOT_SOURCE = ['.git', 'node_modules', 'build', 'dist'];

function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (NOT_SOURCE.includes(path)) return [];
    return entry.isDirectory() ? filesIn(path) : [path];
  });
}

export const FILES = filesIn('');
export const DOCS = new Map(
  FILES.filter((path) => /^(docs\/.*|[^/]*)\.md$/.test(path)).map((path) => [path, readMarkdown(join(ROOT, path))]),
);

/** The tokens of those types in all the docs, each with its `page`. */
export function tokensOf(...types) {
  return [...DOCS].flatMap(([page, { tokens }]) =>
    tokens.filter(({ type }) => types.includes(type)).map((token) => ({ ...token, page })),
  );
}
