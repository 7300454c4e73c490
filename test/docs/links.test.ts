// Whatever the docs point at exists, and so does whatever points at them.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../harness/paths';
import { renderManual } from '../../scripts/docs/render-manual';
import { DOCS, FILES, tokensOf } from './pages';

const SOURCE_FILE = /^[\w-][\w./-]*\.(tsx?|js|css|cpp|h|cmake|md|sh|py|lua|rs|tsv)$/;
const MADE_OR_FOREIGN = /^(build|dist)\/|^ivstevents\.h$/;
const TOP_FOLDERS = new Set(FILES.filter((path) => path.includes('/')).map((path) => path.split('/')[0]));

const links = tokensOf('link', 'image').filter(({ href }) => !URL.canParse(href));

function targetOf({ page, href }) {
  const [file, anchor] = href.split('#');
  return { path: file ? posix.join(posix.dirname(page), file) : page, anchor };
}

function leadsSomewhere(link) {
  const { path, anchor } = targetOf(link);
  return FILES.includes(path) && (!anchor || [...(DOCS.get(path)?.anchors.values() ?? [])].includes(anchor));
}

/** A path may leave out the folders that its sentence names. */
function isStalePath(text) {
  const isInTopFolder = /^[\w.-]+\/[\w./-]*$/.test(text) && TOP_FOLDERS.has(text.split('/')[0]);
  if (MADE_OR_FOREIGN.test(text) || !(isInTopFolder || SOURCE_FILE.test(text))) return false;
  return !FILES.some((path) => `/${path}/`.includes(posix.join('/', text, '/')));
}

test('the checks tell a stale link or path from a good one', () => {
  const hrefs = ['voice.md#envelopes', '#contents', 'voice.md#envelope', 'voices.md', 'images/none.webp'];
  expect(hrefs.filter((href) => leadsSomewhere({ page: 'docs/manual/README.md', href }))).toEqual(hrefs.slice(0, 2));
  const paths = ['dsp/none/', 'none.ts', 'dsp/index.tsx', 'dsp/', 'index.ts', '1+2/3'];
  expect(paths.filter(isStalePath)).toEqual(paths.slice(0, 3));
});

test('every link, anchor and picture exists', () => {
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !leadsSomewhere(link)).map(({ page, href }) => `${page}: ${href}`)).toEqual([]);
});

test('every path in backticks exists', () => {
  const stale = tokensOf('codespan').filter(({ text }) => isStalePath(text));
  expect(stale.map(({ page, text }) => `${page}: ${text}`)).toEqual([]);
});

test('every page that the code names exists', () => {
  const stale = FILES.filter((path) => !path.startsWith('docs/')).flatMap((path) =>
    (readFileSync(join(ROOT, path), 'utf8').match(/\bdocs\/[\w/-]+\.(md|svg)(#[\w-]+)?/g) ?? [])
      .filter((href) => !leadsSomewhere({ page: 'README.md', href }))
      .map((href) => `${path}: ${href}`),
  );
  expect(stale).toEqual([]);
});

test('another page leads to every page and picture, and Help has the whole manual', () => {
  const reached = links.map((link) => targetOf(link).path).filter((path, i) => path !== links[i].page);
  expect(FILES.filter((path) => path.startsWith('docs/') && !reached.includes(path))).toEqual([]);
  const inHelp = renderManual().map(({ name }) => `docs/manual/${name}.md`);
  expect(inHelp.sort()).toEqual([...DOCS.keys()].filter((path) => path.startsWith('docs/manual/')).sort());
});
