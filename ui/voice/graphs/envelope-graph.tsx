// The large envelope graph, whose steps are dragged.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clamp, hinted, openMenu, wheelSteps } from '../../controls';
import { useEditor } from '../../model/hooks';
import { formatSeconds, formatSemitones } from '../../model/quantities';
import { voiceKey } from '../selection';
import {
  draggedLayout,
  envelopeShape,
  levelRange,
  readEnvelope,
  stepSeconds,
  widenStep,
  type Envelope,
  type EnvelopeShape,
  type Layout,
} from './envelope';
import { insertStep, removeStep } from './envelope-edits';
import { EnvelopeOutline, Playhead } from './envelope-picture';
import { ARROW_MOVES, dragInPlot, placedAt } from './plot';

const LEAST_TICK_SPACING = 0.1;
/** A hand that drags a level wanders a little sideways, which should not change the rate. */
const SIDEWAYS_SLACK = 0.008;

interface HandleProps {
  envelope: Envelope;
  shape: EnvelopeShape;
  step: number;
  holdLayout(layout: Layout, isDragging: boolean): void;
}

function Handle({ envelope, shape, step, holdLayout }: HandleProps): JSX.Element {
  const editor = useEditor();
  const { prefix, sustain, count } = envelope;
  const { rate, level } = envelope.steps[step];
  const { min, max } = levelRange(envelope);
  const [rateKey, levelKey] = [`${prefix}.rate${step + 1}`, `${prefix}.level${step + 1}`];
  const label = editor.param(levelKey).name.replace('LEVEL', 'STEP');
  const nudge = (later: number, higher: number): void =>
    editor.setAll(label, { [rateKey]: rate - later, [levelKey]: level + higher }, { merge: true });

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const gesture = editor.beginGesture(label);
    let layout: Layout = shape;
    holdLayout(layout, true);
    dragInPlot(
      event,
      (dx, dy) => {
        const widened = widenStep(envelope, step, (dx - clamp(dx, -SIDEWAYS_SLACK, SIDEWAYS_SLACK)) * shape.span);
        gesture.set(levelKey, level + dy * (max - min));
        gesture.set(rateKey, widened.rate);
        layout = draggedLayout(envelope, shape, step, widened.gained);
        holdLayout(layout, true);
      },
      () => {
        gesture.end();
        holdLayout(layout, false);
      },
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = ARROW_MOVES[event.key];
    if (move) nudge(...move);
    else if (event.key === 'Delete') removeStep(editor, envelope, step);
    else return;
    event.preventDefault();
  };
  const onContextMenu = (event: MouseEvent): void =>
    openMenu({
      label,
      anchor: event.currentTarget as Element,
      items: [
        step === sustain
          ? { label: 'No sustain', choose: () => editor.set(`${prefix}.sustain`, 0) }
          : { label: 'Sustain here', choose: () => editor.set(`${prefix}.sustain`, step + 1) },
        { label: 'End here', disabled: step === count - 1, choose: () => editor.set(`${prefix}.end`, step + 1) },
        { label: 'Remove this step', disabled: count === 1, choose: () => removeStep(editor, envelope, step) },
      ],
    });
  return (
    <div
      class={step === sustain ? 'handle sustain' : 'handle'}
      style={placedAt(shape.segments[step].to)}
      role="slider"
      tabIndex={-1}
      aria-label={label}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={level}
      aria-valuetext={`Level ${level}, rate ${rate}, ${formatSeconds(stepSeconds(envelope, step))}`}
      {...hinted(
        'Drag up or down for the level, and sideways for the time. Double-click removes the step; right-click sets sustain or end.',
      )}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      onContextMenu={onContextMenu}
      onWheel={(event) => nudge(0, wheelSteps(event))}
      onDblClick={(event) => {
        event.stopPropagation();
        removeStep(editor, envelope, step);
      }}
    >
      {step + 1}
    </div>
  );
}

/** The time since the key went down, or after the sustain since it came up, at each corner that has room for it. */
function timeTicks(envelope: Envelope, { segments }: EnvelopeShape): { x: number; text: string }[] {
  const ticks: { x: number; text: string }[] = [];
  let seconds = 0;
  segments.forEach(({ to: [x] }, step) => {
    const duration = stepSeconds(envelope, step);
    seconds += duration;
    const isRelease = step > (envelope.sustain ?? Infinity);
    if (duration > 0 && x - (ticks.at(-1)?.x ?? -1) >= LEAST_TICK_SPACING)
      ticks.push({ x, text: `${isRelease ? '+' : ''}${formatSeconds(seconds)}` });
    if (step === envelope.sustain) seconds = 0;
  });
  return ticks;
}

function courseOf({ prefix, steps, count, sustain }: Envelope): string {
  return JSON.stringify([prefix, steps, count, sustain]);
}

export function EnvelopeGraph({ envelope, index }: { envelope: Envelope; index: number }): JSX.Element {
  const editor = useEditor();
  // A drag's layout lasts until the pointer leaves or the envelope changes, so that letting go moves nothing either.
  const [held, hold] = useState<{ layout: Layout; isDragging: boolean; course: string }>();
  const holdLayout = (layout: Layout, isDragging: boolean): void =>
    hold({ layout, isDragging, course: courseOf(readEnvelope(editor.mirror, voiceKey(editor), index)) });
  const shape = envelopeShape(envelope, held?.course === courseOf(envelope) ? held.layout : undefined);
  const { min, max } = levelRange(envelope);
  const addStep = (event: MouseEvent): void => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const x = (event.clientX - box.left) / box.width;
    const level = max - ((event.clientY - box.top) / box.height) * (max - min);
    insertStep(editor, envelope, shape.segments.filter(({ to }) => to[0] < x).length, level);
  };
  return (
    <div
      class="graph editable"
      onPointerLeave={() => held?.isDragging || hold(undefined)}
      {...hinted(
        `The line is the envelope, and the shading is what depth and key follow leave of it${envelope.floor > 0 ? ', down to the floor' : ''}. Double-click to add a step.`,
      )}
    >
      <div class="plot" onDblClick={addStep}>
        <EnvelopeOutline shape={shape} detailed />
        {shape.hold && (
          <span class="tick hold" style={{ left: `${50 * (shape.hold[0] + shape.hold[1])}%` }}>
            HOLD
          </span>
        )}
        {envelope.isPitch && (
          <span class="graph-note" style={{ right: 0, top: 0 }}>
            +{formatSemitones(max * envelope.semitonesPerLevel)}
          </span>
        )}
        {timeTicks(envelope, shape).map(({ x, text }, i) => (
          <span key={i} class={x > 0.96 ? 'tick last' : 'tick'} style={{ left: `${100 * x}%` }}>
            {text}
          </span>
        ))}
        <Playhead index={index} shape={shape} />
        {shape.segments.map((_, step) => (
          <Handle key={step} envelope={envelope} shape={shape} step={step} holdLayout={holdLayout} />
        ))}
      </div>
    </div>
  );
}
