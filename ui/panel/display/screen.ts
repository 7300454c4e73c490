// The 96 x 64 dots, and the same content as text.
import { GLYPH_HEIGHT, GLYPH_WIDTH, glyphRows } from './font';

export const WIDTH = 96;
export const HEIGHT = 64;
export const CELL_WIDTH = 6;
export const CELL_HEIGHT = 8;
export const COLUMNS = WIDTH / CELL_WIDTH;

export type Dot = [x: number, y: number];
export type Box = [x: number, y: number, width: number, height: number];

/** The title bar takes the first row's spare dots, so the last row ends on the display's edge. */
export function rowTop(row: number): number {
  return row * CELL_HEIGHT + (row > 0 ? 1 : 0);
}

export class Screen {
  readonly dots = new Uint8Array(WIDTH * HEIGHT);
  /** The rows of text, and a sentence for each picture. */
  readonly lines: string[] = [];
  cursor: Box | undefined;

  dot(x: number, y: number): void {
    if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) this.dots[Math.floor(y) * WIDTH + Math.floor(x)] = 1;
  }

  invert([left, top, width, height]: Box): void {
    for (let y = Math.max(top, 0); y < Math.min(top + height, HEIGHT); y++) {
      for (let x = Math.max(left, 0); x < Math.min(left + width, WIDTH); x++) this.dots[y * WIDTH + x] ^= 1;
    }
  }

  /** Letters that are part of a picture. */
  letters(text: string, left: number, top: number, scaleX = 1, scaleY = scaleX): void {
    [...text].forEach((character, i) => {
      const rows = glyphRows(character);
      for (let y = 0; y < GLYPH_HEIGHT * scaleY; y++) {
        for (let x = 0; x < GLYPH_WIDTH * scaleX; x++) {
          const isSet = (rows[Math.floor(y / scaleY)] >> (GLYPH_WIDTH - 1 - Math.floor(x / scaleX))) & 1;
          if (isSet) this.dot(left + i * CELL_WIDTH * scaleX + x, top + y);
        }
      }
    });
  }

  print(row: number, text: string): void {
    this.letters(text, 1, rowTop(row));
    this.lines.push(text.trimEnd());
  }

  /** Joins the points with lines, of every dot or of one in `spacing`. */
  line(points: readonly Dot[], spacing = 1): void {
    const rounded = points.map((point) => point.map(Math.round));
    rounded.slice(1).forEach(([x, y], i) => {
      const [fromX, fromY] = rounded[i];
      const steps = Math.max(Math.abs(x - fromX), Math.abs(y - fromY), 1);
      for (let step = 0; step <= steps; step += spacing) {
        this.dot(Math.round(fromX + ((x - fromX) * step) / steps), Math.round(fromY + ((y - fromY) * step) / steps));
      }
    });
  }

  frame([x, y, width, height]: Box): void {
    const [right, bottom] = [x + width - 1, y + height - 1];
    this.line([
      [x, y],
      [right, y],
      [right, bottom],
      [x, bottom],
      [x, y],
    ]);
  }

  /** The dark dots as an SVG path. */
  path(showsCursor: boolean): string {
    const cursor = showsCursor ? this.cursor : undefined;
    if (cursor) this.invert(cursor);
    let path = '';
    for (let y = 0; y < HEIGHT; y++) {
      const row = this.dots.subarray(y * WIDTH, (y + 1) * WIDTH).join('');
      for (const { 0: run, index } of row.matchAll(/1+/g)) path += `M${index} ${y}h${run.length}v1h-${run.length}z`;
    }
    if (cursor) this.invert(cursor);
    return path;
  }
}
