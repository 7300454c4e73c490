import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button';
import './overlays.css';

interface Props {
  title: string;
  /** Called for Escape, the close button and a click outside. Stop rendering the dialog to close it. */
  onClose(): void;
  /** The buttons at the foot. */
  actions?: ComponentChildren;
  children: ComponentChildren;
}

/** Modal while it is rendered. The focus starts on the element with `autofocus` or the class `starts-selected`, and returns afterwards. */
export function Dialog({ title, onClose, actions, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // WebKit drops a selection that is made while the field gets the focus.
    const name = element?.querySelector<HTMLInputElement>('input.starts-selected');
    name?.focus();
    name?.select();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class="dialog"
      aria-label={title}
      onPointerDown={(event) => event.target === dialog.current && onClose()}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
    >
      <div class="dialog-body">
        <h2>{title}</h2>
        <div class="dialog-content">{children}</div>
        {actions && <div class="dialog-actions">{actions}</div>}
        <div class="dialog-close">
          <Button icon="close" name="Close" onClick={onClose} />
        </div>
      </div>
    </dialog>
  );
}
