// The three faces of a number.
import type { JSX } from 'preact';
import { useBinding, type Binding, type Source } from './binding';
import { ValueControl } from './value-control';
import './values.css';

export interface ValueProps {
  param: Source;
  label?: string;
  /** It still works, but has no effect on the sound just now. */
  dimmed?: boolean;
}

/** Where the value lies, 0 to 1, and the stretch to fill, which starts at the centre of a symmetrical range. */
function travel({ value, min, max }: Binding): { at: number; from: number; to: number } {
  const at = (value - min) / (max - min);
  const origin = min === -max ? 0.5 : 0;
  return { at, from: Math.min(at, origin), to: Math.max(at, origin) };
}

const SWEEP_RADIANS = 1.5 * Math.PI;

function dialPoint(share: number, radius: number): string {
  const angle = (share - 0.5) * SWEEP_RADIANS;
  return `${(radius * Math.sin(angle)).toFixed(2)} ${(-radius * Math.cos(angle)).toFixed(2)}`;
}

function arc(from: number, to: number): string {
  return `M${dialPoint(from, 18)}A18 18 0 ${Number((to - from) * SWEEP_RADIANS > Math.PI)} 1 ${dialPoint(to, 18)}`;
}

/** `inline` puts the texts beside the dial. */
export function Knob({
  param,
  label,
  dimmed,
  size = 'normal',
}: ValueProps & { size?: 'inline' | 'normal' | 'large' }): JSX.Element {
  const binding = useBinding(param);
  const { at, from, to } = travel(binding);
  const { quantity } = binding;
  return (
    <ValueControl binding={binding} class={`knob ${size}`} dimmed={dimmed}>
      <svg viewBox="-20 -20 40 37" aria-hidden="true">
        <path class="track" d={arc(0, 1)} />
        <path class="amount" d={arc(from, to)} />
        <circle class="cap" r="13" />
        <circle class="top" r="10.5" />
        <path class="pointer" d={`M${dialPoint(at, 4)}L${dialPoint(at, 12)}`} />
      </svg>
      <span class="label">{label}</span>
      <span class="reading">
        {binding.format(binding.value)}
        {quantity && <small>{quantity}</small>}
      </span>
    </ValueControl>
  );
}

function Fill({ binding }: { binding: Binding }): JSX.Element {
  const { from, to } = travel(binding);
  return (
    <span class="rail">
      <span style={{ left: `${100 * from}%`, width: `${100 * (to - from)}%` }} />
    </span>
  );
}

/** A label and a value over a bar, as wide as its container. */
export function Slider({ param, label, dimmed }: ValueProps): JSX.Element {
  const binding = useBinding(param);
  const { quantity } = binding;
  return (
    <ValueControl binding={binding} class="slider" dimmed={dimmed}>
      <span class="label">{label}</span>
      <span class="reading">
        {quantity && <small>{quantity}</small>}
        {binding.format(binding.value)}
      </span>
      <Fill binding={binding} />
    </ValueControl>
  );
}

/** A small box, for tables. */
export function NumberField({ param, label, dimmed }: ValueProps): JSX.Element {
  const binding = useBinding(param);
  return (
    <ValueControl binding={binding} class="number-field" dimmed={dimmed}>
      {label && <span class="label">{label}</span>}
      <span class="box">
        {binding.format(binding.value)}
        <Fill binding={binding} />
      </span>
    </ValueControl>
  );
}
