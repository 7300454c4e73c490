// Turns docs/manual into the HTML that the editor's Help shows, with the pictures inside it.
import { readFileSync } from 'node:fs';
import { basename, extname, join, posix } from 'node:path';
import { Parser, Renderer, type Tokens } from 'marked';
import { ROOT } from '../../installer/shell';
import type { Chapter } from '../../ui/help/chapters';
import { readMarkdown } from './markdown';

const FOLDER = 'docs/manual';
const FIRST_FILE = 'README.md';
const CHAPTER_LINK = /^([\w-]+\.md)?(?:#(.+))?$/;
/** The editor has the h1, and the dialog the h2. */
const HEADING_SHIFT = 2;

class ChapterRenderer extends Renderer {
  constructor(
    private readonly file: string,
    private readonly anchors: Map<Tokens.Heading, string>,
  ) {
    super();
  }

  private escaped(text: string): string {
    return this.text({ type: 'text', raw: text, text });
  }

  override heading(heading: Tokens.Heading): string {
    const tag = `h${heading.depth + HEADING_SHIFT}`;
    return `<${tag} data-anchor="${this.anchors.get(heading)}">${this.parser.parseInline(heading.tokens)}</${tag}>`;
  }

  /** The plugin's page can go nowhere, so a link that leaves the manual only says where to look. */
  override link({ href, tokens }: Tokens.Link): string {
    const label = this.parser.parseInline(tokens);
    const inside = CHAPTER_LINK.exec(href);
    if (inside) return `<a href="#${basename(inside[1] ?? this.file, '.md')}/${inside[2] ?? ''}">${label}</a>`;
    const place = URL.canParse(href) ? href : posix.join(FOLDER, href.split('#')[0]);
    return `${label} (<code>${this.escaped(place)}</code>)`;
  }

  override image({ href, text }: Tokens.Image): string {
    const base64 = readFileSync(join(ROOT, FOLDER, href), 'base64');
    return `<img alt="${this.escaped(text)}" src="data:image/${extname(href).slice(1)};base64,${base64}">`;
  }

  override html({ text }: Tokens.HTML | Tokens.Tag): string {
    return this.escaped(text);
  }
}

function renderChapter(file: string): Chapter {
  const { blocks, anchors } = readMarkdown(join(ROOT, FOLDER, file));
  const [title] = anchors.keys();
  const html = Parser.parse(blocks, { renderer: new ChapterRenderer(file, anchors) });
  return { name: basename(file, '.md'), title: title.text, html };
}

/** The first page, and then those that its Contents lists. */
export function renderManual(): Chapter[] {
  const { tokens } = readMarkdown(join(ROOT, FOLDER, FIRST_FILE));
  const contents = tokens.slice(tokens.findIndex((token) => token.type === 'heading' && token.text === 'Contents'));
  const files = contents.flatMap((token) => (token.type === 'link' && CHAPTER_LINK.exec(token.href)?.[1]) || []);
  return [...new Set([FIRST_FILE, ...files])].map(renderChapter);
}
