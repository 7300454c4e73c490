// A needle for the peak voltage at the matrix's first column. It moves only when a monitor arrives.
import type { JSX } from 'preact';
import { FULL_SCALE_VOLTS } from '../../dsp/fields/board-knobs';
import { MONITOR_BOARD_METER } from '../../dsp/protocol';
import { hinted, Panel } from '../controls';
import { useMonitor } from '../model/hooks';
import { IdleTag } from './module-panel';

const TOP_VOLTS = 4;
const SWEEP_DEGREES = 76;
const RADIUS = 66;
const TICKS = Array.from({ length: 2 * TOP_VOLTS + 1 }, (_, i) => i / 2);
const HINT = 'The peak voltage of whatever is pinned to the Meter column. 3 V is full scale.';

/** A square-root scale, as most signals lie far below full scale. */
function pointAt(volts: number, radius: number): [number, number] {
  const angle = ((Math.sqrt(volts / TOP_VOLTS) - 0.5) * SWEEP_DEGREES * Math.PI) / 180;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

function arc(from: number, to: number): string {
  return `M${pointAt(from, RADIUS)}A${RADIUS} ${RADIUS} 0 0 1 ${pointAt(to, RADIUS)}`;
}

const SCALE = (
  <g>
    <path d={arc(0, FULL_SCALE_VOLTS)} />
    <path class="over" d={arc(FULL_SCALE_VOLTS, TOP_VOLTS)} />
    {TICKS.map((volts) => (
      <path key={volts} d={`M${pointAt(volts, RADIUS)}L${pointAt(volts, RADIUS + (volts % 1 ? 3 : 5))}`} />
    ))}
    {[0, 1, 2, 3].map((volts) => (
      <text key={volts} x={pointAt(volts, RADIUS + 8)[0]} y={pointAt(volts, RADIUS + 8)[1]}>
        {volts}
      </text>
    ))}
    <text y="-36">V</text>
  </g>
);

function Dial(): JSX.Element {
  const volts = useMonitor((values) =>
    Number(Math.min(values[MONITOR_BOARD_METER] * FULL_SCALE_VOLTS, TOP_VOLTS).toFixed(2)),
  );
  return (
    <div
      class="board-dial"
      role="meter"
      aria-label="Peak voltage"
      aria-valuemin={0}
      aria-valuemax={TOP_VOLTS}
      aria-valuenow={volts}
      aria-valuetext={`${volts} V`}
      {...hinted(HINT)}
    >
      <svg viewBox="-54 -90 108 66" preserveAspectRatio="xMidYMax meet" aria-hidden="true">
        {SCALE}
        <path class="needle" d={`M0 0L${pointAt(volts, RADIUS + 4)}`} />
      </svg>
    </div>
  );
}

export function Meter({ isMetered }: { isMetered: boolean }): JSX.Element {
  return (
    <Panel
      title="Meter"
      class={`board-module hue-3${isMetered ? '' : ' idle'}`}
      tools={!isMetered && <IdleTag hint="Pin any row to the Meter column to see its level." />}
    >
      <Dial />
    </Panel>
  );
}
