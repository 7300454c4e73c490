// The on-screen keyboard and its wheels.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { clamp, hasCommandKey, hinted, isTextField, startDrag } from '../controls';
import { useEditor } from '../model/hooks';
import { playingChannel } from './channel';
import { BLACK_HEIGHT, isBlackKey, keyAt, keyName } from './geometry';
import { Keys } from './keys';
import { Wheel } from './wheel';
import './keyboard.css';

const RANGE = { low: 21, high: 108 };
const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const CONTROL = 0xb0;
const PRESSURE = 0xd0;
const BEND = 0xe0;
const TYPED_VELOCITY = 100;
/** By position, so that every layout has its white keys on the home row. */
const LETTER_KEYS = [...'AWSEDFTGYHUJKOLP'].map((letter) => `Key${letter}`);
const CURSOR_MOVES: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1, ArrowUp: 12, ArrowDown: -12 };

function bendMessage(position: number): [number, number, number] {
  const value = Math.round(8192 + position * (position < 0 ? 8192 : 8191));
  return [BEND, value & 0x7f, value >> 7];
}

function PlayableKeys(): JSX.Element {
  const editor = useEditor();
  const [cursor, setCursor] = useState(60);
  /** What each finger or computer key is holding. */
  const held = useRef(new Map<string, { key: number; channel: number }>()).current;

  const release = (holder: string): void => {
    const note = held.get(holder);
    if (note) editor.bridge.midi(NOTE_OFF | note.channel, note.key, 0);
    held.delete(holder);
  };
  const press = (holder: string, key: number, velocity: number): void => {
    if (held.get(holder)?.key === key) return;
    // The new key goes down first, so that sliding along the keys is legato.
    const channel = playingChannel(editor);
    editor.bridge.midi(NOTE_ON | channel, key, velocity);
    release(holder);
    held.set(holder, { key, channel });
  };
  const onPointerDown = (down: PointerEvent): void => {
    if (down.button !== 0) return;
    const box = (down.currentTarget as Element).getBoundingClientRect();
    const holder = `pointer ${down.pointerId}`;
    const playAt = ({ clientX, clientY }: PointerEvent): void => {
      const y = (clientY - box.top) / box.height;
      const key = keyAt((clientX - box.left) / box.width, y, RANGE);
      press(holder, key, Math.round(clamp(30 + (110 * y) / (isBlackKey(key) ? BLACK_HEIGHT : 1), 1, 127)));
    };
    playAt(down);
    startDrag(down, { move: (_dx, _dy, event) => playAt(event), end: () => release(holder) });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (hasCommandKey(event)) return;
    if (event.key in CURSOR_MOVES) setCursor(clamp(cursor + CURSOR_MOVES[event.key], RANGE.low, RANGE.high));
    else if (event.key === 'Enter' || LETTER_KEYS.includes(event.code)) playTyped(event);
    else return;
    event.preventDefault();
  };
  const playTyped = ({ code, repeat }: KeyboardEvent): void => {
    const letter = LETTER_KEYS.indexOf(code);
    if (!repeat) press(code, letter < 0 ? cursor : cursor - (cursor % 12) + letter, TYPED_VELOCITY);
  };
  useEffect(() => {
    const stop = new AbortController();
    window.addEventListener('keyup', (event) => release(event.code), { signal: stop.signal, capture: true });
    window.addEventListener('blur', () => [...held.keys()].forEach(release), { signal: stop.signal });
    // With no host to want them, the letters play wherever the focus is.
    window.addEventListener(
      'keydown',
      (event) => {
        const isFree =
          !editor.bridge.unusedKey && !event.defaultPrevented && !hasCommandKey(event) && !isTextField(event.target);
        if (isFree && LETTER_KEYS.includes(event.code)) playTyped(event);
      },
      { signal: stop.signal },
    );
    return () => stop.abort();
  }, [cursor]);

  return (
    <div
      class="playable-keys"
      role="slider"
      tabIndex={0}
      aria-label="Keyboard"
      aria-valuemin={RANGE.low}
      aria-valuemax={RANGE.high}
      aria-valuenow={cursor}
      aria-valuetext={keyName(cursor)}
      {...hinted(
        'Nearer the front is louder. With the focus here, the row from A plays notes, the arrows move, and Enter plays.',
      )}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    >
      <Keys range={RANGE} cursor={cursor} />
    </div>
  );
}

export function Keyboard(): JSX.Element {
  return (
    <section class="keyboard" aria-label="On-screen keyboard">
      <Wheel name="Pitch bend" label="Bend" hint="Bends the pitch, and springs back." sprung message={bendMessage} />
      <Wheel
        name="Wheel 1"
        label="Mod"
        hint="Wheel 1 (CC 1). Its targets are set on the Performance page."
        message={(position) => [CONTROL, 1, Math.round(127 * position)]}
      />
      <Wheel
        name="Aftertouch"
        label="Press"
        hint="Aftertouch. Its targets are set on the Performance page."
        message={(position) => [PRESSURE, Math.round(127 * position), 0]}
      />
      <PlayableKeys />
    </section>
  );
}
