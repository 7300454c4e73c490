// The ways to keep the playing sound, within reach from every page.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Mode } from '../../dsp/protocol';
import type { SoundKind } from '../../lib/files/records';
import { PRESET_EXTENSION, VSTPRESET_EXTENSION, writeVstPreset } from '../../lib/preset';
import { Button, openMenu, type MenuItem } from '../controls';
import { libraryOf } from '../library/library';
import { askToWritePlaying } from '../library/playing-panel';
import { useEditor, useSignal } from '../model/hooks';
import { recoveryOf } from '../recovery/recovery';
import { SaveDialog, type ExportFormat } from '../save/save-dialog';

const EXPORT_FORMATS: ExportFormat[] = [
  { extension: PRESET_EXTENSION, write: ({ bytes }) => bytes },
  { extension: VSTPRESET_EXTENSION, write: writeVstPreset },
];

/** It works in text fields too, where a browser would otherwise offer to save the page. */
function useSaveKey(save: () => void): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== 's') return;
      event.preventDefault();
      if (!document.querySelector('dialog[open]')) save();
    };
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
}

export function SaveButton(): JSX.Element {
  const editor = useEditor();
  const library = libraryOf(editor);
  const dialog = useSignal(library.dialog);
  const libraryShowsDialog = useSignal(editor.page) === 'library';
  const [request, setRequest] = useState<{ format?: ExportFormat }>();
  useSaveKey(() => setRequest({}));
  const openChoices = (event: Event): void => {
    const mode = editor.value('settings.mode');
    const write = (kind: SoundKind, what: string): MenuItem => ({
      label: `Write ${what} into a VZ slot…`,
      disabled: mode === Mode.Multi,
      choose: () => askToWritePlaying(library, kind),
    });
    const writes =
      mode === Mode.Normal
        ? [write('voice', 'the voice'), write('operation', 'it as an operation')]
        : [write('operation', 'the operation and its voices'), write('voice', `the voice of part ${editor.part + 1}`)];
    const exports = EXPORT_FORMATS.map((format) => ({
      label: `Export preset as ${format.extension}…`,
      choose: () => setRequest({ format }),
    }));
    const recover = { label: 'Recover replaced sounds…', choose: () => recoveryOf(editor).open() };
    openMenu({ label: 'Keep', anchor: event.currentTarget as Element, items: [...writes, ...exports, recover] });
  };
  return (
    <>
      <Button hint="Saves the whole sound as a preset in the user folder (Ctrl + S)." onClick={() => setRequest({})}>
        Save
      </Button>
      <Button
        icon="down"
        name="Write, export or recover"
        hint="Writes into a VZ slot, exports a preset, or brings back a replaced sound."
        onClick={openChoices}
      />
      {request && <SaveDialog {...request} onClose={() => setRequest(undefined)} />}
      {!libraryShowsDialog && dialog?.()}
    </>
  );
}
