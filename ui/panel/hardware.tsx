// The panel's keys and faders.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { hinted, useBinding, type Source } from '../controls';
import { ValueControl } from '../controls/value-control';

const REPEAT_DELAY_MS = 500;
const REPEAT_MS = 70;

interface KeyProps {
  /** For screen readers; also printed above the key unless `above` is given. */
  name: string;
  hint: string;
  above?: string;
  below?: string;
  /** Gives the key a lamp. */
  lit?: boolean;
  tone?: 'light' | 'red' | 'teal';
  /** Repeats while the pointer holds it. */
  repeats?: boolean;
  onPress(): void;
  children?: ComponentChildren;
}

export function PanelKey({
  name,
  hint,
  above = name,
  below,
  lit,
  tone,
  repeats,
  onPress,
  children,
}: KeyProps): JSX.Element {
  const hold = useRef<{ timer?: ReturnType<typeof setTimeout>; hasRepeated?: boolean }>({}).current;
  const stop = (): void => clearTimeout(hold.timer);
  const repeatAfter = (ms: number): void => {
    hold.timer = setTimeout(() => {
      hold.hasRepeated = true;
      onPress();
      repeatAfter(REPEAT_MS);
    }, ms);
  };
  useEffect(() => stop, []);
  return (
    <div class="vz-key">
      <span class="vz-legend" aria-hidden="true">
        {above}
      </span>
      <button
        type="button"
        class={tone && `vz-${tone}`}
        aria-label={name}
        aria-pressed={lit}
        {...hinted(hint)}
        onPointerDown={(event) => {
          stop();
          hold.hasRepeated = false;
          if (repeats && event.button === 0) repeatAfter(REPEAT_DELAY_MS);
        }}
        onPointerUp={stop}
        onPointerLeave={stop}
        onPointerCancel={stop}
        onBlur={stop}
        onClick={(event) => (event.detail === 0 || !hold.hasRepeated) && onPress()}
      >
        {lit !== undefined && <span class={lit ? 'vz-lamp lit' : 'vz-lamp'} />}
        {children}
      </button>
      <span class="vz-legend vz-second" aria-hidden="true">
        {below}
      </span>
    </div>
  );
}

export function Arrow({ turns }: { turns: number }): JSX.Element {
  return (
    <svg viewBox="-6 -6 12 12" aria-hidden="true">
      <path d="M-5 3.5 0-4.5 5 3.5z" transform={`rotate(${360 * turns})`} />
    </svg>
  );
}

export function Fader({ param, label }: { param: Source; label: string }): JSX.Element {
  const binding = useBinding(param);
  const share = (binding.value - binding.min) / (binding.max - binding.min || 1);
  return (
    <div class="vz-fader">
      <span class="vz-legend" aria-hidden="true">
        {label}
      </span>
      <ValueControl binding={binding} class="vz-travel">
        <span class="vz-cap" style={{ bottom: `${100 * share}%` }} />
      </ValueControl>
    </div>
  );
}
