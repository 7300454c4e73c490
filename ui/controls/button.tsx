import type { ComponentChildren, JSX } from 'preact';
import { hinted } from './binding';
import { Icon, type IconName } from './icon';
import './button.css';

interface Props {
  onClick(event: MouseEvent): void;
  /** One line for the status bar. */
  hint?: string;
  /** The name for screen readers, where the content does not say enough. */
  name?: string;
  icon?: IconName;
  /** Makes it a toggle. */
  pressed?: boolean;
  disabled?: boolean;
  primary?: boolean;
  children?: ComponentChildren;
}

/** A disabled one keeps the focus and its explanation. */
export function Button({ onClick, hint, name, icon, pressed, disabled, primary, children }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={`button${primary ? ' primary' : ''}${children === undefined ? ' square' : ''}`}
      {...hinted(hint)}
      aria-label={name}
      aria-pressed={pressed}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
