// The wires to the right of a line's two modules. The units are logical pixels, and match diagram.css.
import type { JSX } from 'preact';
import { LineMode } from '../../../dsp/laws/routing';
import { describedBy, setValue, stepByKey, useBinding } from '../../controls';
import { carriesSignal, LINE_LETTERS, lineKey, type LineFlow } from '../signal-flow';

const WIDTH = 62;
const HEIGHT = 210;
const FIRST_Y = 44;
const SECOND_Y = 148;
const JOIN_X = 17;
const SWITCH_X = 42;

function Wire({ path, live }: { path: string; live: boolean }): JSX.Element {
  return <path class={live ? 'wire live' : 'wire'} d={path} />;
}

/** The switch that sends a line either down to the output or on into the next line's shaper. */
function FeedSwitch({ param, line }: { param: string; line: number }): JSX.Element {
  const hint = `EXT PHASE: sends line ${LINE_LETTERS[line]} into M${2 * line + 4} to be shaped, instead of down to the output.`;
  const binding = { ...useBinding(param), hint };
  return (
    <button
      type="button"
      class="feed-switch"
      role="switch"
      aria-checked={binding.value === 1}
      {...describedBy(binding)}
      onClick={() => setValue(binding, 1 - binding.value)}
      onKeyDown={(event) => stepByKey(binding, event)}
    >
      <span class="label">Ext</span>
      <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d={binding.value ? 'M3.5 8h9M9 4.5 12.5 8 9 11.5' : 'M8 3.5v9M4.5 9 8 12.5 11.5 9'} />
      </svg>
    </button>
  );
}

export function Wiring({ voice, line, flow }: { voice: string; line: number; flow: LineFlow }): JSX.Element {
  const {
    mode,
    feeding,
    modules: [first, second],
  } = flow;
  const modeBinding = useBinding(`${lineKey(voice, line)}.mode`);
  const isLive = carriesSignal(flow);
  const isJoined = mode !== LineMode.Phase;
  const onward = feeding ? `H${WIDTH}` : `V${HEIGHT}m-4 -7l4 5l4 -5`;
  return (
    <div class="wiring">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        {isJoined && <Wire path={`M0 ${FIRST_Y}H${JOIN_X - 8}q8 0 8 8V${SECOND_Y}`} live={first.sounds} />}
        <Wire path={`M0 ${SECOND_Y}H${JOIN_X}`} live={second.sounds || second.rings} />
        <Wire path={`M${JOIN_X} ${SECOND_Y}H${SWITCH_X}${onward}`} live={isLive} />
        {isJoined && (
          <g
            class={isLive ? 'join live' : 'join'}
            transform={`translate(${JOIN_X} ${SECOND_Y}) rotate(${mode === LineMode.Ring ? 45 : 0})`}
            onClick={() => setValue(modeBinding, mode === LineMode.Mix ? LineMode.Ring : LineMode.Mix)}
          >
            <circle r="9" />
            <path d="M-5 0H5M0 -5V5" />
          </g>
        )}
      </svg>
      {line + 1 < LINE_LETTERS.length && <FeedSwitch param={`${lineKey(voice, line + 1)}.externalPhase`} line={line} />}
    </div>
  );
}
