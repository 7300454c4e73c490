// Asks where a sound is to be written, and says what that replaces.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NAME_BYTES } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { recordName, slotLabel } from '../../lib/files';
import { counted } from '../../lib/text';
import { Button, Dialog, Switch } from '../controls';
import { asRecordName } from '../controls/name-field';
import { useParam } from '../model/hooks';
import { planWrite, writeSound, type Draft } from './edits';
import { useLibrary, type Library } from './library';
import { BANKS, bankName, INTERNAL, placeName, protectKey, type Place } from './memory';
import { slotAfterKey } from './slot-keys';
import { usersOf } from './slot-users';
import { memoryShelfId, soundsOf, type Sound } from './sounds';
import { suggestPlace } from './suggest-place';
import './write-dialog.css';

export interface WriteRequest {
  title: string;
  draft: Draft;
  /** By default, where `suggestPlace` says. */
  bank?: number;
  slot?: number;
  /** The slot of which this is a new version, as long as it keeps its name. */
  home?: Place;
  /** For the playing sound: what it has beyond the VZ's records. */
  cannotKeep?: string[];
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

function outcomeOf(engine: Engine, draft: Draft, place: Place, target: Sound): string {
  const users = draft.kind === 'voice' ? usersOf(engine, place) : [];
  return [
    target.isEmpty ? `${placeName(place)} is empty.` : `This replaces ${target.name} in ${placeName(place)}.`,
    users.length > 0 ? `It changes what plays that slot: ${users.join(', ')}.` : '',
    voiceRemarks(engine, draft, place.bank),
  ].join(' ');
}

function WriteDialog({ title, draft, home, cannotKeep, afterwards, ...start }: WriteRequest): JSX.Element {
  const library = useLibrary();
  const { engine, editor } = library;
  const formerName = recordName(draft.kind, draft.record);
  const [text, setText] = useState(formerName);
  const name = text === formerName ? text : asRecordName(text);
  const [choice, setChoice] = useState(start);
  const suggested = suggestPlace(engine, draft, choice.bank, name === formerName ? home : undefined);
  const bank = choice.bank ?? suggested?.bank ?? INTERNAL;
  const slot = choice.slot ?? suggested?.slot;
  const sounds = soundsOf(engine, library.shelves[bank], draft.kind);
  const isProtected = useParam(protectKey(bank)) !== 0;
  const target = slot === undefined ? undefined : sounds[slot];

  const close = (): void => void (library.dialog.value = undefined);
  const write = (): void => {
    if (slot === undefined || isProtected) return;
    const place = { bank, slot };
    const isDone = library.edit(`Write ${name}`, (mirror) => {
      const { left } = writeSound(mirror, draft, name, place);
      afterwards?.(mirror, place, left.length === 0);
    });
    if (!isDone) return;
    close();
    editor.notify(`${name} is now in ${placeName(place)}.`);
    library.show({ shelfId: memoryShelfId(bank), kind: draft.kind, slot });
  };
  const writeOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    // Otherwise the key would also press the button that gets the focus back.
    event.preventDefault();
    write();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = slotAfterKey(event, slot ?? 0, sounds.length);
    if (next !== undefined) setChoice({ bank, slot: next });
    writeOnEnter(event);
  };
  const outcome = target
    ? outcomeOf(engine, draft, { bank, slot: target.slot }, target)
    : `${bankName(bank)} has no free slot. Choose the sound to replace, or another bank.`;
  const isHarmless = target?.isEmpty && !isProtected && planWrite(engine, draft, bank).left.length === 0;
  return (
    <Dialog
      title={title}
      onClose={close}
      actions={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button primary disabled={isProtected || !target} onClick={write}>
            {!target || target.isEmpty ? 'Write' : `Replace ${target.name}`}
          </Button>
        </>
      }
    >
      <div class="write-head">
        <span class="label">Name</span>
        <input
          class="name-field typing starts-selected"
          aria-label="Name"
          value={text}
          maxLength={NAME_BYTES}
          spellcheck={false}
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={writeOnEnter}
        />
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
        aria-activedescendant={target && `write-slot-${slot}`}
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
      <p class={isHarmless ? 'write-outcome' : 'write-outcome warning'} role="status">
        {isProtected ? `${bankName(bank)} is protected. Switch Protect off to write.` : outcome}
      </p>
      {cannotKeep && (
        <p class={cannotKeep.length > 0 ? 'write-limits warning' : 'write-limits'}>
          {cannotKeep.length > 0
            ? `A VZ slot cannot keep ${cannotKeep.join(', ')}.`
            : 'A VZ slot cannot keep macros, the patchboard, effects, settings or a tuning.'}{' '}
          Slots belong to this instance alone. Save keeps the whole sound as a preset, for every project.
        </p>
      )}
    </Dialog>
  );
}

export function askToWrite(library: Library, request: WriteRequest): void {
  library.dialog.value = () => <WriteDialog {...request} />;
}
