// The pin matrix. Rows are sources and columns are destinations.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { DESTINATION_NAMES, FIRST_CONTROL_INPUT, Pin, SOURCE_NAMES } from '../../dsp/fields/board-matrix';
import { BOARD_SWITCH } from '../../lib/patchboard/boards';
import { Button, describedBy, hinted, Panel, useBinding } from '../controls';
import { useEditor, useEditorState, useParam } from '../model/hooks';
import { Crosshair, holeOf } from './crosshair';
import { AXES, destinationOf, holeAt, joystickKey, PIN_KEYS, sentenceCase, sourceOf } from './keys';
import { hueOfRow } from './modules';
import { clearPins, cyclePin, movePin, pinIn, pressOnHole } from './pin-edits';
import { targetDestination, type SignalPath } from './signal-path';
import './matrix.css';

const ROWS = SOURCE_NAMES.map(sentenceCase);
const COLUMNS = DESTINATION_NAMES.map(sentenceCase);
const PIN_NAMES = { [Pin.None]: 'no', [Pin.Green]: 'green', [Pin.White]: 'white' };
const SIGNAL_HINT = 'A signal input: the sum of the rows that are pinned to it passes through the module.';
const CONTROL_HINT = 'A control input: the rows that are pinned to it turn this setting. A negative voltage raises it.';
const WARNINGS = {
  nothing: 'Nothing reaches an output. Pin a row to Output 1 or 2.',
  modules: 'The voices (Input 1, 2) do not reach an output.',
  voices: '',
};

function columnClass(destination: number): string {
  return destination < FIRST_CONTROL_INPUT ? 'signal' : 'control';
}

function Hole({ hole, isTabStop, isIdle }: { hole: number; isTabStop: boolean; isIdle: boolean }): JSX.Element {
  const binding = useBinding(PIN_KEYS[hole]);
  const pin = PIN_NAMES[binding.value as Pin];
  return (
    <div
      role="gridcell"
      class={`${columnClass(destinationOf(hole))}${isIdle ? ' idle' : ''}`}
      tabIndex={isTabStop ? 0 : -1}
      data-hole={hole}
      {...describedBy(binding)}
      aria-label={`${ROWS[sourceOf(hole)]} to ${COLUMNS[destinationOf(hole)]}: ${pin} pin`}
    >
      <span class={`board-pin ${pin}`} />
    </div>
  );
}

function ColumnHeads({ path }: { path: SignalPath }): JSX.Element {
  const targets = useEditorState((editor) =>
    AXES.map((axis) => targetDestination(editor.value(joystickKey(axis, 'target')))),
  );
  return (
    <div role="row" class="board-columns">
      <div role="columnheader" class="board-legend" aria-label="Source">
        <span aria-hidden="true">
          <span class="board-pin white" />
          Full
        </span>
        <span aria-hidden="true">
          <span class="board-pin green" />
          −12 dB
        </span>
      </div>
      {COLUMNS.map((name, destination) => {
        const axes = AXES.filter((_, i) => targets[i] === destination).join('');
        const hint = destination < FIRST_CONTROL_INPUT ? SIGNAL_HINT : CONTROL_HINT;
        return (
          <div
            key={name}
            role="columnheader"
            class={`${columnClass(destination)}${path.destinations.includes(destination) ? '' : ' idle'}`}
            {...hinted(axes ? `${hint} The joystick moves it too.` : hint)}
          >
            <span>{name}</span>
            {axes && <b>{axes}</b>}
          </div>
        );
      })}
    </div>
  );
}

function Grid({ path }: { path: SignalPath }): JSX.Element {
  const editor = useEditor();
  const grid = useRef<HTMLDivElement>(null);
  const [tabStop, setTabStop] = useState(0);
  const [carried, setCarried] = useState<Pin>();
  const focus = (hole: number): void => grid.current?.querySelector<HTMLElement>(`[data-hole="${hole}"]`)?.focus();

  // The pointer is not captured, so that the row, the column and the status bar follow a pin that is carried.
  const onPointerDown = (down: PointerEvent): void => {
    const from = holeOf(down);
    if (down.button !== 0 || from === undefined || pinIn(editor, from) === Pin.None) return;
    (down.target as Element).releasePointerCapture(down.pointerId);
    setCarried(pinIn(editor, from));
    const finished = new AbortController();
    const drop = (event: Event): void => {
      finished.abort();
      setCarried(undefined);
      const to = event.type === 'pointerup' ? holeOf(event) : undefined;
      if (to === undefined) return;
      movePin(editor, from, to);
      focus(to);
    };
    for (const type of ['pointerup', 'pointercancel', 'blur']) window.addEventListener(type, drop, finished);
  };
  const onClick = (event: MouseEvent): void => {
    const hole = holeOf(event);
    if (hole !== undefined) cyclePin(editor, hole, event.shiftKey);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = pressOnHole(editor, holeOf(event) ?? tabStop, event);
    if (next === undefined) return;
    event.preventDefault();
    focus(next);
  };

  return (
    <div
      ref={grid}
      class={carried ? 'board-grid carrying' : 'board-grid'}
      role="grid"
      aria-label="Pins"
      {...hinted('Click a hole to put a pin in, or drag a pin to move it.')}
      onPointerDown={onPointerDown}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onFocusIn={(event) => setTabStop(holeOf(event) ?? tabStop)}
    >
      <ColumnHeads path={path} />
      {ROWS.map((name, source) => (
        <div key={name} role="row" class={hueOfRow(source)}>
          <div role="rowheader" class={path.sources.includes(source) ? '' : 'idle'}>
            {name}
          </div>
          {COLUMNS.map((column, destination) => (
            <Hole
              key={column}
              hole={holeAt(source, destination)}
              isTabStop={holeAt(source, destination) === tabStop}
              isIdle={!path.destinations.includes(destination)}
            />
          ))}
        </div>
      ))}
      <Crosshair grid={grid} carried={carried ? PIN_NAMES[carried] : undefined} />
    </div>
  );
}

export function Matrix({ path }: { path: SignalPath }): JSX.Element {
  const editor = useEditor();
  const isOn = useParam(BOARD_SWITCH) === 1;
  return (
    <Panel
      title="Matrix"
      class="board-matrix"
      tools={
        <>
          <p class="board-warning" role="status">
            {isOn ? WARNINGS[path.heard] : 'The board is off. Choose a board, or switch it on.'}
          </p>
          <Button hint="Takes every pin out. The knobs stay." onClick={() => clearPins(editor)}>
            Clear
          </Button>
        </>
      }
    >
      <div class="board-bands">
        <span class="label signal" {...hinted(SIGNAL_HINT)}>
          Signal inputs
        </span>
        <span class="label control" {...hinted(CONTROL_HINT)}>
          Control inputs
        </span>
      </div>
      <Grid path={path} />
    </Panel>
  );
}
