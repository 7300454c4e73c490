// The display's 5 x 7 dot font. A glyph is seven rows from the top, each a base-32 digit whose highest bit is the left dot.

export const GLYPH_WIDTH = 5;
export const GLYPH_HEIGHT = 7;

const GLYPHS: Record<string, string> = {
  A: '4ahhvhh', B: 'u99e99u', C: 'ehggghe', D: 'u99999u', E: 'vgguggv', F: 'vgguggg', G: 'ehgjhhf', H: 'hhhvhhh',
  I: 'e44444e', J: '72222ic', K: 'hikokih', L: 'ggggggv', M: 'hrllhhh', N: 'hppljjh', O: 'ehhhhhe', P: 'uhhuggg',
  Q: 'ehhhlid', R: 'uhhukih', S: 'ehge1he', T: 'v444444', U: 'hhhhhhe', V: 'hhhhaa4', W: 'hhhllrh', X: 'hha4ahh',
  Y: 'hha4444', Z: 'v1248gv',
  0: 'ehjlphe', 1: '4c4444e', 2: 'eh168gv', 3: 'eh161he', 4: '26aiv22', 5: 'vgu11he', 6: '68guhhe', 7: 'v122444',
  8: 'ehhehhe', 9: 'ehhf12c',
  // Flats, "x1/16" and "Hz"; other small letters show as capitals.
  b: 'gguhhhu', x: '00ha4ah', z: '00v248v',
  ' ': '0000000', '!': '4444404', '"': 'aa00000', '#': 'aavavaa', $: '4fke5u4', '%': 'pp248jj', '&': '8kk8lid',
  "'": '4480000', '(': '2488842', ')': '8422248', '*': '04lel40', '+': '044v440', ',': '0000c48', '-': '000v000',
  '.': '00000cc', '/': '11248gg', ':': '0cc0cc0', ';': '0cc0c48', '<': '248g842', '=': '00v0v00', '>': '8421248',
  '?': 'eh12404', '@': 'ehnlnge', '[': '7444447', '\\': 'gg84211', ']': 's44444s', '^': '4ah0000', _: '000000v',
  '`': '8420000', '{': '3448443', '|': '4444444', '}': 'o44244o', '~': '008l200', '↑': '4el4444', '↓': '4444le4',
};

export function glyphRows(character: string): number[] {
  const glyph = GLYPHS[character] ?? GLYPHS[character.toUpperCase()] ?? GLYPHS['?'];
  return Array.from(glyph, (digit) => parseInt(digit, 32));
}
