import type { JSX } from 'preact';
import { Mode } from '../../dsp/protocol';
import { PART_COUNT } from '../../dsp/state/layout';
import { Button, Choice, Knob, Select, type Binding } from '../controls';
import { useEditor, useEditorState, useParam } from '../model/hooks';
import { playingParts } from '../model/programs';
import { ProgramBrowser } from './program-browser';
import { SaveButton } from './save-button';
import { Tabs } from './tabs';
import './header.css';

function Logo(): JSX.Element {
  return (
    <h1 class="logo">
      <svg viewBox="0 0 44 30" aria-hidden="true">
        <path class="hue-1" d="M0 28 9 2h7L7 28z" />
        <path class="hue-2" d="M9 2h7l9 26h-7z" />
        <path class="hue-3" d="M18 28 25 9h7l-7 19z" />
        <path class="hue-4" d="M25 9h7l7 19h-7z" />
      </svg>
      Foldline
    </h1>
  );
}

function PartChoice(): JSX.Element {
  const editor = useEditor();
  const { part, playing } = useEditorState(() => ({ part: editor.part, playing: playingParts(editor.mirror) }));
  const binding: Binding = {
    name: 'Part to edit',
    hint: 'The part whose voice is shown. A dot marks the parts that play in this mode and layout.',
    value: part,
    min: 0,
    max: PART_COUNT - 1,
    initial: 0,
    stepped: true,
    format: (value) => `Part ${value + 1}`,
    parse: (text) => Number(text) - 1,
    begin: () => ({ set: (value) => editor.selectPart(value), end: () => undefined }),
  };
  const face = (value: number): JSX.Element => (
    <span class={playing.includes(value) ? 'part playing' : 'part'}>{value + 1}</span>
  );
  return (
    <div class={`part-choice hue-${part + 1}`}>
      <Choice param={binding} label="Part" face={face} />
    </div>
  );
}

function EditButtons(): JSX.Element {
  const editor = useEditor();
  const [undoLabel, redoLabel] = useEditorState(({ history }) => [history.undoLabel, history.redoLabel]);
  const [isComparing, canCompare] = useEditorState(() => [editor.isComparing, editor.canCompare]);
  return (
    <div class="edit-buttons">
      <SaveButton />
      <Button
        pressed={isComparing}
        disabled={!canCompare}
        onClick={() => editor.compare(!isComparing)}
        hint="Plays and shows the stored voice in place of the edited one. The edits are kept."
      >
        Compare
      </Button>
      <Button
        icon="undo"
        name="Undo"
        disabled={!undoLabel}
        hint={undoLabel ? `Undo: ${undoLabel}` : 'Nothing to undo.'}
        onClick={() => editor.undo()}
      />
      <Button
        icon="redo"
        name="Redo"
        disabled={!redoLabel}
        hint={redoLabel ? `Redo: ${redoLabel}` : 'Nothing to redo.'}
        onClick={() => editor.redo()}
      />
    </div>
  );
}

function ModeAndPart(): JSX.Element {
  const isMulti = useParam('settings.mode') === Mode.Multi;
  return (
    <div class="mode-and-part">
      <Select param="settings.mode" label="Mode" />
      {!isMulti && <PartChoice />}
    </div>
  );
}

export function Header(): JSX.Element {
  const { HeaderControl } = useEditor().bridge;
  return (
    <header class="header">
      <div class="header-top">
        <Logo />
        <ProgramBrowser />
        <EditButtons />
        <div class="performance-controls" role="group" aria-label="Performance controls">
          <Knob param="brightness" label="Bright" size="inline" />
          <Knob param="attack" label="Attack" size="inline" />
          <Knob param="release" label="Release" size="inline" />
          <Knob param="volume" label="Volume" size="inline" />
        </div>
      </div>
      <div class="header-bottom">
        <Tabs />
        <ModeAndPart />
        {HeaderControl && <HeaderControl />}
      </div>
    </header>
  );
}
