// Mutate with its locks, A/B and the morph.
import type { JSX } from 'preact';
import type { Locks } from '../../../lib/design/variation';
import { Button, Panel, Slider, type Binding } from '../../controls';
import { useEditor, useEditorState, useSignal } from '../../model/hooks';
import { Signal } from '../../model/signal';
import { beginMorph, chooseSide, FULL_MORPH, morphPosition, mutateVoice, sideName } from './sides';
import './vary.css';

const lockSignal = new Signal<Locks>({ pitch: false, envelopes: false, routing: false });
const LOCKS: [lock: keyof Locks, label: string, hint: string][] = [
  ['pitch', 'Pitch', 'Mutate leaves the modules’ pitches and the vibrato alone.'],
  ['envelopes', 'Env', 'Mutate leaves the steps of every envelope alone.'],
  ['routing', 'Routing', 'Mutate leaves the line modes, EXT and the modules’ switches alone.'],
];

function LockButtons(): JSX.Element {
  const locks = useSignal(lockSignal);
  return (
    <div class="vary-locks">
      {LOCKS.map(([lock, label, hint]) => (
        <Button
          key={lock}
          icon="lock"
          name={`Lock ${label}`}
          hint={hint}
          pressed={locks[lock]}
          onClick={() => (lockSignal.value = { ...locks, [lock]: !locks[lock] })}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

function Morph(): JSX.Element {
  const editor = useEditor();
  const { position, names } = useEditorState(() => ({
    position: morphPosition(editor),
    names: [0, 1].map((side) => sideName(editor, side)),
  }));
  const binding: Binding = {
    name: 'Morph',
    hint: 'Makes a voice between A and B, which can be edited and saved like any other.',
    value: position,
    min: 0,
    max: FULL_MORPH,
    initial: 0,
    stepped: true,
    format: (value) => `${value} %`,
    parse: (text) => parseFloat(text),
    begin: (options) => beginMorph(editor, options),
  };
  const [a, b] = ['A', 'B'].map((letter, side) => (
    <Button
      key={letter}
      name={`Voice ${letter}`}
      hint={`Plays and edits ${letter}, “${names[side]}”. Editing or choosing a voice changes only the side that is lit.`}
      pressed={position === side * FULL_MORPH}
      onClick={() => chooseSide(editor, side)}
    >
      {letter}
    </Button>
  ));
  return (
    <div class="vary-morph">
      {a}
      <Slider param={binding} label="Morph" />
      {b}
    </div>
  );
}

export function VaryPanel(): JSX.Element {
  const editor = useEditor();
  const tools = (
    <>
      <Button
        name="Mutate small"
        hint="A slight variation of this voice’s tone and envelopes. Undo takes it back."
        onClick={() => mutateVoice(editor, 'small', lockSignal.value)}
      >
        Small
      </Button>
      <Button
        name="Mutate large"
        hint="A bold variation, which may change harmonics and routing too. Undo takes it back."
        onClick={() => mutateVoice(editor, 'large', lockSignal.value)}
      >
        Large
      </Button>
    </>
  );
  return (
    <Panel title="Mutate" class="vary-panel" tools={tools}>
      <LockButtons />
      <Morph />
    </Panel>
  );
}
