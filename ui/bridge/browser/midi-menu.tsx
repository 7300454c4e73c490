// The browser version's part of the header: whether sound is on, and the choice of MIDI ports.
import type { JSX } from 'preact';
import { useEffect, useReducer, useRef, useState } from 'preact/hooks';
import type { BrowserInstrument } from './instrument';
import { ALL_PORTS, NO_PORT, type Midi, type MidiStatus } from './midi';
import './browser.css';

export const EXPLANATIONS: Record<Exclude<MidiStatus, 'on'>, string> = {
  unsupported: 'This browser has no Web MIDI. The on-screen keyboard and files still work.',
  off: 'Play from a keyboard, and exchange dumps with a VZ or a librarian. The browser will ask for your permission.',
  asking: 'Waiting for your answer to the browser.',
  denied: 'The browser does not allow MIDI for this page. Allow it in the site settings, and try again.',
  failed: "The browser could not reach this computer's MIDI system.",
};

interface PortListProps {
  label: string;
  chosen: string;
  names: string[];
  offersAll?: boolean;
  onChoose(name: string): void;
}

export function PortList({ label, chosen, names, offersAll, onChoose }: PortListProps): JSX.Element {
  const isAway = chosen !== NO_PORT && chosen !== ALL_PORTS && !names.includes(chosen);
  return (
    <label class="midi-port">
      <span class="label">{label}</span>
      <select value={chosen} onChange={(event) => onChoose(event.currentTarget.value)}>
        {offersAll && <option value={ALL_PORTS}>All inputs</option>}
        <option value={NO_PORT}>None</option>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
        {isAway && <option value={chosen}>{chosen} (not connected)</option>}
      </select>
    </label>
  );
}

function Ports({ midi }: { midi: Midi }): JSX.Element {
  const connect = (text: string): JSX.Element => (
    <button type="button" class="button" onClick={() => midi.connect()}>
      {text}
    </button>
  );
  if (midi.status !== 'on') {
    return (
      <>
        <p role="status">{EXPLANATIONS[midi.status]}</p>
        {midi.status === 'off' && connect('Switch MIDI on')}
        {(midi.status === 'denied' || midi.status === 'failed') && connect('Try again')}
      </>
    );
  }
  const { input, output } = midi.choice;
  return (
    <>
      <PortList
        label="Input"
        offersAll
        chosen={input}
        names={[...midi.inputs.keys()]}
        onChoose={(name) => midi.choose({ input: name })}
      />
      <PortList
        label="Output"
        chosen={output}
        names={[...midi.outputs.keys()]}
        onChoose={(name) => midi.choose({ output: name })}
      />
      <p>
        {midi.hasSysex
          ? 'The output gets dumps and replies, and no notes.'
          : 'The browser allows notes and controllers, but no SysEx.'}
      </p>
      {!midi.hasSysex && connect('Ask for SysEx')}
    </>
  );
}

export function MidiMenu({ instrument }: { instrument: BrowserInstrument }): JSX.Element {
  const [, redraw] = useReducer<number, Event | void>((count) => count + 1, 0);
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const closeFromOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setOpen(false);
    };
    const stop = new AbortController();
    instrument.status.addEventListener('change', redraw, stop);
    for (const event of ['pointerdown', 'focusin'])
      addEventListener(event, closeFromOutside, { capture: true, signal: stop.signal });
    redraw();
    return () => stop.abort();
  }, [instrument]);

  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    setOpen(false);
    root.current?.querySelector('button')?.focus();
  };
  const { audio, ports } = instrument;
  return (
    <div class="midi-menu" ref={root} onKeyDown={closeOnEscape}>
      <span class="audio-status" role="status">
        {{ waiting: 'Click for sound', failed: 'No sound', running: '' }[audio.status]}
      </span>
      <button
        type="button"
        class="button"
        aria-expanded={isOpen}
        data-hint="Choose the MIDI input and output."
        onClick={() => setOpen(!isOpen)}
      >
        <span class="midi-lamp" data-on={ports.status === 'on'} />
        MIDI
      </button>
      {isOpen && (
        <div class="midi-panel" role="group" aria-label="MIDI ports">
          <Ports midi={ports} />
        </div>
      )}
    </div>
  );
}
