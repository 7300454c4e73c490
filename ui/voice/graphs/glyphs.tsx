// Small pictures of waveforms and curves.
import type { JSX } from 'preact';
import { EDGE_SHARES } from '../../../dsp/laws/fixed';
import { Wave } from '../../../dsp/laws/routing';
import { useCalibration } from '../../model/hooks';
import { Drawing, linePath, sampled, type Point } from './plot';

function Glyph({ path }: { path: string }): JSX.Element {
  return (
    <span class="glyph">
      <Drawing>
        <path d={path} />
      </Drawing>
    </span>
  );
}

/** From a trough: half a cosine up within the edge's share of the cycle, and half down in the rest. */
function sawPoints(edge: number): Point[] {
  const half = sampled(10, (x) => (1 - Math.cos(Math.PI * x)) / 2);
  return [
    ...half.map(([x, y]): Point => [x * edge, y]),
    ...half.map(([x, y]): Point => [edge + x * (1 - edge), 1 - y]),
  ];
}

const sine = (x: number): number => Math.sin(2 * Math.PI * x);
const scatter = (x: number): number => Math.abs(Math.sin(997 * x + 1) * 43) % 1;

const WAVE_PATHS = [
  sampled(24, (x) => (1 + sine(x)) / 2),
  ...EDGE_SHARES.slice(Wave.Saw1).map(sawPoints),
  sampled(13, scatter),
  sampled(20, (x) => (1 + sine(x) * (Math.round(20 * x) % 2)) / 2),
].map(linePath);

const LFO_POINTS: Point[][] = [
  [
    [0, 0.5],
    [0.25, 1],
    [0.75, 0],
    [1, 0.5],
  ],
  [
    [0, 0],
    [1, 1],
    [1, 0],
  ],
  [
    [0, 0],
    [0, 1],
    [1, 0],
  ],
  [
    [0, 0],
    [0, 1],
    [0.5, 1],
    [0.5, 0],
    [1, 0],
    [1, 1],
  ],
];

export function WaveGlyph({ wave }: { wave: Wave }): JSX.Element {
  return <Glyph path={WAVE_PATHS[wave]} />;
}

export function LfoGlyph({ wave }: { wave: number }): JSX.Element {
  return <Glyph path={linePath(LFO_POINTS[wave])} />;
}

export function VelocityGlyph({ curve }: { curve: number }): JSX.Element {
  const { laws } = useCalibration();
  return <Glyph path={linePath(sampled(24, (velocity) => laws.velocityResponse(curve, velocity)))} />;
}
