// Reads the docs' Markdown as GitHub does, so that a link which works there works in Help.
import { readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import { marked, type MarkedToken, type Token, type Tokens } from 'marked';

export interface Markdown {
  blocks: Token[];
  /** All of them, also those within others, in reading order. */
  tokens: MarkedToken[];
  anchors: Map<Tokens.Heading, string>;
}

export function readMarkdown(path: string): Markdown {
  const blocks = marked.lexer(readFileSync(path, 'utf8'));
  const tokens: MarkedToken[] = [];
  void marked.walkTokens(blocks, (token) => void tokens.push(token as MarkedToken));
  const slugger = new GithubSlugger();
  const headings = tokens.filter((token) => token.type === 'heading');
  return { blocks, tokens, anchors: new Map(headings.map((heading) => [heading, slugger.slug(heading.text)])) };
}
