// Block diagrams of one line and of all four. A module that is on is drawn dark.
import { LINE_COUNT, LineMode } from '../../../dsp/laws/routing';
import type { Editor } from '../../model/editor';
import { CELL_WIDTH, type Screen } from './screen';

export const LINE_NAMES = 'ABCD';

function modeKey(voice: string, line: number): string {
  return `${voice}.line${LINE_NAMES[line]}.mode`;
}

function isFed(editor: Editor, voice: string, line: number): boolean {
  return line > 0 && line < LINE_COUNT && editor.value(`${voice}.line${LINE_NAMES[line]}.externalPhase`) === 1;
}

function block(screen: Screen, text: string, x: number, y: number, isDark = false): void {
  const width = text.length * CELL_WIDTH + 3;
  screen.letters(text, x + 2, y + 2);
  if (isDark) screen.invert([x, y, width, 11]);
  else screen.frame([x, y, width, 11]);
}

function moduleBlock(screen: Screen, editor: Editor, voice: string, module: number, x: number, y: number): void {
  block(screen, `M${module + 1}`, x, y, editor.value(`${voice}.m${module + 1}.on`) === 1);
}

function arrow(screen: Screen, from: number, to: number, y: number): void {
  screen.line([
    [from, y],
    [to, y],
    [to - 2, y - 2],
    [to - 2, y + 2],
    [to, y],
  ]);
}

export function drawLine(screen: Screen, editor: Editor, voice: string, line: number): void {
  const mode = editor.value(modeKey(voice, line));
  const [upper, lower] = [37, 51];
  const isPhase = mode === LineMode.Phase;
  moduleBlock(screen, editor, voice, 2 * line, isPhase ? 8 : 22, upper);
  moduleBlock(screen, editor, voice, 2 * line + 1, isPhase ? 44 : 22, lower);
  if (isPhase) {
    screen.line([
      [23, upper + 5],
      [51, upper + 5],
      [51, lower - 1],
      [49, lower - 3],
      [53, lower - 3],
      [51, lower - 1],
    ]);
  } else if (mode === LineMode.Ring) {
    arrow(screen, 37, 43, upper + 5);
    block(screen, 'x', 44, upper);
    screen.line([
      [48, lower + 5],
      [48, upper + 11],
    ]);
  }
  if (!isPhase) {
    screen.line([
      [mode === LineMode.Ring ? 53 : 37, upper + 5],
      [62, upper + 5],
      [62, lower],
    ]);
    arrow(screen, 37, 57, lower + 5);
    block(screen, '+', 58, lower);
  }
  if (isFed(editor, voice, line)) {
    screen.letters(LINE_NAMES[line - 1], 2, lower + 2);
    arrow(screen, 9, isPhase ? 43 : 21, lower + 5);
  }
  arrow(screen, isPhase ? 59 : 67, 75, lower + 5);
  screen.letters(isFed(editor, voice, line + 1) ? LINE_NAMES[line + 1] : 'OUT', 78, lower + 2);
}

export function drawRouting(screen: Screen, editor: Editor, voice: string): void {
  for (let line = 0; line < LINE_COUNT; line++) {
    const y = 10 + 14 * line;
    const mode = editor.value(modeKey(voice, line));
    const feeds = isFed(editor, voice, line + 1);
    screen.letters(LINE_NAMES[line], 1, y + 2);
    moduleBlock(screen, editor, voice, 2 * line, 9, y);
    moduleBlock(screen, editor, voice, 2 * line + 1, 37, y);
    if (mode === LineMode.Phase) arrow(screen, 24, 36, y + 5);
    else screen.letters(mode === LineMode.Ring ? 'x' : '+', 28, y + (mode === LineMode.Ring ? 1 : 2));
    if (feeds) {
      screen.line([
        [52, y + 7],
        [60, y + 7],
        [60, y + 16],
        [52, y + 16],
        [54, y + 14],
        [54, y + 18],
        [52, y + 16],
      ]);
    } else {
      arrow(screen, 52, 75, y + 7);
      screen.letters('OUT', 78, y + 4);
    }
    screen.lines.push(
      `Line ${LINE_NAMES[line]}: ${editor.text(modeKey(voice, line))}, to ${feeds ? `line ${LINE_NAMES[line + 1]}` : 'the output'}.`,
    );
  }
}
