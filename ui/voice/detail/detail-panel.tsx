// The selected module, the pitch envelope or the envelope rates, in full.
import type { JSX } from 'preact';
import { Button, Choice, openMenu, type Binding } from '../../controls';
import { useEditor, useEditorState, useSignal } from '../../model/hooks';
import { copiedModule, copyModule, initialiseModule, pasteModule } from '../module-edits';
import { moduleHue, moduleName, selectedModule, shownView, useVoiceKey, View } from '../selection';
import { describeModule, readFlow } from '../signal-flow';
import { ModuleView, PitchView, RatesView } from './views';
import './detail.css';

const PASTED_SECTIONS = {
  'Whole module': '',
  'Envelope only': 'env.',
  'Key follow only': 'keyFollow.',
  'Velocity only': 'velocity.',
};

function ModuleTools({ module }: { module: number }): JSX.Element {
  const editor = useEditor();
  const hasCopy = useSignal(copiedModule) !== undefined;
  const openPasteMenu = (event: Event): void =>
    openMenu({
      label: 'Paste',
      anchor: event.currentTarget as Element,
      items: Object.entries(PASTED_SECTIONS).map(([label, section]) => ({
        label,
        choose: () => pasteModule(editor, module, section),
      })),
    });
  return (
    <>
      <Button
        name="Copy module"
        hint="Copies this module, to paste into another in any voice."
        onClick={() => copyModule(editor, module)}
      >
        Copy
      </Button>
      <Button
        name="Paste module"
        hint="Pastes the copied module, or one part of it."
        disabled={!hasCopy}
        onClick={openPasteMenu}
      >
        Paste
      </Button>
      <Button
        name="Init module"
        hint="Makes this module a plain sine at full level."
        onClick={() => initialiseModule(editor, module)}
      >
        Init
      </Button>
    </>
  );
}

function viewBinding(view: View, module: number): Binding {
  const titles = [`MODULE ${moduleName(module)}`, 'PITCH ENVELOPE', 'ENVELOPE RATES'];
  return {
    name: 'Detail to show',
    hint: 'The module chosen in the diagram, or the settings that all modules share.',
    value: view,
    min: View.Module,
    max: View.Rates,
    initial: View.Module,
    stepped: true,
    format: (value) => titles[value],
    parse: (text) => titles.indexOf(text),
    begin: () => ({ set: (value) => (shownView.value = value), end: () => undefined }),
  };
}

export function DetailPanel(): JSX.Element {
  const voice = useVoiceKey();
  const [view, module] = [useSignal(shownView), useSignal(selectedModule)];
  const line = useEditorState((editor) => readFlow(editor.mirror, voice)[module >> 1]);
  const { hue, sentence, body } = {
    [View.Module]: {
      hue: moduleHue(module),
      sentence: describeModule(module, line).sentence,
      body: <ModuleView voice={voice} module={module} flow={line.modules[module & 1]} />,
    },
    [View.Pitch]: {
      hue: 'hue-pitch',
      sentence: 'Bends all modules together, except those with a fixed pitch.',
      body: <PitchView voice={voice} />,
    },
    [View.Rates]: {
      hue: '',
      sentence: 'The key and its velocity can speed up all nine envelopes.',
      body: <RatesView voice={voice} />,
    },
  }[view];
  return (
    <section class={`detail sheet ${hue}`} aria-label="Detail">
      <div class="detail-head">
        <Choice param={viewBinding(view, module)} />
        <p>{sentence}</p>
        {view === View.Module && <ModuleTools module={module} />}
      </div>
      {body}
    </section>
  );
}
