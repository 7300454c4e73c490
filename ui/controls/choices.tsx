// Controls for values that are names: a row of options, a drop-down list and a switch.
import type { ComponentChildren, JSX } from 'preact';
import { describedBy, setValue, useBinding, type Binding } from './binding';
import { Icon } from './icon';
import { openMenu } from './menu';
import { stepByKey, stepByWheel } from './stepping';
import type { ValueProps } from './values';
import './choices.css';

function valuesOf({ min, max }: Binding): number[] {
  return Array.from({ length: max - min + 1 }, (_, i) => min + i);
}

/** A double click on an option would choose it, so it is the label that resets. */
function Labelled({
  binding,
  label,
  dimmed,
  children,
}: Omit<ValueProps, 'param'> & { binding: Binding; children: ComponentChildren }): JSX.Element {
  return (
    <div class={dimmed ? 'labelled dimmed' : 'labelled'}>
      {label && (
        <span class="label" onDblClick={() => setValue(binding, binding.initial)}>
          {label}
        </span>
      )}
      {children}
    </div>
  );
}

interface ChoiceProps extends ValueProps {
  /** What an option shows in place of its text. */
  face?(value: number, text: string): ComponentChildren;
  columns?: number;
}

/** All options at once. */
export function Choice({ param, label, dimmed, face, columns }: ChoiceProps): JSX.Element {
  const binding = useBinding(param);
  const values = valuesOf(binding);
  const onKeyDown = (event: KeyboardEvent): void => {
    const group = event.currentTarget as HTMLElement;
    stepByKey(binding, event, true);
    // The newly chosen option is known once this change has been rendered.
    if (event.defaultPrevented) setTimeout(() => group.querySelector<HTMLElement>('[aria-checked=true]')?.focus());
  };
  return (
    <Labelled binding={binding} label={label} dimmed={dimmed}>
      <div
        class="choice"
        role="radiogroup"
        {...describedBy(binding)}
        onKeyDown={onKeyDown}
        style={{ gridTemplateColumns: `repeat(${columns ?? values.length}, ${columns ? '1fr' : 'auto'})` }}
        onWheel={(event) => stepByWheel(binding, event, true)}
      >
        {values.map((value) => (
          <button
            key={value}
            type="button"
            role="radio"
            aria-checked={value === binding.value}
            aria-label={binding.format(value)}
            tabIndex={value === binding.value ? 0 : -1}
            onClick={() => setValue(binding, value)}
          >
            {face ? face(value, binding.format(value)) : binding.format(value)}
          </button>
        ))}
      </div>
    </Labelled>
  );
}

/** A drop-down list. A long one is laid out in `columns`. */
export function Select({ param, label, dimmed, face, columns }: ChoiceProps): JSX.Element {
  const binding = useBinding(param);
  const text = binding.format(binding.value);
  const open = (event: Event): void =>
    openMenu({
      label: binding.name,
      anchor: event.currentTarget as HTMLElement,
      columns,
      items: valuesOf(binding).map((value) => ({
        label: binding.format(value),
        checked: value === binding.value,
        choose: () => setValue(binding, value),
      })),
    });
  return (
    <Labelled binding={binding} label={label} dimmed={dimmed}>
      <button
        type="button"
        class="select"
        aria-haspopup="menu"
        {...describedBy(binding)}
        aria-label={`${binding.name}: ${text}`}
        onClick={open}
        onKeyDown={(event) => stepByKey(binding, event, true)}
        onWheel={(event) => stepByWheel(binding, event, true)}
      >
        {face ? (
          face(binding.value, text)
        ) : (
          <>
            <span>{text}</span>
            <Icon name="down" />
          </>
        )}
      </button>
    </Labelled>
  );
}

/** A lamp, with its label inside. Without a label it suits a table's cell. */
export function Switch({ param, label, dimmed }: ValueProps): JSX.Element {
  const binding = useBinding(param);
  const isOn = binding.value === binding.max;
  return (
    <button
      type="button"
      class={dimmed ? 'switch dimmed' : 'switch'}
      role="switch"
      aria-checked={isOn}
      {...describedBy(binding)}
      aria-label={
        !label || binding.name.toLowerCase().includes(label.toLowerCase()) ? binding.name : `${label}: ${binding.name}`
      }
      onClick={() => setValue(binding, isOn ? binding.min : binding.max)}
      onKeyDown={(event) => stepByKey(binding, event)}
      onWheel={(event) => stepByWheel(binding, event)}
    >
      <span class="lamp" />
      {label}
    </button>
  );
}
