// What the display shows in each state of the panel.
import { clamp } from '../../controls/binding';
import { voiceKey } from '../../voice/selection';
import type { FrontPanel } from '../front-panel';
import { functionNumber } from '../menus/menus';
import type { PlacedField, Row } from '../page';
import { drawRouting } from './lines';
import { CELL_HEIGHT, CELL_WIDTH, COLUMNS, rowTop, Screen, WIDTH } from './screen';

const LAST_ROW = 7;

function spread(left: string, right = ''): string {
  return left.padEnd(COLUMNS - right.length) + right;
}

function title(screen: Screen, text: string): void {
  screen.print(0, text);
  screen.invert([0, 0, WIDTH, CELL_HEIGHT]);
}

function drawStartUp(screen: Screen): void {
  screen.line([
    [30, 19],
    [37, 4],
    [47, 19],
    [53, 9],
    [60, 19],
  ]);
  screen.line([
    [34, 19],
    [41, 4],
    [51, 19],
    [57, 9],
    [64, 19],
  ]);
  screen.letters('FOLDLINE', 1, 24, 2);
  screen.lines.push('FOLDLINE');
  screen.letters('DIGITAL', 27, 45);
  screen.letters('SYNTHESIZER', 15, 54);
}

function drawRows(screen: Screen, rows: Row[], firstRow: number, current: PlacedField): void {
  rows.forEach(({ text, fields }, i) => {
    screen.print(firstRow + i, text);
    if (!fields.includes(current)) return;
    screen.cursor = [
      current.column * CELL_WIDTH,
      rowTop(firstRow + i) - 1,
      current.text.length * CELL_WIDTH + 1,
      CELL_HEIGHT + 1,
    ];
  });
}

function drawPage(screen: Screen, panel: FrontPanel): void {
  const {
    page,
    selected,
    field,
    zoom,
    state: { showsGraph, holdsWrite },
  } = panel;
  const graph = showsGraph ? page.graph : undefined;
  const opened = panel.isEditing && selected;
  const firstRow = graph ? LAST_ROW : opened ? 2 : 1;
  const room = LAST_ROW + 1 - firstRow;
  const cursorRow = page.rows.findIndex(({ fields }) => fields.includes(field));
  const scroll = clamp(cursorRow - Math.floor(room / 2), 0, Math.max(page.rows.length - room, 0));
  const more = !graph && scroll + room < page.rows.length ? '↓' : '';
  const heading = graph && page.zooms ? `ZOOM x${zoom < 1 ? '1/2' : zoom}` : page.title;
  title(screen, holdsWrite ? 'COPY/INITIALIZE' : spread(heading, more + (page.tag ?? '')));
  if (opened) screen.print(1, spread(`${functionNumber(opened)}[${opened.name}]`, page.subject));
  graph?.(screen, cursorRow, zoom);
  drawRows(screen, page.rows.slice(scroll, scroll + room), firstRow, field);
  page.picture?.(screen);
}

export function drawDisplay(panel: FrontPanel): Screen {
  const screen = new Screen();
  const { overlay, message } = panel.state;
  if (overlay === 'start-up') {
    drawStartUp(screen);
  } else if (overlay === 'routing') {
    title(screen, 'LINE');
    drawRouting(screen, panel.editor, voiceKey(panel.editor));
  } else if (message) {
    title(screen, message[0]);
    message.slice(1).forEach((text, i) => screen.print(3 + i, text.padStart((COLUMNS + text.length) / 2)));
  } else {
    drawPage(screen, panel);
  }
  return screen;
}
