// What belongs to the whole voice: its name, level and octave, and its two LFOs.
import type { JSX } from 'preact';
import { editBufferAt } from '../../dsp/state/layout';
import { STARTING_POINTS } from '../../lib/design/starting-points';
import { recordName, withName } from '../../lib/files/records';
import { Button, Choice, Knob, NameField, openMenu, Panel, Switch } from '../controls';
import { useEditor, useEditorState } from '../model/hooks';
import { editBufferOf } from '../model/programs';
import { LfoGlyph } from './graphs/glyphs';
import { initialiseVoice } from './module-edits';
import { useVoiceKey } from './selection';

export function VoicePanel(): JSX.Element {
  const editor = useEditor();
  const voice = useVoiceKey();
  const name = useEditorState(() => recordName('voice', editBufferOf(editor.mirror, editor.part)));
  const rename = (newName: string): void =>
    editor.transact('Rename the voice', (mirror) => {
      mirror.writeImage(editBufferAt(editor.part), withName('voice', editBufferOf(mirror, editor.part), newName));
    });
  const offerStartingPoints = (event: Event): void =>
    openMenu({
      label: 'Starting points',
      anchor: event.currentTarget as Element,
      items: STARTING_POINTS.map((start) => ({ label: start.title, choose: () => initialiseVoice(editor, start) })),
    });
  const tools = (
    <>
      <NameField label="Voice name" value={name} onRename={rename} />
      <Button
        name="Init voice"
        hint="Starts afresh from a sine, ready for RING or PHASE. Undo brings the voice back."
        onClick={() => initialiseVoice(editor, STARTING_POINTS[0])}
      >
        Init
      </Button>
      <Button
        icon="down"
        name="Starting points"
        hint="Starts afresh from another simple voice."
        onClick={offerStartingPoints}
      />
    </>
  );
  return (
    <Panel title="Voice" class="voice-panel" tools={tools}>
      <div class="voice-settings">
        <Knob param={`${voice}.totalLevel`} label="Level" size="inline" />
        <Choice param={`${voice}.octave`} label="Octave" columns={5} />
      </div>
    </Panel>
  );
}

export function LfoPanel({ lfo, title }: { lfo: 'vibrato' | 'tremolo'; title: string }): JSX.Element {
  const prefix = `${useVoiceKey()}.${lfo}`;
  const tools = (
    <>
      <Choice param={`${prefix}.wave`} face={(wave) => <LfoGlyph wave={wave} />} />
      <Switch param={`${prefix}.multi`} label="Multi" />
    </>
  );
  return (
    <Panel title={title} class="lfo-panel" tools={tools}>
      <div class="lfo-knobs">
        <Knob param={`${prefix}.depth`} label="Depth" />
        <Knob param={`${prefix}.rate`} label="Rate" />
        <Knob param={`${prefix}.delay`} label="Delay" />
      </div>
    </Panel>
  );
}
