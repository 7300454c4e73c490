import type { JSX } from 'preact';
import { MONITOR_KEYS } from '../../../dsp/protocol';
import { clamp, describedBy, hinted, NumberField, useBinding, wheelSteps, type Binding } from '../../controls';
import { keyName } from '../../keyboard/geometry';
import { useEditor, useEditorState, useMonitor } from '../../model/hooks';
import { voiceKey } from '../selection';
import {
  FOLLOW_POINTS,
  followedKey,
  followValueAt,
  keyBetweenNeighbours,
  pointKeys,
  readFollowPoints,
  risingPoints,
  type FollowCurve,
  type FollowPoint,
} from './key-follow';
import { ARROW_MOVES, areaPath, dragInPlot, Drawing, gridPath, linePath, placedAt, type Point } from './plot';

const LOWEST_KEY = 12;
const KEY_SPAN = 108;
const OCTAVE_KEYS = Array.from({ length: KEY_SPAN / 12 + 1 }, (_, octave) => LOWEST_KEY + 12 * octave);

function keyX(key: number): number {
  return (key - LOWEST_KEY) / KEY_SPAN;
}

interface PointProps {
  curve: FollowCurve;
  points: FollowPoint[];
  index: number;
}

function Handle({ curve, points, index }: PointProps): JSX.Element {
  const editor = useEditor();
  const keys = pointKeys(curve, index);
  const binding = useBinding(keys.value);
  const { key, value } = points[index];
  const moved = (keySteps: number, valueSteps: number): Record<string, number> => ({
    [keys.key]: keySteps === 0 ? key : keyBetweenNeighbours(points, index, key + keySteps),
    [keys.value]: value + valueSteps,
  });
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const gesture = editor.beginGesture(binding.name);
    dragInPlot(
      event,
      (dx, dy) => {
        for (const [param, next] of Object.entries(moved(Math.round(dx * KEY_SPAN), dy * binding.max)))
          gesture.set(param, next);
      },
      gesture.end,
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = ARROW_MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    editor.setAll(binding.name, moved(...move), { merge: true });
  };
  return (
    <div
      class="handle small"
      style={placedAt([keyX(key), value / binding.max])}
      role="slider"
      tabIndex={-1}
      {...describedBy(binding)}
      aria-label={`Key follow point ${index + 1}`}
      aria-valuemin={0}
      aria-valuemax={binding.max}
      aria-valuenow={value}
      aria-valuetext={`${value} at ${keyName(key)}`}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      onWheel={(event) => editor.setAll(binding.name, moved(0, wheelSteps(event)), { merge: true })}
      onDblClick={() => editor.set(keys.value, binding.initial)}
    />
  );
}

function KeyField({ curve, points, index }: PointProps): JSX.Element {
  const binding = useBinding(pointKeys(curve, index).key);
  const begin: Binding['begin'] = (options) => {
    const gesture = binding.begin(options);
    return { set: (key) => gesture.set(keyBetweenNeighbours(points, index, key)), end: gesture.end };
  };
  return <NumberField param={{ ...binding, begin }} />;
}

function PlayedKeys({ points, highest }: { points: FollowPoint[]; highest: number }): JSX.Element {
  const down = useMonitor((values) =>
    Array.from({ length: KEY_SPAN + 1 }, (_, i) => LOWEST_KEY + i).filter((key) => values[MONITOR_KEYS + key]),
  );
  const shift = useEditorState((editor) => followedKey(editor.mirror, voiceKey(editor), 0));
  return (
    <>
      {down.map((played) => {
        const key = clamp(played + shift, LOWEST_KEY, LOWEST_KEY + KEY_SPAN);
        const { left, top } = placedAt([keyX(key), followValueAt(points, key) / highest]);
        return (
          <span key={played} class="playhead" style={{ left }}>
            <span style={{ top }} />
          </span>
        );
      })}
    </>
  );
}

export function KeyFollowEditor({ curve, title }: { curve: FollowCurve; title: string }): JSX.Element {
  const points = useEditorState((editor) => readFollowPoints(editor.mirror, curve));
  const highest = useEditor().param(pointKeys(curve, 0).value).max;
  const rising = risingPoints(points).map(({ key, value }): Point => [keyX(key), value / highest]);
  const line: Point[] = [[0, rising[0][1]], ...rising, [1, rising[rising.length - 1][1]]];
  return (
    <div class="section key-follow" role="group" aria-label={title}>
      <h3>{title}</h3>
      <div
        class="graph editable"
        {...hinted('Drag a point sideways to choose its key, and up or down for the value there.')}
      >
        <div class="plot">
          <Drawing>
            <path class="grid" d={gridPath(OCTAVE_KEYS.map(keyX), [0, 0.5, 1])} />
            <path class="area" d={areaPath(line)} />
            <path class="curve" d={linePath(line)} />
          </Drawing>
          {OCTAVE_KEYS.map(
            (key, i) =>
              i % 2 === 0 && (
                <span key={key} class="tick" style={{ left: `${100 * keyX(key)}%` }}>
                  {keyName(key)}
                </span>
              ),
          )}
          <PlayedKeys points={points} highest={highest} />
          {FOLLOW_POINTS.map((index) => (
            <Handle key={index} curve={curve} points={points} index={index} />
          ))}
        </div>
      </div>
      <div class="point-table">
        {FOLLOW_POINTS.map((index) => (
          <KeyField key={index} curve={curve} points={points} index={index} />
        ))}
        {FOLLOW_POINTS.map((index) => (
          <NumberField key={`value ${index}`} param={pointKeys(curve, index).value} />
        ))}
      </div>
    </div>
  );
}
