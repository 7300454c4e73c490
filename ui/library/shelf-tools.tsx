// What can be done with a whole bank or file.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Transmission } from '../../dsp/protocol';
import { emptyBank, type Bank, type SoundKind } from '../../lib/files';
import { holds } from '../../lib/files/contents';
import { counted } from '../../lib/text';
import { Button, openMenu, Switch, type MenuItem } from '../controls';
import { ConfirmDialog, TextDialog } from './dialogs';
import { clearBank, load, saveToFolder } from './file-actions';
import { hiddenKey } from './index/sound-index';
import { useLibrary, type Library } from './library';
import { BANKS, bankName, isProtected, isUnused, protectKey } from './memory';
import { anchorOf, openExportMenu, openSendMenu, type Exportable } from './menus';
import type { Shelf } from './sounds';
import type { LibraryFile } from './user-folder';

function exportables({ title, records, file }: Shelf): Exportable[] {
  const only = (kind: SoundKind): Bank => ({ ...emptyBank(), [kind]: records[kind] });
  if (file) return [{ label: 'Whole file', title: title.replace(/ · \d+$/, ''), items: file.items }];
  return [
    { label: 'Whole bank', title, items: [records] },
    { label: 'Voices', title: `${title} voices`, items: [only('voice')] },
    { label: 'Operations', title: `${title} operations`, items: [only('operation')] },
  ];
}

function loadTargets(library: Library, { title, records, bank: own }: Omit<Shelf, 'id'>): MenuItem[] {
  const { engine } = library;
  return BANKS.filter((bank) => bank !== own).map((bank) => ({
    label: `${bankName(bank)} (${isProtected(engine, bank) ? 'protected' : isUnused(engine, bank) ? 'empty' : 'replaces its sounds'})`,
    disabled: isProtected(engine, bank) || !(holds(records, 'voice') || holds(records, 'operation')),
    choose: () => load(library, title, [records], bank),
  }));
}

function SaveDialog({ shelf }: { shelf: Shelf }): JSX.Element {
  const library = useLibrary();
  const [title, setTitle] = useState(shelf.title);
  const save = (): void => library.attempt('Nothing was saved', saveToFolder(library, title, shelf.records));
  return (
    <ConfirmDialog title="Save in the user folder" action="Save" onConfirm={save}>
      <input aria-label="File name" value={title} onInput={(event) => setTitle(event.currentTarget.value)} />
      <p>No file is replaced: a name that is taken gets a number.</p>
    </ConfirmDialog>
  );
}

function MemoryTools({ shelf, bank }: { shelf: Shelf; bank: number }): JSX.Element {
  const library = useLibrary();
  const send = (event: Event): void =>
    openSendMenu(library, event, bank, [
      ['Whole bank', Transmission.WholeBank],
      ['Voices', Transmission.VoiceBank],
      ['Operations', Transmission.OperationBank],
    ]);
  const more = (event: Event): void => {
    const copies = loadTargets(library, shelf).map((item) => ({ ...item, label: `Copy to ${item.label}` }));
    const clear = { label: 'Clear this bank', choose: () => clearBank(library, bank) };
    openMenu({ label: shelf.title, anchor: anchorOf(event), items: [...copies, clear] });
  };
  return (
    <>
      <Switch param={protectKey(bank)} label="Protect" />
      <Button
        name="Save bank"
        hint="Keeps this bank in the user folder, for every instance."
        onClick={() => (library.dialog.value = () => <SaveDialog shelf={shelf} />)}
      >
        Save…
      </Button>
      <Button
        name="Export bank"
        hint="Saves this bank as a file."
        onClick={(event) => openExportMenu(library, event, exportables(shelf))}
      >
        Export
      </Button>
      <Button name="Send bank" hint="Sends this bank to the MIDI output, as a bulk dump." onClick={send}>
        Send
      </Button>
      <Button
        icon="down"
        name="More for this bank"
        hint="Copies this bank into another, or clears it."
        onClick={more}
      />
    </>
  );
}

function FileTools({ shelf, file }: { shelf: Shelf; file: LibraryFile }): JSX.Element {
  const library = useLibrary();
  const remove = (): void => library.attempt(`${file.name} was not deleted`, library.folder.remove(file.name));
  const askToRemove = (): JSX.Element => (
    <ConfirmDialog title="Delete this file?" action="Delete" onConfirm={remove}>
      <p>{file.name} leaves the user folder, for every instance. This cannot be undone.</p>
    </ConfirmDialog>
  );
  const showWarnings = (): JSX.Element => <TextDialog title="Warnings" lines={file.warnings} />;
  const hidden = library.index.entriesOn(shelf).filter((entry) => library.index.isHidden(entry));
  const restore = (): void =>
    library.mark(hidden.map((entry) => ({ sound: hiddenKey(entry), name: 'hidden', value: false })));
  const whole = {
    label: 'Whole file, as if it were dropped',
    disabled: file.items.length === 0,
    choose: () => load(library, file.name, file.items),
  };
  return (
    <>
      {file.warnings.length > 0 && (
        <Button hint="Shows what is wrong with this file." onClick={() => (library.dialog.value = showWarnings)}>
          <span class="shelf-warning" aria-hidden="true">
            !
          </span>
          {counted(file.warnings.length, 'warning')}
        </Button>
      )}
      {hidden.length > 0 && (
        <Button hint="Brings this file's deleted sounds back into the browser." onClick={restore}>
          Restore {hidden.length}
        </Button>
      )}
      <Button
        primary
        hint="Copies these sounds into a bank of the memory."
        onClick={(event) =>
          openMenu({ label: 'Load into', anchor: anchorOf(event), items: [...loadTargets(library, shelf), whole] })
        }
      >
        Load into
      </Button>
      <Button
        name="Export file"
        disabled={file.items.length === 0}
        hint="Saves this file's contents in a format of your choice."
        onClick={(event) => openExportMenu(library, event, exportables(shelf))}
      >
        Export
      </Button>
      <Button hint="Deletes this file from the user folder." onClick={() => (library.dialog.value = askToRemove)}>
        Delete…
      </Button>
    </>
  );
}

function BuiltInTools({ shelf }: { shelf: Shelf }): JSX.Element {
  const library = useLibrary();
  return (
    <Button
      primary
      hint="Copies Foldline's own 64 voices and 64 operations into a bank of the memory."
      onClick={(event) => openMenu({ label: 'Load into', anchor: anchorOf(event), items: loadTargets(library, shelf) })}
    >
      Load into
    </Button>
  );
}

export function ShelfTools({ shelf }: { shelf: Shelf }): JSX.Element {
  if (shelf.file) return <FileTools shelf={shelf} file={shelf.file} />;
  return shelf.bank === undefined ? <BuiltInTools shelf={shelf} /> : <MemoryTools shelf={shelf} bank={shelf.bank} />;
}
