// The envelope shaper, with its trapezoid drawn from the knobs.
import type { JSX } from 'preact';
import { ATTACK_SECONDS, DECAY_SECONDS, OFF_SECONDS, ON_SECONDS } from '../../dsp/fields/board-knobs';
import { Choice, hinted } from '../controls';
import { useEditorState, useParam } from '../model/hooks';
import { formatSeconds } from '../model/quantities';
import { boardKey } from './keys';
import { ModulePanel } from './module-panel';
import { MODULES } from './modules';
import type { SignalPath } from './signal-path';

const TRIGGER = boardKey('envelope.trigger');
const TIME_KNOBS = { attack: ATTACK_SECONDS, onTime: ON_SECONDS, decay: DECAY_SECONDS, offTime: OFF_SECONDS };
/** As on the voice's envelopes, so that a click and a long decay both show. */
const TIME_EXPONENT = 0.3;
const HELD_WIDTH = 0.55;
/** A stage with less of the width than this has no room for its name. */
const NAMED_SHARE = 0.1;
const [TOP, BOTTOM] = [10, 76];

interface Stage {
  name: string;
  width: number;
  /** The level at its end, 0 or 1. */
  to: number;
}

function tableValue(points: number[], position: number): number {
  const below = Math.min(Math.floor(position), points.length - 2);
  return points[below] + (points[below + 1] - points[below]) * (position - below);
}

function stagesOf(seconds: number[], repeats: boolean): Stage[] {
  const [attack, on, decay, off] = ['Attack', 'On', 'Decay', 'Off'].map((name, i) => ({
    name,
    width: seconds[i] ** TIME_EXPONENT,
    to: i < 2 ? 1 : 0,
  }));
  return repeats
    ? [attack, on, decay, off, ...[attack, on, decay, off].map((stage) => ({ ...stage, name: '' }))]
    : [attack, { name: 'Key held', width: HELD_WIDTH, to: 1 }, on, decay];
}

function Trapezoid({ repeats }: { repeats: boolean }): JSX.Element {
  const seconds = useEditorState((editor) =>
    Object.entries(TIME_KNOBS).map(([key, points]) => tableValue(points, editor.value(boardKey(`envelope.${key}`)))),
  );
  const stages = stagesOf(seconds, repeats).filter(({ width }) => width > 0);
  const total = stages.reduce((sum, { width }) => sum + width, 0);
  let x = 0;
  const corners = stages.map(({ width, to }) => `${(x += (100 * width) / total).toFixed(2)},${to ? TOP : BOTTOM}`);
  const points = [`0,${BOTTOM}`, ...corners].join(' ');
  const period = formatSeconds(seconds.reduce((sum, time) => sum + time));
  const [rise, fall] = [seconds[0], seconds[1] + seconds[2]].map(formatSeconds);
  const summary = repeats
    ? `The trapezoid repeats every ${period}.`
    : `The trapezoid rises in ${rise}, and ends ${fall} after the last key is released.`;
  return (
    <div class="board-trapezoid" role="img" aria-label={summary} {...hinted(summary)}>
      <div>
        {stages.map(({ name, width }, i) => (
          <span key={i} style={{ width: `${(100 * width) / total}%` }}>
            {width / total > NAMED_SHARE && name}
          </span>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <polygon points={points} />
          <polyline points={points} />
        </svg>
      </div>
    </div>
  );
}

export function EnvelopePanel({ path }: { path: SignalPath }): JSX.Element {
  const repeats = useParam(TRIGGER) === 1;
  return (
    <ModulePanel
      module={MODULES.envelope}
      path={path}
      tools={<Choice param={TRIGGER} label="Trigger" />}
      unused={repeats ? [] : ['envelope.offTime']}
    >
      <Trapezoid repeats={repeats} />
    </ModulePanel>
  );
}
