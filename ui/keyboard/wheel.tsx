import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clamp, hinted, startDrag, wheelSteps } from '../controls';
import { useEditor } from '../model/hooks';
import { playingChannel } from './channel';

interface Props {
  name: string;
  label: string;
  hint: string;
  /** A sprung wheel rests in the middle, and runs from -1 to 1. Any other runs from 0 to 1. */
  sprung?: boolean;
  /** The MIDI message for a position, on the first channel. */
  message(position: number): [number, number, number];
}

const TRAVEL_PIXELS = 50;
const STEP = 0.125;
const ARROWS: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

export function Wheel({ name, label, hint, sprung, message }: Props): JSX.Element {
  const editor = useEditor();
  const [position, setPosition] = useState(0);
  const lowest = sprung ? -1 : 0;
  const move = (wanted: number): void => {
    const next = clamp(wanted, lowest, 1);
    const [status, data1, data2] = message(next);
    editor.bridge.midi(status | playingChannel(editor), data1, data2);
    setPosition(next);
  };
  const letGo = (): void => {
    if (sprung) move(0);
  };
  return (
    <div
      class="wheel"
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-orientation="vertical"
      {...hinted(hint)}
      aria-valuemin={100 * lowest}
      aria-valuemax={100}
      aria-valuenow={Math.round(100 * position)}
      onPointerDown={(event) =>
        event.button === 0 && startDrag(event, { move: (_, dy) => move(position - dy / TRAVEL_PIXELS), end: letGo })
      }
      onWheel={(event) => !sprung && move(position + STEP * wheelSteps(event))}
      onDblClick={() => move(0)}
      onKeyDown={(event) => {
        if (!(event.key in ARROWS)) return;
        event.preventDefault();
        move(position + ARROWS[event.key] * (sprung ? 1 : STEP));
      }}
      onKeyUp={(event) => event.key in ARROWS && letGo()}
      onBlur={() => position !== 0 && letGo()}
    >
      <span class="slot">
        <span style={{ bottom: `${6 + (76 * (position - lowest)) / (1 - lowest)}%` }} />
      </span>
      <span class="label">{label}</span>
    </div>
  );
}
