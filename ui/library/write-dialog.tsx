// Asks where a sound is to be written, and says what that replaces.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Engine } from '../../lib/engine/engine';
import { recordName, slotLabel } from '../../lib/files';
import { counted } from '../../lib/text';
import { Button, Dialog, NameField, Switch } from '../controls';
import { useParam } from '../model/hooks';
import { planWrite, writeSound, type Draft } from './edits';
import { useLibrary, type Library } from './library';
import { BANKS, bankName, INTERNAL, placeName, protectKey, type Place } from './memory';
import { slotAfterKey } from './slot-keys';
import { memoryShelfId, soundsOf, type Sound } from './sounds';
import './write-dialog.css';

export interface WriteRequest {
  title: string;
  draft: Draft;
  /** By default the first bank, and the first slot, where nothing would be replaced. */
  bank?: number;
  slot?: number;
  /** The rest of the same step to undo. An operation is whole if all its voices are in memory too. */
  afterwards?(engine: Engine, place: Place, isWhole: boolean): void;
}

function voiceRemarks(engine: Engine, draft: Draft, bank: number): string {
  const { brought, left } = planWrite(engine, draft, bank);
  const remarks = brought.map(
    ({ slot, voice }) => `Its voice ${recordName('voice', voice)} goes into the empty slot ${slotLabel(slot)}.`,
  );
  if (left.length > 0) {
    const names = left.map((voice) => recordName('voice', voice)).join(', ');
    remarks.push(
      `${bankName(bank)} has no empty slot for ${counted(left.length, 'voice')} of it (${names}), so it will sound different.`,
    );
  }
  return remarks.join(' ');
}

function WriteDialog({ title, draft, afterwards, ...start }: WriteRequest): JSX.Element {
  const library = useLibrary();
  const { engine, editor } = library;
  const [name, setName] = useState(recordName(draft.kind, draft.record));
  const [choice, setChoice] = useState(start);
  const soundsIn = (bank: number): Sound[] => soundsOf(engine, library.shelves[bank], draft.kind);
  const bank = choice.bank ?? BANKS.find((other) => soundsIn(other).some(({ isEmpty }) => isEmpty)) ?? INTERNAL;
  const sounds = soundsIn(bank);
  const slot =
    choice.slot ??
    Math.max(
      sounds.findIndex(({ isEmpty }) => isEmpty),
      0,
    );
  const isProtected = useParam(protectKey(bank)) !== 0;
  const place = { bank, slot };
  const target = sounds[slot];

  const close = (): void => void (library.dialog.value = undefined);
  const write = (): void => {
    const isDone = library.edit(`Write ${name}`, (mirror) => {
      const { left } = writeSound(mirror, draft, name, place);
      afterwards?.(mirror, place, left.length === 0);
    });
    if (!isDone) return;
    close();
    editor.notify(`${name} is now in ${placeName(place)}.`);
    library.show({ shelfId: memoryShelfId(bank), kind: draft.kind, slot });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = slotAfterKey(event, slot, sounds.length);
    if (next !== undefined) setChoice({ bank, slot: next });
    if (event.key !== 'Enter' || isProtected) return;
    // Otherwise the key would also press the button that gets the focus back.
    event.preventDefault();
    write();
  };
  const outcome = target.isEmpty
    ? `${placeName(place)} is empty.`
    : `This replaces ${target.name} in ${placeName(place)}.`;
  return (
    <Dialog
      title={title}
      onClose={close}
      actions={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button primary disabled={isProtected} onClick={write}>
            {target.isEmpty ? 'Write' : `Replace ${target.name}`}
          </Button>
        </>
      }
    >
      <div class="write-head">
        <span class="label">Name</span>
        <NameField label="Name" value={name} onRename={setName} />
        <div class="write-banks" role="group" aria-label="Bank">
          {BANKS.map((other) => (
            <Button key={other} pressed={other === bank} onClick={() => setChoice({ bank: other })}>
              {bankName(other)}
            </Button>
          ))}
        </div>
        <Switch param={protectKey(bank)} label="Protect" />
      </div>
      <div
        class="write-slots"
        role="listbox"
        aria-label="Slot"
        tabIndex={0}
        aria-activedescendant={`write-slot-${slot}`}
        onKeyDown={onKeyDown}
      >
        {sounds.map((sound) => (
          <div
            key={sound.slot}
            id={`write-slot-${sound.slot}`}
            role="option"
            aria-selected={sound.slot === slot}
            class={sound.isEmpty ? 'empty' : ''}
            onClick={() => setChoice({ bank, slot: sound.slot })}
          >
            <span>{slotLabel(sound.slot)}</span> {sound.isEmpty ? 'Empty' : sound.name}
          </div>
        ))}
      </div>
      <p class={isProtected || !target.isEmpty ? 'write-outcome warning' : 'write-outcome'} role="status">
        {isProtected
          ? `${bankName(bank)} is protected. Switch Protect off to write.`
          : `${outcome} ${voiceRemarks(engine, draft, bank)}`}
      </p>
    </Dialog>
  );
}

export function askToWrite(library: Library, request: WriteRequest): void {
  library.dialog.value = () => <WriteDialog {...request} />;
}
