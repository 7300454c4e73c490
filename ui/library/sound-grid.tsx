// The sounds of a shelf or of a search, as tiles to choose and to drag.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { SLOT_COUNT } from '../../dsp/state/layout';
import { slotLabel } from '../../lib/files';
import { hasCommandKey, Icon, startDrag } from '../controls';
import { useEditorState } from '../model/hooks';
import { useLibrary } from './library';
import { samePlace } from './memory';
import { Outline } from './outline';
import { askToCopy, NAME_FIELD } from './selected-sound';
import { slotAfterKey } from './slot-keys';
import { choose, initialiseSound, moveSound, play, playingSound } from './sound-actions';
import type { Sound } from './sounds';
import './sound-grid.css';

const DRAG_START_PIXELS = 5;
/** Each pair of letters has a colour, as a landmark. */
const HUE_COUNT = 4;
const HINTS = {
  memory: 'Click to play. Drag or Alt+arrows to swap, with Shift to insert. Drag onto a bank to copy. F2 renames.',
  other: 'Click to play. Drag onto a bank to copy the sound into memory.',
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

export function SoundGrid({
  sounds,
  isSearch,
  label,
}: {
  sounds: Sound[];
  isSearch: boolean;
  label: string;
}): JSX.Element {
  const library = useLibrary();
  const playing = useEditorState(playingSound);
  const [drag, setDrag] = useState<Drag>();
  const grid = useRef<HTMLDivElement>(null);
  const { selected } = library;
  const at = sounds.findIndex(({ shelf, slot }) => shelf.id === selected.shelf.id && slot === selected.slot);
  const canReorder = !isSearch && selected.shelf.bank !== undefined;
  useLayoutEffect(() => {
    if (isSearch) grid.current?.children[at]?.scrollIntoView({ block: 'nearest' });
  }, [at, isSearch]);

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
        if (!last || last.slot === sound.slot) choose(library, sound);
        else if (last.slot !== undefined) moveSound(library, sound, last.slot, last.inserts ? 'insert' : 'swap');
        else if (last.bank !== undefined) askToCopy(library, sound, last.bank);
      },
    });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = slotAfterKey(event, at, sounds.length, isSearch ? 'along' : 'down');
    if (next !== undefined) {
      const moves = !isSearch && (event.altKey || hasCommandKey(event));
      if (at < 0) choose(library, sounds[0]);
      else if (next !== at && moves) moveSound(library, selected, next, event.shiftKey ? 'insert' : 'swap');
      else if (next !== at) choose(library, sounds[next]);
      return;
    }
    if (event.key === 'Enter') play(library, sounds[Math.max(at, 0)], true);
    else if (event.key === 'F2') document.querySelector<HTMLInputElement>(NAME_FIELD)?.select();
    else if (event.key === 'Delete' && at >= 0) initialiseSound(library, selected);
    else return;
    event.preventDefault();
  };

  const tile = (sound: Sound, index: number): JSX.Element => {
    const { kind, shelf, slot, name, isEmpty, category } = sound;
    const isPlaying =
      playing?.kind === kind &&
      playing.name === name &&
      (shelf.bank === undefined ? index === at : samePlace(playing.place, { bank: shelf.bank, slot }));
    const states = {
      empty: isEmpty,
      dragged: drag?.sound.shelf.id === shelf.id && drag.sound.slot === slot,
      target: drag?.slot === slot,
    };
    const hue = Math.floor((slot / SLOT_COUNT) * HUE_COUNT) + 1;
    const note = isSearch ? shelf.title : category;
    return (
      <div
        key={`${shelf.id}/${slot}`}
        id={`sound-${index}`}
        role="option"
        aria-selected={index === at}
        aria-current={isPlaying}
        data-slot={slot}
        class={`sound-tile hue-${hue} ${Object.entries(states)
          .flatMap(([state, isOn]) => (isOn ? state : []))
          .join(' ')}`}
        onPointerDown={(event) => onPointerDown(event, sound)}
        onClick={(event) => event.detail === 0 && choose(library, sound)}
      >
        <Outline sound={sound} />
        <span class="sound-place">
          <b>{slotLabel(slot)}</b>
          {isPlaying && <Icon name="speaker" />}
          <span>{note}</span>
        </span>
        <span class="sound-name">{isEmpty ? sound.record && 'Empty' : name}</span>
      </div>
    );
  };
  return (
    <>
      <div
        ref={grid}
        class={isSearch ? 'sound-grid results' : 'sound-grid'}
        role="listbox"
        aria-label={label}
        tabIndex={0}
        aria-activedescendant={at < 0 ? undefined : `sound-${at}`}
        data-hint={canReorder ? HINTS.memory : HINTS.other}
        onKeyDown={onKeyDown}
      >
        {sounds.map(tile)}
      </div>
      {drag && <DragLabel {...drag} />}
    </>
  );
}
