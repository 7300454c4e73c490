// The sounds of a shelf in their slots, as tiles to choose and to drag.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SLOT_COUNT } from '../../dsp/state/layout';
import { slotLabel } from '../../lib/files';
import { hasCommandKey, Icon, startDrag } from '../controls';
import { useSignal } from '../model/hooks';
import { CategoryLabel } from './browser/category-label';
import { pickByPointer, pickAll, pickOnly } from './browser/selection';
import { askToDelete } from './browser/selection-dialogs';
import { entryOf, type Entry } from './index/entries';
import { useLibrary } from './library';
import { Outline } from './outline';
import { usePlayingSource } from './playing-source';
import { askToCopy, NAME_FIELD } from './selected-sound';
import { slotAfterKey } from './slot-keys';
import { choose, initialiseSound, moveSound, play } from './sound-actions';
import type { Sound } from './sounds';
import './sound-grid.css';

const DRAG_START_PIXELS = 5;
/** Each pair of letters has a colour, as a landmark. */
const HUE_COUNT = 4;
const HINTS = {
  memory:
    'Click to play, with Ctrl or Shift to select several. Drag or Alt+arrows to swap, with Shift to insert. Drag onto a bank to copy. F2 renames.',
  other: 'Click to play, with Ctrl or Shift to select several. Drag onto a bank to copy the sound into memory.',
};

interface Drag {
  sound: Sound;
  x: number;
  y: number;
  inserts: boolean;
  /** What is under the pointer: a slot of the same bank, or a bank in the list. */
  slot?: number;
  bank?: number;
}

export function numberUnder(element: EventTarget | null, name: 'slot' | 'bank'): number | undefined {
  const value = element instanceof Element ? element.closest<HTMLElement>(`[data-${name}]`)?.dataset[name] : undefined;
  return value === undefined ? undefined : Number(value);
}

function DragLabel({ sound, x, y, inserts, slot, bank }: Drag): JSX.Element {
  const moves = slot !== undefined && slot !== sound.slot;
  const outcome = moves
    ? `${inserts ? 'Insert at' : 'Swap with'} ${slotLabel(slot)}`
    : bank !== undefined && 'Copy to this bank';
  return (
    <div class="drag-label" style={{ left: `${x}px`, top: `${y}px` }}>
      <b>{sound.name}</b>
      {outcome}
    </div>
  );
}

export function SoundGrid({ sounds, label }: { sounds: Sound[]; label: string }): JSX.Element {
  const library = useLibrary();
  const playing = usePlayingSource(library);
  const { ids } = useSignal(library.selection);
  const [drag, setDrag] = useState<Drag>();
  const { selected } = library;
  const at = selected.slot;
  const canReorder = selected.shelf.bank !== undefined;
  const entryAt = (sound: Sound): Entry | undefined => (sound.isEmpty ? undefined : entryOf(library.engine, sound));
  const entries = sounds.flatMap((sound) => entryAt(sound) ?? []);
  const picked = entries.filter(({ id }) => ids.has(id));
  const chooseOnly = (sound: Sound): void => {
    pickOnly(library, entryAt(sound));
    choose(library, sound);
  };
  const click = (sound: Sound, event: MouseEvent): void => {
    const entry = entryAt(sound);
    if (picked.length === 0) pickOnly(library, entryAt(selected));
    if (!entry || !pickByPointer(library, entries, entry, event)) chooseOnly(sound);
  };

  const onPointerDown = (down: PointerEvent, sound: Sound): void => {
    if (down.button !== 0) return;
    let last: Drag | undefined;
    // A drag also ends when a touch turns into scrolling or the window loses the focus, and then does nothing.
    let isReleased = false;
    down.currentTarget?.addEventListener('pointerup', () => (isReleased = true), { once: true });
    startDrag(down, {
      move(_dx, _dy, { clientX: x, clientY: y, shiftKey }) {
        if (sound.isEmpty || (!last && Math.hypot(x - down.clientX, y - down.clientY) < DRAG_START_PIXELS)) return;
        const under = document.elementFromPoint(x, y);
        const slot = canReorder ? numberUnder(under, 'slot') : undefined;
        setDrag((last = { sound, x, y, inserts: shiftKey, slot, bank: numberUnder(under, 'bank') }));
      },
      end() {
        setDrag(undefined);
        if (!isReleased) return;
        if (!last || last.slot === sound.slot) click(sound, down);
        else if (last.slot !== undefined) moveSound(library, sound, last.slot, last.inserts ? 'insert' : 'swap');
        else if (last.bank !== undefined) askToCopy(library, sound, last.bank);
      },
    });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = slotAfterKey(event, at, sounds.length);
    if (next !== undefined) {
      if (next === at) return;
      if (event.altKey || hasCommandKey(event)) moveSound(library, selected, next, event.shiftKey ? 'insert' : 'swap');
      else chooseOnly(sounds[next]);
      return;
    }
    if (event.key === 'Enter' && selected.record) play(library, entryOf(library.engine, selected), true);
    else if (event.key === 'a' && hasCommandKey(event)) pickAll(library, entries);
    else if (event.key === 'Delete' && picked.length > 1) askToDelete(library, picked);
    else if (event.key === 'F2') document.querySelector<HTMLInputElement>(NAME_FIELD)?.select();
    else if (event.key === 'Delete') initialiseSound(library, selected);
    else return;
    event.preventDefault();
  };

  const tile = (sound: Sound, index: number): JSX.Element => {
    const { shelf, slot, name, isEmpty } = sound;
    const entry = entryAt(sound);
    const isPlaying = entry !== undefined && entry.id === playing.entry?.id;
    const states = {
      empty: isEmpty,
      dragged: drag?.sound.shelf.id === shelf.id && drag.sound.slot === slot,
      target: drag?.slot === slot,
    };
    const hue = Math.floor((slot / SLOT_COUNT) * HUE_COUNT) + 1;
    return (
      <div
        key={`${shelf.id}/${slot}`}
        id={`sound-${index}`}
        role="option"
        aria-selected={picked.length > 1 ? entry !== undefined && ids.has(entry.id) : index === at}
        aria-current={isPlaying}
        data-slot={slot}
        class={`sound-tile hue-${hue} ${Object.entries(states)
          .flatMap(([state, isOn]) => (isOn ? state : []))
          .join(' ')}`}
        onPointerDown={(event) => onPointerDown(event, sound)}
        onClick={(event) => event.detail === 0 && click(sound, event)}
      >
        <Outline entry={entry} />
        <span class="sound-place">
          <b>{slotLabel(slot)}</b>
          {isPlaying && <Icon name="speaker" />}
          {entry && <CategoryLabel facts={library.index.factsOf(entry)} />}
        </span>
        <span class="sound-name">{isEmpty ? sound.record && 'Empty' : name}</span>
      </div>
    );
  };
  return (
    <>
      <div
        class="sound-grid"
        aria-multiselectable="true"
        role="listbox"
        aria-label={label}
        tabIndex={0}
        aria-activedescendant={`sound-${at}`}
        data-hint={canReorder ? HINTS.memory : HINTS.other}
        onKeyDown={onKeyDown}
      >
        {sounds.map(tile)}
      </div>
      {drag && <DragLabel {...drag} />}
    </>
  );
}
