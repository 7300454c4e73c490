// The behaviour that knobs, sliders and number fields share; each gives only its face.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useEditor } from '../model/hooks';
import { describedBy, nearestValue, setValue, type Binding } from './binding';
import { startDrag } from './drag';
import { hasCommandKey, stepByKey, stepByWheel } from './stepping';

const FULL_TRAVEL_PIXELS = 200;
const MOST_PIXELS_PER_STEP = 16;

interface TypedValueProps {
  name: string;
  start: string;
  selectsAll: boolean;
  /** Without a text if it was cancelled. */
  onDone(text: string | undefined, byKey: boolean): void;
}

function TypedValue({ name, start, selectsAll, onDone }: TypedValueProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  useLayoutEffect(() => {
    if (!input.current) return;
    input.current.value = start;
    input.current.focus();
    if (selectsAll) input.current.select();
  }, []);
  const finish = (text: string | undefined, byKey: boolean): void => {
    if (isDone.current) return;
    isDone.current = true;
    onDone(text, byKey);
  };
  return (
    <input
      ref={input}
      class="typed-value"
      aria-label={`New value for ${name}`}
      spellcheck={false}
      onBlur={(event) => finish(event.currentTarget.value, false)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        finish(event.key === 'Enter' ? event.currentTarget.value : undefined, true);
      }}
    />
  );
}

interface Props {
  binding: Binding;
  class: string;
  /** It still works, but has no effect on the sound just now. */
  dimmed?: boolean;
  children: ComponentChildren;
}

export function ValueControl({ binding, class: className, dimmed, children }: Props): JSX.Element {
  const editor = useEditor();
  const face = useRef<HTMLDivElement>(null);
  const [typing, setTyping] = useState<{ start: string; selectsAll: boolean }>();
  const { value, min, max, name, quantity } = binding;
  const text = binding.format(value);

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const perPixel = Math.max((max - min) / FULL_TRAVEL_PIXELS, binding.stepped ? 1 / MOST_PIXELS_PER_STEP : 0);
    const gesture = binding.begin();
    // Past an end the start moves along, so that the way back begins at once.
    let start = value;
    let last = value;
    startDrag(event, {
      move: (dx, dy) => {
        const wanted = start + (dx - dy) * perPixel;
        start -= Math.max(wanted - max, 0) + Math.min(wanted - min, 0);
        const next = nearestValue(binding, wanted);
        if (next !== last) gesture.set(next);
        last = next;
      },
      end: gesture.end,
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isEnter = event.key === 'Enter';
    if (hasCommandKey(event) || !(isEnter || /^[\d.+-]$/.test(event.key))) return stepByKey(binding, event);
    event.preventDefault();
    setTyping({ start: isEnter ? text : event.key, selectsAll: isEnter });
  };
  const onTyped = (typed: string | undefined, byKey: boolean): void => {
    setTyping(undefined);
    if (byKey) face.current?.focus();
    if (!typed?.trim() || typed === text) return;
    const parsed = binding.parse(typed);
    if (!Number.isNaN(parsed)) setValue(binding, parsed);
    else
      editor.notify(
        `“${typed}” is not a value for ${name}, which runs from ${binding.format(min)} to ${binding.format(max)}.`,
      );
  };

  return (
    <div class={`value-control ${className}${dimmed ? ' dimmed' : ''}`}>
      <div
        ref={face}
        class="face"
        role="slider"
        tabIndex={0}
        {...describedBy(binding)}
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={value}
        aria-valuetext={quantity ? `${text}, ${quantity}` : text}
        onPointerDown={onPointerDown}
        onKeyDown={onKeyDown}
        onWheel={(event) => stepByWheel(binding, event)}
        onDblClick={() => setValue(binding, binding.initial)}
      >
        {children}
      </div>
      {typing && <TypedValue name={name} {...typing} onDone={onTyped} />}
    </div>
  );
}
