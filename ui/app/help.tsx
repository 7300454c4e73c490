import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button, Dialog } from '../controls';

const GESTURES = [
  ['Drag, wheel, arrow keys', 'Change a value'],
  ['Shift + drag', 'Change it finely'],
  ['Page Up, Page Down, Home, End', 'Ten steps at a time, or to either end'],
  ['Enter, or any digit', 'Type a value'],
  ['Double-click, Delete', 'Reset it'],
  ['Right-click, Shift + F10', 'MIDI learn and more'],
  ['Ctrl + Z, Ctrl + Shift + Z', 'Undo and redo, loads and bank edits too'],
  ['Double-click on an envelope', 'Add a step there, or remove the one under the pointer'],
  ['A W S E D F …', 'Play notes; in a plugin, click the keyboard first'],
];

export function HelpButton(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon="help" name="Help" hint="Lists the mouse gestures and keys." onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title="Mouse and keys" onClose={() => setOpen(false)}>
          <dl class="help">
            {GESTURES.map(([how, what]) => (
              <Fragment key={how}>
                <dt>{how}</dt>
                <dd>{what}</dd>
              </Fragment>
            ))}
          </dl>
        </Dialog>
      )}
    </>
  );
}
