// The joystick: a pad for both axes at once, and beside it each axis's target, position and range.
import type { JSX } from 'preact';
import {
  clamp,
  hasCommandKey,
  hinted,
  openMenu,
  Panel,
  Select,
  Slider,
  startDrag,
  uiScale,
  useBinding,
} from '../controls';
import { useEditor, useEditorState, useParam } from '../model/hooks';
import { AXES, joystickKey, type Axis } from './keys';
import { IdleTag } from './module-panel';
import { targetDestination, type SignalPath } from './signal-path';
import { useUnitBinding } from './unit-binding';
import './joystick.css';

const [X, Y] = AXES.map((axis) => joystickKey(axis, 'position'));
const LABEL = 'Joystick';
const ARROWS: Record<string, [number, number]> = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const [KEY_STEP, FINE_KEY_STEP] = [5, 1];
/** The drawing runs from -100 to 100, and the handle's centre reaches this far. */
const TRAVEL = 80;

function Pad(): JSX.Element {
  const editor = useEditor();
  const [x, y] = [useBinding(X), useBinding(Y)];
  const centre = (): void => editor.setAll(LABEL, { [X]: x.initial, [Y]: y.initial });

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const perPixel = x.max / ((Math.min(box.width, box.height) / 2) * (TRAVEL / 100));
    const pointed = [box.x + box.width / 2 - event.clientX, box.y + box.height / 2 - event.clientY];
    // The handle is picked up where it is; a press elsewhere brings it to the pointer.
    const keepsPlace = event.shiftKey || (event.target as Element).matches('.handle');
    const [startX, startY] = keepsPlace ? [x.value, y.value] : [-pointed[0] * perPixel, pointed[1] * perPixel];
    const perLogicalPixel = perPixel * uiScale();
    const gesture = editor.beginGesture(LABEL, { held: [X, Y] });
    const move = (dx: number, dy: number): void => {
      gesture.set(X, startX + dx * perLogicalPixel);
      gesture.set(Y, startY - dy * perLogicalPixel);
    };
    move(0, 0);
    startDrag(event, { move, end: gesture.end });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (hasCommandKey(event)) return;
    if (event.key in ARROWS) {
      const [right, up] = ARROWS[event.key].map((way) => way * (event.shiftKey ? FINE_KEY_STEP : KEY_STEP));
      editor.setAll(LABEL, { [X]: editor.value(X) + right, [Y]: editor.value(Y) + up }, { merge: true });
    } else if (['Delete', 'Backspace', 'Home'].includes(event.key)) centre();
    else return;
    event.preventDefault();
  };
  const onContextMenu = (event: MouseEvent): void =>
    openMenu({
      label: LABEL,
      anchor: { x: event.clientX, y: event.clientY },
      items: [
        { label: 'Centre', choose: centre },
        ...AXES.map((axis) => ({
          label: `MIDI learn ${axis}`,
          choose: () => void (editor.learn.request.value = { key: joystickKey(axis, 'position') }),
        })),
      ],
    });

  const [atX, atY] = [x.value / x.max, -y.value / y.max].map((share) => TRAVEL * clamp(share, -1, 1));
  return (
    <div
      class="board-pad"
      role="slider"
      tabIndex={0}
      aria-label={LABEL}
      aria-roledescription="two-axis slider"
      aria-valuemin={x.min}
      aria-valuemax={x.max}
      aria-valuenow={x.value}
      aria-valuetext={`X ${x.format(x.value)}, Y ${y.format(y.value)}`}
      {...hinted('Drag the joystick, or use the arrows. It stays where it is left; a double click centres it.')}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      onDblClick={centre}
      onContextMenu={onContextMenu}
    >
      <svg viewBox="-100 -100 200 200" aria-hidden="true">
        <rect class="rule" x={-TRAVEL} y={-TRAVEL} width={2 * TRAVEL} height={2 * TRAVEL} rx="6" />
        <path class="rule" d={`M${-TRAVEL} 0H${TRAVEL}M0 ${-TRAVEL}V${TRAVEL}`} />
        <circle class="rule" r="54" />
        <path class="guide" d={`M${-TRAVEL} ${atY}H${TRAVEL}M${atX} ${-TRAVEL}V${TRAVEL}`} />
        <circle class="collar" r="29" />
        <circle class="socket" r="20" />
        <path class="shaft" d={`M0 0L${atX} ${atY}`} />
        <circle class="handle" cx={atX} cy={atY} r="16" />
        <circle class="glint" cx={atX - 4} cy={atY - 5} r="6" />
      </svg>
    </div>
  );
}

function actsOn(path: SignalPath, target: number): boolean {
  const destination = targetDestination(target);
  return destination !== undefined && path.destinations.includes(destination);
}

function AxisControls({ axis, path }: { axis: Axis; path: SignalPath }): JSX.Element {
  const dimmed = !actsOn(path, useParam(joystickKey(axis, 'target')));
  return (
    <div class="board-axis">
      <Select param={joystickKey(axis, 'target')} label={axis} />
      <Slider param={joystickKey(axis, 'position')} label="Position" dimmed={dimmed} />
      <Slider param={useUnitBinding(joystickKey(axis, 'range'))} label="Range" dimmed={dimmed} />
    </div>
  );
}

export function Joystick({ path }: { path: SignalPath }): JSX.Element {
  const targets = useEditorState((editor) => AXES.map((axis) => editor.value(joystickKey(axis, 'target'))));
  const isIdle = !targets.some((target) => actsOn(path, target));
  return (
    <Panel
      title={LABEL}
      class={`board-module hue-pitch${isIdle ? ' idle' : ''}`}
      tools={isIdle && <IdleTag hint="Neither axis has a target that is in the signal path." />}
    >
      <div class="board-joystick">
        <Pad />
        {AXES.map((axis) => (
          <AxisControls key={axis} axis={axis} path={path} />
        ))}
      </div>
    </Panel>
  );
}
