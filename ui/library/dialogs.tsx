// The plain dialogs that the Library puts into `Library.dialog`.
import type { ComponentChildren, JSX } from 'preact';
import { Button, Dialog } from '../controls';
import { useLibrary } from './library';

interface Props {
  title: string;
  /** The words on the button that goes ahead. */
  action: string;
  disabled?: boolean;
  onConfirm(): void;
  children: ComponentChildren;
}

/** Enter in a text field goes ahead too. */
export function ConfirmDialog({ title, action, disabled, onConfirm, children }: Props): JSX.Element {
  const library = useLibrary();
  const close = (): void => void (library.dialog.value = undefined);
  const confirm = (event: Event): void => {
    event.preventDefault();
    close();
    onConfirm();
  };
  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button primary disabled={disabled} onClick={confirm}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={close} actions={actions}>
      <div
        class="library-question"
        onKeyDown={(event) => event.key === 'Enter' && event.target instanceof HTMLInputElement && confirm(event)}
      >
        {children}
      </div>
    </Dialog>
  );
}

export function TextDialog({ title, lines }: { title: string; lines: readonly string[] }): JSX.Element {
  const library = useLibrary();
  return (
    <Dialog title={title} onClose={() => (library.dialog.value = undefined)}>
      <div class="library-text" tabIndex={0}>
        {lines.map((line, i) => (
          <p key={i}>{line}</p>
        ))}
      </div>
    </Dialog>
  );
}
