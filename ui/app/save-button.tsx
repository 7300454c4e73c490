// The Library's Write, within reach from every page.
import type { JSX } from 'preact';
import { Mode } from '../../dsp/protocol';
import type { SoundKind } from '../../lib/files/records';
import { Button, openMenu } from '../controls';
import { libraryOf } from '../library/library';
import { askToWritePlaying } from '../library/playing-panel';
import { useEditor, useParam, useSignal } from '../model/hooks';

export function SaveButton(): JSX.Element {
  const editor = useEditor();
  const library = libraryOf(editor);
  const dialog = useSignal(library.dialog);
  const libraryShowsDialog = useSignal(editor.page) === 'library';
  const mode = useParam('settings.mode');
  const write = (kind: SoundKind): void => askToWritePlaying(library, kind);
  const choose = (event: Event): void =>
    openMenu({
      label: 'Write',
      anchor: event.currentTarget as Element,
      items: [
        { label: `Voice of part ${editor.part + 1}…`, choose: () => write('voice') },
        { label: 'Whole set-up as an operation…', choose: () => write('operation') },
      ],
    });
  return (
    <>
      <Button
        name="Save to memory"
        hint="Writes the playing sound, with its edits, into a bank."
        disabled={mode === Mode.Multi}
        onClick={mode === Mode.Normal ? () => write('voice') : choose}
      >
        Save
      </Button>
      {!libraryShowsDialog && dialog?.()}
    </>
  );
}
