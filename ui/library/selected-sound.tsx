// The strip under the grid: the chosen sound, what it is tied to, and what can be done with it.
import type { JSX } from 'preact';
import { sameBytes } from '../../lib/bytes';
import { recordName, slotLabel } from '../../lib/files';
import { Button, NameField } from '../controls';
import { draftItems, draftOf } from './edits';
import { entryOf } from './index/entries';
import { useLibrary, type Library } from './library';
import { layoutOf } from './memory';
import { openExportMenu } from './menus';
import { Outline } from './outline';
import { askToWritePlaying } from './playing-panel';
import { initialiseSound, play, renameSound } from './sound-actions';
import { filledSounds, voicesOf, type Sound } from './sounds';
import { askToWrite } from './write-dialog';

export const NAME_FIELD = '.selected-sound .name-field';
const MOST_LISTED = 4;

export function askToCopy(library: Library, sound: Sound, bank?: number): void {
  if (sound.record)
    askToWrite(library, { title: `Copy ${sound.name}`, draft: draftOf(library.engine, sound, sound.record), bank });
}

function Ties({ sound: { kind, shelf, slot, record, isEmpty } }: { sound: Sound }): JSX.Element {
  const { engine } = useLibrary();
  if (!record || isEmpty) return <div class="sound-ties" />;
  if (kind === 'operation') {
    return (
      <div class="sound-ties">
        <h3 class="label">Key assign {layoutOf(engine, record)}</h3>
        <ul>
          {voicesOf(engine, shelf, record).map(({ part, slot: voiceSlot, voice }) => (
            <li key={part} class={`hue-${part + 1}`}>
              <b>
                P{part + 1} {slotLabel(voiceSlot)}
              </b>
              {voice ? recordName('voice', voice) : 'Not in this file'}
            </li>
          ))}
        </ul>
      </div>
    );
  }
  const users = filledSounds(engine, shelf, 'operation').filter((operation) =>
    voicesOf(engine, shelf, operation.record!).some(
      (part) => part.slot === slot && part.voice && sameBytes(part.voice, record),
    ),
  );
  const listed = users.slice(0, users.length > MOST_LISTED ? MOST_LISTED - 1 : MOST_LISTED);
  return (
    <div class="sound-ties">
      <h3 class="label">Played by operations</h3>
      <ul>
        {listed.map((user) => (
          <li key={user.slot}>
            <b>{slotLabel(user.slot)}</b>
            {user.name}
          </li>
        ))}
        {users.length > listed.length && <li class="aside">and {users.length - listed.length} more</li>}
        {users.length === 0 && <li class="aside">None in this bank</li>}
      </ul>
    </div>
  );
}

function Actions({ sound }: { sound: Sound }): JSX.Element {
  const library = useLibrary();
  const {
    kind,
    shelf: { bank },
    slot,
    name,
    record,
    isEmpty,
  } = sound;
  const exportSound = (event: Event): void => {
    const items = draftItems(draftOf(library.engine, sound, record!));
    openExportMenu(library, event, [
      { label: kind === 'voice' ? 'Voice' : 'Operation and its voices', title: name, items },
    ]);
  };
  return (
    <div class="button-row">
      <Button
        icon="speaker"
        disabled={!record}
        hint="Loads the sound and plays middle C."
        onClick={() => play(library, entryOf(library.engine, sound), true)}
      >
        Play
      </Button>
      <Button
        disabled={bank === undefined}
        primary={isEmpty && bank !== undefined}
        hint={`Writes the playing ${kind} into this slot.`}
        onClick={() => askToWritePlaying(library, kind, { bank: bank!, slot })}
      >
        Write here…
      </Button>
      <Button
        disabled={isEmpty}
        hint="Copies this sound into a slot of any bank."
        onClick={() => askToCopy(library, sound)}
      >
        Copy to…
      </Button>
      <Button disabled={isEmpty} hint="Saves this sound as a file." onClick={exportSound}>
        Export
      </Button>
      <Button
        disabled={isEmpty || bank === undefined}
        hint="Empties this slot."
        onClick={() => initialiseSound(library, sound)}
      >
        Initialise
      </Button>
    </div>
  );
}

export function SelectedSound(): JSX.Element {
  const library = useLibrary();
  const sound = library.selected;
  const { kind, shelf, slot, name } = sound;
  const entry = sound.isEmpty ? undefined : entryOf(library.engine, sound);
  const facts = entry && library.index.factsOf(entry);
  const category = facts?.category && facts.category + (facts.isSuggested ? ' (suggested)' : '');
  const backToGrid = ({ key }: KeyboardEvent): void => {
    // Later, so that the field has taken or dropped its text before it loses the focus.
    if (key === 'Enter' || key === 'Escape')
      queueMicrotask(() => document.querySelector<HTMLElement>('.sound-grid')?.focus());
  };
  return (
    <section class="selected-sound sheet" aria-label="Chosen sound">
      <div class="selected-main">
        <h2 class="label">{[kind, shelf.title, category].filter(Boolean).join(' · ')}</h2>
        <div class="selected-name" onKeyDown={backToGrid}>
          <b>{slotLabel(slot)}</b>
          {shelf.bank === undefined ? (
            <span>{sound.record ? name : 'Not in this file'}</span>
          ) : (
            <NameField
              key={`${shelf.id}/${kind}/${slot}`}
              label="Sound name"
              value={name}
              onRename={(text) => renameSound(library, sound, text)}
            />
          )}
        </div>
        <Actions sound={sound} />
      </div>
      <Ties sound={sound} />
      <div
        class="selected-outline"
        data-hint="The level of middle C over two seconds. The line marks where the key is let go."
      >
        <Outline entry={entry} marksRelease />
      </div>
    </section>
  );
}
