// Asks for a preset's name, author and tags, and then saves or exports it.
import type { InputHTMLAttributes, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeSound, readPreset, writePreset, type Preset, type PresetInfo } from '../../lib/preset';
import { Button, Dialog } from '../controls';
import { libraryOf } from '../library/library';
import { safeFileName } from '../library/user-folder';
import type { Editor } from '../model/editor';
import { useEditor } from '../model/hooks';
import { recoveryOf } from '../recovery/recovery';
import { isOwnPreset, MAX_NAME_LENGTH, presetFileName, savePreset, shortName, type IfTaken } from './presets';
import './save-dialog.css';

export interface ExportFormat {
  extension: string;
  write(preset: Preset): Uint8Array;
}

interface Props {
  /** Without it the preset goes into the user folder. */
  format?: ExportFormat;
  onClose(): void;
}

type Namesake = 'none' | 'own' | 'other';

let lastAuthor: string | undefined;

/** What the user folder has under this name. A failure to look shows when saving. */
function useNamesake(editor: Editor, name: string): [Namesake, (namesake: Namesake) => void] {
  const [namesake, setNamesake] = useState<Namesake>('none');
  const [listing] = useState(() => editor.bridge.library.list().catch(() => []));
  useEffect(() => {
    let isCurrent = true;
    void listing.then(async (files) => {
      const isTaken = files.some((file) => file.name === presetFileName(name));
      const found = !isTaken ? 'none' : (await isOwnPreset(editor, name)) ? 'own' : 'other';
      if (isCurrent) setNamesake(found);
    });
    return () => void (isCurrent = false);
  }, [name]);
  return [namesake, setNamesake];
}

export function SaveDialog({ format, onClose }: Props): JSX.Element {
  const editor = useEditor();
  const [playing] = useState(() => describeSound(editor.mirror));
  const [fields, setFields] = useState(() => ({
    name: shortName(playing.name),
    author: lastAuthor ?? playing.author,
    tags: playing.tags.join(', '),
  }));
  const [failure, setFailure] = useState('');
  const [isBusy, setBusy] = useState(false);
  const [namesake, setNamesake] = useNamesake(editor, fields.name);
  const name = fields.name.trim();
  const tags = [...new Set(fields.tags.split(',').map((tag) => tag.trim()))].filter(Boolean);
  const info: PresetInfo = { ...playing, name, author: fields.author.trim(), tags };
  const isTaken = !format && namesake === 'other';

  const exportFile = async ({ extension, write }: ExportFormat): Promise<void> => {
    editor.compare(false);
    const bytes = write(readPreset(writePreset(editor.mirror, info), () => editor.mirror.module));
    if (await editor.bridge.saveFile({ name: safeFileName(name + extension), bytes })) onClose();
  };
  const save = async (ifTaken: IfTaken): Promise<void> => {
    const saved = await savePreset(editor, info, ifTaken);
    if (saved === undefined) return setNamesake('other');
    onClose();
    editor.notify(`Saved ${saved} in the user folder.`);
    recoveryOf(editor).forgetPlayingSound();
    const library = libraryOf(editor);
    library.attempt('The user folder cannot be read', library.folder.refresh());
  };
  const confirm = (ifTaken: IfTaken = isTaken ? 'number' : 'refuse'): void => {
    if (isBusy) return;
    if (!name) return setFailure('A preset needs a name.');
    if (info.author !== playing.author || lastAuthor !== undefined) lastAuthor = info.author;
    setBusy(true);
    (format ? exportFile(format) : save(ifTaken))
      .catch((error: Error) => setFailure(`Nothing was saved. ${error.message}`))
      .finally(() => setBusy(false));
  };

  const field = (key: keyof typeof fields, label: string, more: InputHTMLAttributes = {}): JSX.Element => (
    <label>
      <span class="label">{label}</span>
      <input
        value={fields[key]}
        spellcheck={false}
        onInput={({ currentTarget: { value } }) => {
          setFields((former) => ({ ...former, [key]: value }));
          setFailure('');
        }}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.isComposing) return;
          // Otherwise the key would also press the button that gets the focus back.
          event.preventDefault();
          confirm();
        }}
        {...more}
      />
    </label>
  );
  const remarks = {
    none: 'Keeps the whole sound, with its macros, patchboard, effects and tuning, in the user folder, for every project.',
    own: `This updates ${name}, which you saved last. Change the name to keep both.`,
    other: `The user folder has a preset named ${name} already. Enter keeps both, and gives this one a number.`,
  };
  return (
    <Dialog
      title={format ? `Export preset as ${format.extension}` : 'Save preset'}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          {isTaken && <Button onClick={() => confirm('replace')}>Replace it</Button>}
          <Button primary disabled={isBusy} onClick={() => confirm()}>
            {format ? 'Export' : isTaken ? 'Keep both' : 'Save'}
          </Button>
        </>
      }
    >
      <div class="save-fields">
        {field('name', 'Name', { maxLength: MAX_NAME_LENGTH, class: 'starts-selected' })}
        {field('author', 'Author')}
        {field('tags', 'Tags', { placeholder: 'warm, pad, slow' })}
        <p role="status" class={failure ? 'error' : isTaken ? 'warning' : ''}>
          {failure || (format ? 'The file holds the whole sound, and needs no bank.' : remarks[namesake])}
        </p>
      </div>
    </Dialog>
  );
}
