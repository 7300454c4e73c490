// The questions before the selected sounds are tagged, copied or deleted. None of them ends the search.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { InputError } from '../../../lib/input-error';
import { scratchEngine } from '../../../lib/preset/scratch';
import { CATEGORIES } from '../../../lib/search/categories';
import { counted } from '../../../lib/text';
import { Button } from '../../controls';
import { ConfirmDialog } from '../dialogs';
import type { Entry } from '../index/entries';
import { useLibrary, type Library } from '../library';
import type { Mark } from '../marks';
import { BANKS, bankName } from '../memory';
import { askToCopy } from '../selected-sound';
import { carryOutDeletion, copyInto, draftsOf, planDeletion, titleOf } from './selection-actions';

const MOST_TAG_LENGTH = 40;
const MOST_NAMED = 6;

/** The field starts with the tags that all have. Tags that only some have are left as they are. */
function TagDialog({ entries }: { entries: readonly Entry[] }): JSX.Element {
  const library = useLibrary();
  const facts = useMemo(() => entries.map((entry) => library.index.factsOf(entry)), []);
  const common = facts[0].tags.filter((tag) => facts.every(({ tags }) => tags.includes(tag)));
  const isStated = facts.every((other) => !other.isSuggested && other.category === facts[0].category);
  const initial = isStated ? facts[0].category : undefined;
  const [text, setText] = useState(common.join(', '));
  const [category, setCategory] = useState(initial);
  const apply = (): void => {
    const tags = text.split(',').flatMap((tag) => tag.trim().slice(0, MOST_TAG_LENGTH) || []);
    const changes = [...new Set([...common, ...tags])].map((tag): Pick<Mark, 'name' | 'value'> => ({
      name: `tag:${tag}`,
      value: tags.includes(tag),
    }));
    if (category !== initial) changes.push({ name: 'category', value: category ?? false });
    library.mark(entries.flatMap(({ markKey }) => changes.map((change) => ({ ...change, sound: markKey }))));
  };
  return (
    <ConfirmDialog title={`Tag ${titleOf(entries)}`} action="Apply" onConfirm={apply}>
      <label class="library-field">
        <span class="label">Tags, with commas between them</span>
        <input value={text} spellcheck={false} onInput={(event) => setText(event.currentTarget.value)} />
      </label>
      <div class="library-choices" role="group" aria-label="Category">
        <span class="label">Category</span>
        {CATEGORIES.map((other) => (
          <Button
            key={other}
            pressed={other === category}
            onClick={() => setCategory(other === category ? undefined : other)}
          >
            {other}
          </Button>
        ))}
      </div>
    </ConfirmDialog>
  );
}

function CopyDialog({ entries }: { entries: readonly Entry[] }): JSX.Element {
  const library = useLibrary();
  const { engine } = library;
  const drafts = useMemo(() => draftsOf(engine, entries), []);
  const refusalOf = (bank: number): string | undefined => {
    try {
      return void copyInto(scratchEngine(engine.module, engine.image), drafts, bank);
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  };
  const refusals = useMemo(() => BANKS.map(refusalOf), [library.editor.memoryRevision]);
  const [bank, setBank] = useState(Math.max(refusals.indexOf(undefined), 0));
  const sounds = counted(drafts.length, 'sound');
  const copy = (): void => {
    if (library.edit(`Copy ${sounds}`, (mirror) => copyInto(mirror, drafts, bank)))
      library.editor.notify(`Copied ${sounds} into ${bankName(bank)}.`);
  };
  return (
    <ConfirmDialog title={`Copy ${sounds}`} action="Copy" disabled={Boolean(refusals[bank])} onConfirm={copy}>
      <div class="library-choices" role="group" aria-label="Bank">
        {BANKS.map((other) => (
          <Button key={other} pressed={other === bank} onClick={() => setBank(other)}>
            {bankName(other)}
          </Button>
        ))}
      </div>
      <p role="status">
        {refusals[bank] ?? `They go into empty slots of ${bankName(bank)}, and operations bring their voices.`}
      </p>
      {drafts.length < entries.length && <p>Presets are left out, since a slot cannot hold all of one.</p>}
    </ConfirmDialog>
  );
}

export function askToTag(library: Library, entries: readonly Entry[]): void {
  library.dialog.value = () => <TagDialog entries={entries} />;
}

/** One sound can go to any slot. */
export function askToCopyAll(library: Library, entries: readonly Entry[]): void {
  const [first] = entries;
  if (entries.length === 1 && first.kind !== 'preset') askToCopy(library, first.sound);
  else library.dialog.value = () => <CopyDialog entries={entries} />;
}

export function askToDelete(library: Library, entries: readonly Entry[]): void {
  const deletion = planDeletion(library, entries);
  const { slots, files, hidden } = deletion;
  const names = files.slice(0, MOST_NAMED).map(({ name }) => name);
  library.dialog.value = () => (
    <ConfirmDialog
      title={`Delete ${titleOf(entries)}?`}
      action="Delete"
      disabled={slots.length + files.length + hidden.length === 0}
      onConfirm={() => carryOutDeletion(library, deletion)}
    >
      {slots.length > 0 && <p>This empties {counted(slots.length, 'slot')} of the memory. Undo brings that back.</p>}
      {files.length > 0 && (
        <p>
          This removes {counted(files.length, 'file')} from the user folder, for every instance, and cannot be undone:{' '}
          {names.join(', ')}
          {files.length > names.length ? ' and more.' : '.'}
        </p>
      )}
      {hidden.length > 0 && (
        <p>
          This hides {counted(hidden.length, 'sound')} of files that hold others too. Those files stay whole, and
          Restore on a file’s page brings its sounds back.
        </p>
      )}
      {entries.some(({ source }) => source === 'builtIn') && <p>Built-in sounds stay.</p>}
    </ConfirmDialog>
  );
}
