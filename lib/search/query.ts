// What a typed search matches. Case, accents, spaces and punctuation do not count, so "epiano" finds "E.PIANO 1".

/** Prepare each text once: a large library is gone through at every key. */
export function squeezed(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** Every word must be in one of the squeezed `texts`. A word of punctuation alone is looked for in `name` as it is. */
export function matcherOf(query: string): (name: string, texts: readonly string[]) => boolean {
  const words = query
    .split(/\s+/)
    .filter(Boolean)
    .map((typed) => ({ typed, plain: squeezed(typed) }));
  return (name, texts) =>
    words.every(({ typed, plain }) => (plain ? texts.some((text) => text.includes(plain)) : name.includes(typed)));
}
