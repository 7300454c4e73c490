// Charts as SVG text, one above the other.
import { clamp, indices, interpolate } from './numbers';

export interface Series {
  name: string;
  points: readonly (readonly [x: number, y: number])[];
  /** A solid line by default. */
  style?: 'dashed' | 'dots' | 'rings';
}

export interface Axis {
  /** With the unit. */
  label: string;
  /** By default, that of the points. */
  range?: readonly [number, number];
  isLog?: boolean;
  /** In place of numbers, at 0, 1, 2 and so on. */
  names?: readonly string[];
}

/** Values as colours, column by column from the bottom left, over the whole of both axes. */
export interface Picture {
  rows: number;
  values: ArrayLike<number>;
  /** In decibels. A range about zero runs from blue through white to red. */
  range: readonly [number, number];
}

export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  picture?: Picture;
}

const [WIDTH, CHART_HEIGHT, NAMES_HEIGHT] = [900, 330, 90];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 190, 36, 50];
/** Okabe and Ito's colours, which stay distinct for the colour-blind. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555'];
const LEVEL_STOPS = [
  [10, 10, 40],
  [90, 30, 120],
  [210, 70, 80],
  [250, 170, 40],
  [255, 255, 210],
];
const SIGNED_STOPS = [
  [0, 80, 160],
  [255, 255, 255],
  [190, 40, 0],
];
const [SHADES, MOST_COLUMNS] = [25, 320];

const escaped = (text: string): string => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const pixels = (value: number): string => value.toFixed(1);
const label = (x: number, y: number, text: string, attributes = ''): string =>
  `<text x="${pixels(x)}" y="${pixels(y)}" ${attributes}>${escaped(text)}</text>`;

function ticks([low, high]: readonly [number, number], { isLog, names }: Axis): { at: number; text: string }[] {
  if (names) return names.map((text, at) => ({ at, text }));
  const round = indices(45).map((i) => [1, 2, 5][i % 3] * 10 ** (Math.floor(i / 3) - 7));
  const step = round.find((size) => (high - low) / size <= 9) ?? high - low;
  const places = isLog ? round : indices(11).map((i) => (Math.ceil(low / step) + i) * step);
  return places.filter((at) => at >= low && at <= high).map((at) => ({ at, text: String(Number(at.toPrecision(8))) }));
}

function scale(
  axis: Axis,
  values: number[],
  start: number,
  end: number,
): { place(value: number): number; range: [number, number] } {
  const bend = axis.isLog ? Math.log : Number;
  let [low, high] =
    axis.range?.map(bend) ??
    values
      .map(bend)
      .filter(Number.isFinite)
      .reduce(([least, most], value) => [Math.min(least, value), Math.max(most, value)], [Infinity, -Infinity]);
  if (low > high) [low, high] = [0, 1];
  const margin = axis.range ? 0 : (high - low) / 20 || 1;
  [low, high] = [low - margin, high + margin];
  return {
    place: (value) => start + (end - start) * clamp((bend(value) - low) / (high - low), 0, 1),
    range: axis.isLog ? [Math.exp(low), Math.exp(high)] : [low, high],
  };
}

function marks(points: readonly number[][], style: Series['style'], colour: string): string {
  if (style === 'dots' || style === 'rings') {
    const [radius, fill] = style === 'dots' ? [2.4, colour] : [4.5, 'none'];
    const circles = points.map(([x, y]) => `<circle cx="${pixels(x)}" cy="${pixels(y)}" r="${radius}"/>`);
    return `<g stroke="${colour}" fill="${fill}">${circles.join('')}</g>`;
  }
  const path = points.map((point) => point.map(pixels).join(',')).join(' ');
  const dashes = style === 'dashed' ? ' stroke-dasharray="6 4"' : '';
  return `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="1.6"${dashes}/>`;
}

function shade([low, high]: Picture['range'], index: number): string {
  const stops = low === -high ? SIGNED_STOPS : LEVEL_STOPS;
  const place = (index / (SHADES - 1)) * (stops.length - 1);
  const channel = (at: number): number =>
    Math.round(
      interpolate(
        indices(stops.length),
        stops.map((stop) => stop[at]),
        place,
      ),
    );
  return `rgb(${[0, 1, 2].map(channel).join()})`;
}

/** One path for each shade, made of its runs along the rows, and a key beside it. */
function drawPicture({ rows, values, range }: Picture, right: number, bottom: number): string[] {
  const [low, high] = range;
  const columns = Math.min(values.length / rows, MOST_COLUMNS);
  const shadeAt = (column: number, row: number): number => {
    const value = values[Math.floor((column * values.length) / rows / columns) * rows + row];
    return Math.round((SHADES - 1) * clamp((value - low) / (high - low), 0, 1));
  };
  const paths = indices(SHADES).map(() => '');
  for (let row = 0; row < rows; row++) {
    for (let from = 0, to = 1; from < columns; to++) {
      if (to < columns && shadeAt(to, row) === shadeAt(from, row)) continue;
      paths[shadeAt(from, row)] += `M${from} ${row}h${to - from}`;
      from = to;
    }
  }
  const keyY = (share: number): number => bottom - share * (bottom - TOP);
  const size = `${(right - LEFT) / columns} ${(TOP - bottom) / rows}`;
  return [
    `<g transform="translate(${LEFT} ${bottom}) scale(${size}) translate(0 0.5)" shape-rendering="crispEdges">`,
    ...paths.map((path, i) => `<path d="${path}" stroke="${shade(range, i)}"/>`),
    '</g>',
    ...indices(SHADES).map(
      (i) =>
        `<path d="M${right + 24} ${pixels(keyY(i / SHADES))}V${pixels(keyY((i + 1) / SHADES))}" stroke-width="16" stroke="${shade(range, i)}"/>`,
    ),
    ...[0, 0.5, 1].map((share) => label(right + 40, keyY(share) + 4, `${low + share * (high - low)} dB`)),
  ];
}

const heightOf = (chart: Chart): number => CHART_HEIGHT + (chart.x.names ? NAMES_HEIGHT : 0);

function drawChart(chart: Chart): string[] {
  const [right, bottom] = [WIDTH - RIGHT, CHART_HEIGHT - BOTTOM];
  const series = chart.series.map((it) => ({ ...it, points: it.points.filter((point) => !point.some(Number.isNaN)) }));
  const points = series.flatMap((it) => it.points);
  const x = scale(
    chart.x,
    points.map((point) => point[0]),
    LEFT,
    right,
  );
  const y = scale(
    chart.y,
    points.map((point) => point[1]),
    bottom,
    TOP,
  );
  return [
    label(LEFT, TOP - 12, chart.title, 'font-weight="bold" font-size="14"'),
    ...ticks(x.range, chart.x).flatMap(({ at, text }) => [
      `<path d="M${pixels(x.place(at))} ${TOP}V${bottom}" stroke="#e2e2e2"/>`,
      chart.x.names
        ? label(
            0,
            0,
            text,
            `text-anchor="end" transform="translate(${pixels(x.place(at) + 4)} ${bottom + 12}) rotate(-50)"`,
          )
        : label(x.place(at), bottom + 16, text, 'text-anchor="middle"'),
    ]),
    ...ticks(y.range, chart.y).flatMap(({ at, text }) => [
      `<path d="M${LEFT} ${pixels(y.place(at))}H${right}" stroke="#e2e2e2"/>`,
      label(LEFT - 6, y.place(at) + 4, text, 'text-anchor="end"'),
    ]),
    ...(chart.picture ? drawPicture(chart.picture, right, bottom) : []),
    `<path d="M${LEFT} ${TOP}V${bottom}H${right}" fill="none" stroke="#444"/>`,
    label((LEFT + right) / 2, heightOf(chart) - 14, chart.x.label, 'text-anchor="middle"'),
    label(-(TOP + bottom) / 2, 20, chart.y.label, 'text-anchor="middle" transform="rotate(-90)"'),
    ...series.flatMap(({ name, points: own, style }, i) => {
      const [colour, row] = [COLOURS[i % COLOURS.length], TOP + 10 + 19 * i];
      return [
        marks(
          own.map((point) => [x.place(point[0]), y.place(point[1])]),
          style,
          colour,
        ),
        marks(
          [
            [right + 16, row],
            [right + 36, row],
          ],
          style,
          colour,
        ),
        label(right + 46, row + 4, name),
      ];
    }),
  ];
}

export function drawCharts(charts: readonly Chart[]): string {
  let height = 0;
  const groups = charts.flatMap((chart) => {
    const top = height;
    height += heightOf(chart);
    return [`<g transform="translate(0 ${top})">`, ...drawChart(chart), '</g>'];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" ` +
      'font-family="sans-serif" font-size="12">',
    `<rect width="${WIDTH}" height="${height}" fill="white"/>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
