// The layout, with each part's reach drawn over a keyboard and the splits and cross-fades as handles.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Mode } from '../../dsp/protocol';
import { recordName } from '../../lib/files/records';
import { Choice, Panel, setValue, startDrag, Switch, uiScale, type Binding } from '../controls';
import { ValueControl } from '../controls/value-control';
import { keySpan, keysOf, type KeyRange } from '../keyboard/geometry';
import { Keys } from '../keyboard/keys';
import { useEditor, useEditorState, useParam } from '../model/hooks';
import { ALL_PARTS, editBufferOf } from '../model/programs';
import { orderedBinding } from './bindings';
import { fadeKeys, partGain, splitKeys, zonesOf } from './players';
import './key-map.css';

const RANGE: KeyRange = { low: 12, high: 120 };
const KEYS = keysOf(RANGE);

function centreOf(key: number): number {
  const { left, width } = keySpan(key, RANGE);
  return left + width / 2;
}

/** The line between a key and the next. */
function topOf(key: number): number {
  return key < RANGE.low ? 0 : key >= RANGE.high ? 1 : (centreOf(key) + centreOf(key + 1)) / 2;
}

interface HandleProps {
  binding: Binding;
  kind: 'split' | 'from' | 'to';
  /** How many lanes lie above its tag. */
  lane: number;
}

function Handle({ binding, kind, lane }: HandleProps): JSX.Element {
  const handle = useRef<HTMLDivElement>(null);
  const placeOf = kind === 'split' ? topOf : centreOf;
  // In place of a knob's drag, so that the handle stays under the pointer.
  const follow = (event: PointerEvent): void => {
    if (event.button !== 0 || event.target instanceof HTMLInputElement) return;
    event.stopPropagation();
    const width = (handle.current?.parentElement?.clientWidth ?? 1) / uiScale();
    const gesture = binding.begin();
    const move = (dx: number): void => {
      const error = (key: number): number => Math.abs(placeOf(key) - placeOf(binding.value) - dx / width);
      gesture.set(KEYS.reduce((best, key) => (error(key) < error(best) ? key : best)));
    };
    startDrag(event, { move, end: gesture.end });
  };
  return (
    <div
      ref={handle}
      class={`key-handle key-handle-${kind}`}
      style={{ left: `${100 * placeOf(binding.value)}%`, '--lane': lane }}
      onPointerDownCapture={follow}
      onDblClick={(event) => event.target === handle.current && setValue(binding, binding.initial)}
    >
      <ValueControl binding={binding} class="key-tag">
        {binding.format(binding.value)}
      </ValueControl>
    </div>
  );
}

function Lane({ part }: { part: number }): JSX.Element {
  const { mirror } = useEditor();
  const name = useEditorState(() => recordName('voice', editBufferOf(mirror, part)));
  const gains = KEYS.map((key) => partGain(mirror, part, key));
  const isStepped = splitKeys(mirror).length > 0;
  const outline = KEYS.flatMap((key, i) => {
    const places = isStepped || i === 0 || key === RANGE.high ? [topOf(key - 1), topOf(key)] : [centreOf(key)];
    return places.map((x) => `${x.toFixed(4)} ${(1 - gains[i]).toFixed(3)}`);
  });
  return (
    <div class={`key-lane hue-${part + 1}${gains.some(Boolean) ? '' : ' dimmed'}`}>
      <span class="key-lane-name">
        <b class="player-badge">{part + 1}</b>
        {name}
      </span>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <path d={`M0 1L${outline.join('L')}L1 1z`} />
      </svg>
    </div>
  );
}

function Handles(): JSX.Element {
  const editor = useEditor();
  const zones = zonesOf(editor.mirror);
  const splits = splitKeys(editor.mirror);
  const fades = editor.value('operation.crossfade.on') ? fadeKeys(editor.mirror) : [];
  return (
    <div class="key-handles">
      {splits.map((key, i) => (
        <Handle key={key} kind="split" lane={zones[i + 1][0]} binding={orderedBinding(editor, splits, i, 1)} />
      ))}
      {fades.flatMap((keys, i) =>
        keys.map((key, end) => (
          <Handle
            key={key}
            kind={end ? 'to' : 'from'}
            lane={zones[0][i + 1]}
            binding={orderedBinding(editor, fades.flat(), 2 * i + end)}
          />
        )),
      )}
    </div>
  );
}

export function KeyMap(): JSX.Element {
  const { mirror } = useEditor();
  const isNormal = useParam('settings.mode') === Mode.Normal;
  useEditorState((editor) =>
    ['operation.layout', 'operation.crossfade.on', ...splitKeys(mirror), ...fadeKeys(mirror).flat()].flatMap((key) => [
      editor.value(key),
      editor.learn.controllerOf(key),
    ]),
  );
  const tools = (
    <>
      <span class="performance-note">
        {isNormal
          ? 'Normal mode plays part 1 alone. Choose Combination to layer and split.'
          : '+ layers parts, and / splits the keyboard.'}
      </span>
      <Choice param="operation.layout" dimmed={isNormal} />
      <Switch param="operation.crossfade.on" label="Crossfade" dimmed={fadeKeys(mirror).length === 0} />
    </>
  );
  return (
    <Panel title="Key assign" class="performance-map" tools={tools}>
      <div class="key-map">
        {ALL_PARTS.map((part) => (
          <Lane key={part} part={part} />
        ))}
        <div class="key-map-keys">
          <Keys range={RANGE} />
        </div>
        <Handles />
      </div>
    </Panel>
  );
}
