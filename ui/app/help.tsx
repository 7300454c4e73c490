import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button, Dialog } from '../controls';
import { chapterNameOf } from '../help/chapters';
import { Manual } from '../help/manual';
import { useEditor } from '../model/hooks';
import { PAGES } from './pages';
import './help.css';

const GESTURES = [
  ['Drag, wheel, arrow keys', 'Change a value'],
  ['Shift + drag', 'Change it finely'],
  ['Page Up, Page Down, Home, End', 'Ten steps at a time, or to either end'],
  ['Enter, or any digit', 'Type a value'],
  ['Double-click, Delete', 'Reset it'],
  ['Right-click, Shift + F10', 'MIDI learn and more'],
  ['Ctrl + S', 'Save the sound as a preset'],
  ['Ctrl + Z, Ctrl + Shift + Z', 'Undo and redo, loads and bank edits too'],
  ['Double-click on an envelope', 'Add a step there, or remove the one under the pointer'],
  ['A W S E D F …', 'Play notes; in a plugin, click the keyboard first'],
];

function Shortcuts(): JSX.Element {
  return (
    <section class="shortcuts">
      <h3>Mouse and keys</h3>
      <dl>
        {GESTURES.map(([how, what]) => (
          <Fragment key={how}>
            <dt>{how}</dt>
            <dd>{what}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

export function HelpButton(): JSX.Element {
  const { page } = useEditor();
  const [isOpen, setOpen] = useState(false);
  const { title } = PAGES.find(({ id }) => id === page.value) ?? PAGES[0];
  return (
    <>
      <Button
        icon="help"
        name="Help"
        hint="Opens the manual, and lists the mouse gestures and keys."
        onClick={() => setOpen(true)}
      />
      {isOpen && (
        <Dialog title="Help" onClose={() => setOpen(false)}>
          <div class="help">
            <Manual startName={chapterNameOf(title)} />
            <Shortcuts />
          </div>
        </Dialog>
      )}
    </>
  );
}
