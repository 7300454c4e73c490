// Decides what each of the VZ's modules does for a CZ voice: four modules, a block, stand in for each CZ line.
import { LineMode, Wave } from '../../dsp/laws/routing';
import { cheapest, interpolate } from '../analysis/numbers';
import { vzSample, type Oscillator } from './chain';
import { matchesFor } from './chains';
import { ampGain, lineGain } from './laws';
import { DEPTHS, type Match } from './match';
import type { PlayingLine } from './playing-line';
import { timbreDistance, timbreOf, type Timbre } from './timbre';
import type { CzVoice } from './voice';

/** The amplitude envelope's level and the wave's depth, for each line. */
export type LineStates = readonly { amp: number; depth: number }[];

export interface HeardModule {
  /** The lines whose amplitude envelopes multiply to make its own. */
  lines: number[];
  /** What it needs besides, to be as loud as on a CZ. */
  gain(states: LineStates): number;
  /** Further lines on which that depends. */
  alsoFollows?: number[];
}

export interface Block {
  /** The CZ line whose pitch and wave envelope it follows. */
  line: number;
  /** Without it the block has only its third module. */
  match?: Match;
  mode: LineMode;
  third?: HeardModule & Oscillator & { pitchOfLine: number };
  fourth?: HeardModule;
}

const SINE_RMS = Math.SQRT1_2;
const PLAIN_WAVES: Oscillator[] = [Wave.Sine, Wave.Saw1, Wave.Saw2, Wave.Saw3, Wave.Saw4, Wave.Saw5].flatMap((wave) =>
  [1, 0.5, 2].map((ratio) => ({ wave, ratio })),
);
let plainTimbres: Timbre[] | undefined;

/** How far the imitation is from the line's wave, as `timbreDistance` counts. */
export function typicalCost(line: PlayingLine, { costs }: Match): number {
  return line.typical(({ wave }) => interpolate(DEPTHS, costs, line.depth(wave)));
}

function bestMatch(line: PlayingLine, needsFreeThird: boolean): Match {
  const { matches } = matchesFor(line.settings.waveform);
  return cheapest(
    matches.filter(({ chain }) => !(needsFreeThird && chain.partner)),
    (match) => typicalCost(line, match),
  );
}

function nearestPlainWave(line: PlayingLine): Oscillator {
  plainTimbres ??= PLAIN_WAVES.map(({ wave, ratio }) => timbreOf((cycles) => vzSample(wave, ratio * cycles)));
  const { timbres } = matchesFor(line.settings.waveform);
  const costs = plainTimbres.map((plain) => {
    const distances = timbres.map((timbre) => timbreDistance(timbre, plain));
    return line.typical(({ wave }) => interpolate(DEPTHS, distances, line.depth(wave)));
  });
  return PLAIN_WAVES[costs.indexOf(Math.min(...costs))];
}

/** A figure of a line's CZ wave, at its present depth and with its line level. */
function czFigure(lines: readonly PlayingLine[], line: number, figure: 'rms' | 'mean'): HeardModule['gain'] {
  const { settings } = lines[line];
  const figures = matchesFor(settings.waveform).timbres.map((timbre) => timbre[figure] * lineGain(settings));
  return (states) => interpolate(DEPTHS, figures, states[line].depth);
}

/** What makes the chain as loud as the CZ line. */
function matchGain(lines: readonly PlayingLine[], line: number, match: Match): HeardModule['gain'] {
  const wanted = czFigure(lines, line, 'rms');
  return (states) => wanted(states) / match.rms(interpolate(DEPTHS, match.drives, states[line].depth));
}

function toneBlock(lines: readonly PlayingLine[], line: number, scale?: Omit<HeardModule, 'lines'>): Block {
  const match = bestMatch(lines[line], false);
  const { partner } = match.chain;
  const gain = matchGain(lines, line, match);
  const heard = (factor: number): HeardModule => ({
    lines: [line],
    alsoFollows: scale?.alsoFollows,
    gain: (states) => factor * gain(states) * (scale?.gain(states) ?? 1),
  });
  return {
    line,
    match,
    mode: partner?.mode ?? LineMode.Mix,
    third: partner && { ...heard(partner.gain), wave: partner.wave, ratio: partner.ratio, pitchOfLine: line },
    fourth: partner?.mode === LineMode.Ring ? undefined : heard(1),
  };
}

/** The CZ makes noise by throwing the line's pitch about. The VZ's nearest has no pitch at all. */
function noiseBlock(lines: readonly PlayingLine[], isRing: boolean): Block {
  const rms = czFigure(lines, 1, 'rms');
  const third = { lines: isRing ? [0, 1] : [1], gain: (states: LineStates) => rms(states) / SINE_RMS };
  return { line: 1, mode: LineMode.Mix, third: { ...third, wave: Wave.Noise1, ratio: 1, pitchOfLine: 1 } };
}

/**
 * A CZ plays the first line plus the product of both. Its waves have a mean, which for a pulse is most of the wave, so
 * the product holds three things: the first line again, the second line, and the sum and difference tones.
 */
function ringBlocks(lines: readonly PlayingLine[], firstLineGain: number): Block[] {
  const [firstMean, secondMean] = [0, 1].map((line) => czFigure(lines, line, 'mean'));
  const firstRms = czFigure(lines, 0, 'rms');
  const match = bestMatch(lines[1], true);
  const gain = matchGain(lines, 1, match);
  const remainder = (states: LineStates): number =>
    Math.abs(firstLineGain + ampGain(states[1].amp) * secondMean(states));
  return [
    toneBlock(lines, 0, { gain: remainder, alsoFollows: [1] }),
    {
      line: 1,
      match,
      mode: LineMode.Ring,
      third: {
        lines: [0, 1],
        gain: (states) => (gain(states) * firstRms(states)) / SINE_RMS,
        ...nearestPlainWave(lines[0]),
        pitchOfLine: 0,
      },
      fourth: { lines: [0, 1], gain: (states) => gain(states) * Math.abs(firstMean(states)) },
    },
  ];
}

export function layOut({ ring, noise, mutesFirstLine }: CzVoice, lines: readonly PlayingLine[]): Block[] {
  const first = mutesFirstLine || lines[0].isSilent ? [] : [toneBlock(lines, 0)];
  if (lines.length === 1 || lines[1].isSilent || (ring && lines[0].isSilent)) return first;
  if (noise) return [...first, noiseBlock(lines, ring)];
  return ring ? ringBlocks(lines, mutesFirstLine ? 0 : 1) : [...first, toneBlock(lines, 1)];
}
