// The guide's step that gets the kit into the VZ.
import type { JSX } from 'preact';
import { useEffect, useReducer, useState } from 'preact/hooks';
import { KIT_FILE_NAME, kitDuration } from '../../lib/analysis/kit/report';
import { kitMidiFile } from '../../lib/analysis/kit/song';
import { readSong } from '../../lib/midi/song';
import type { BrowserInstrument } from '../bridge/browser/instrument';
import { EXPLANATIONS, PortList } from '../bridge/browser/midi-menu';
import { Button } from '../controls';
import { useEditor } from '../model/hooks';
import { isGuideOpen, save } from './actions';
import { playSong } from './kit-player';

interface KitPlayer {
  isPlaying: boolean;
  share: number;
  /** How the last playing ended. */
  outcome: string;
  file(): Uint8Array;
  setPlaying(isPlaying: boolean): void;
}

/** For a component that outlasts the dialog, so that a stray click beside it does not spoil minutes of recording. */
export function useKitPlayer({ ports }: BrowserInstrument, channel: number): KitPlayer {
  const { mirror } = useEditor();
  const [isPlaying, setPlaying] = useState(false);
  const [share, setShare] = useState(0);
  const [outcome, setOutcome] = useState('');
  const file = (): Uint8Array => kitMidiFile(() => mirror.module, channel);
  useEffect(() => {
    if (!isPlaying) return;
    setShare(0);
    setOutcome('');
    return playSong(ports, readSong(file()), setShare, (obstacle) => {
      setPlaying(false);
      setOutcome(obstacle ? `The kit cannot play, because ${obstacle}.` : 'The kit has ended. Stop the recorder.');
      isGuideOpen.value = true;
    });
  }, [isPlaying]);
  return { isPlaying, share, outcome, file, setPlaying };
}

export function PlayStep({ instrument, player }: { instrument: BrowserInstrument; player: KitPlayer }): JSX.Element {
  const editor = useEditor();
  const midi = instrument.ports;
  const { isPlaying, share, outcome, file, setPlaying } = player;
  const [, redraw] = useReducer<number, Event>((count) => count + 1, 0);
  useEffect(() => {
    instrument.status.addEventListener('change', redraw);
    return () => instrument.status.removeEventListener('change', redraw);
  }, [instrument]);
  const needsPermission = midi.status !== 'unsupported' && !midi.hasSysex;
  return (
    <section>
      <h3>2. Start the recorder, then play the kit</h3>
      <p>
        It lasts {kitDuration()}, and the VZ’s display shows KIT 1, KIT 2 and so on. It replaces the voice in the VZ’s
        edit buffer, so store any edit first. Nothing in memory is changed.
      </p>
      <div class="guide-controls">
        {needsPermission && <Button onClick={() => void midi.connect()}>Allow MIDI</Button>}
        {midi.hasSysex && !isPlaying && (
          <PortList
            label="Output"
            chosen={midi.choice.output}
            names={[...midi.outputs.keys()]}
            onChoose={(output) => midi.choose({ output })}
          />
        )}
        {isPlaying && <progress aria-label="The kit’s progress" value={share} />}
        <Button primary disabled={!midi.hasSysex} onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Stop' : 'Play the kit'}
        </Button>
        <Button
          hint="Saves the kit as a MIDI file, to play at its own tempo from a program that sends SysEx."
          onClick={() => void save(editor, { name: KIT_FILE_NAME, bytes: file() })}
        >
          Save as a MIDI file
        </Button>
      </div>
      <p role="status">{midi.status === 'on' || midi.status === 'off' ? outcome : EXPLANATIONS[midi.status]}</p>
    </section>
  );
}
