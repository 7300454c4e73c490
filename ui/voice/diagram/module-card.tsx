// One module at a glance.
import type { JSX } from 'preact';
import { Role } from '../../../dsp/laws/routing';
import { hinted, Icon, NumberField, Select, Switch } from '../../controls';
import { useEditor, useEditorState, useSignal } from '../../model/hooks';
import { formatDetune, readDetune } from '../detune';
import { envelopeShape } from '../graphs/envelope';
import { EnvelopeOutline, Playhead, useEnvelope } from '../graphs/envelope-picture';
import { WaveGlyph } from '../graphs/glyphs';
import { moduleKey, moduleName, selectedModule, selectModule, shownView, useVoiceKey, View } from '../selection';
import { describeModule, type LineFlow } from '../signal-flow';

function Thumbnail({ module, playing }: { module: number; playing: boolean }): JSX.Element {
  const shape = envelopeShape(useEnvelope(module));
  return (
    <span class="plot">
      <EnvelopeOutline shape={shape} />
      {playing && <Playhead index={module} shape={shape} />}
    </span>
  );
}

export function ModuleCard({ module, line }: { module: number; line: LineFlow }): JSX.Element {
  const editor = useEditor();
  const key = moduleKey(useVoiceKey(), module);
  const name = moduleName(module);
  const flow = line.modules[module & 1];
  const { tag, sentence } = describeModule(module, line);
  const [selected, view] = [useSignal(selectedModule), useSignal(shownView)];
  const isSelected = selected === module && view === View.Module;
  const isSoloed = useEditorState(() => editor.soloModule === module);
  const pitch = useEditorState(() => formatDetune(readDetune(editor, key)));
  const usesEnvelope = flow.on && flow.sounds;
  const isActive = flow.sounds || flow.rings;
  const isHeard = flow.sounds && flow.role === Role.Heard;
  return (
    <div
      class={`module-card${isSelected ? ' selected' : ''}${isActive ? '' : ' idle'}`}
      role="group"
      aria-label={`Module ${name}`}
      {...hinted(`${name}: ${sentence}`)}
      onPointerDown={() => selectModule(module)}
    >
      <div class="card-head">
        <Switch param={`${key}.on`} label={name} />
        <span class={`role${isHeard ? ' heard' : ''}${isActive && !flow.on ? ' despite-switch' : ''}`}>
          {isHeard && <Icon name="speaker" />}
          {tag}
        </span>
        {flow.hasFloor && (
          <span
            class="floor"
            role="img"
            aria-label="Never fully off"
            {...hinted(`${name} never goes fully off: a shaper needs an input, so it keeps a low level.`)}
          >
            <Icon name="lock" />
          </span>
        )}
        <button
          type="button"
          class="solo"
          aria-label={`Solo ${name}`}
          aria-pressed={isSoloed}
          onClick={() => editor.solo(isSoloed ? undefined : module)}
          {...hinted('Solo: plays this module alone, a shaper with whatever feeds it. The voice is not changed.')}
        >
          S
        </button>
      </div>
      <div class="card-facts">
        <Select
          param={`${key}.wave`}
          face={(wave, text) => (
            <>
              <WaveGlyph wave={wave} />
              {text}
            </>
          )}
        />
        {flow.usesPitch ? <b>{pitch}</b> : <span class="dead-pitch">no pitch</span>}
        <NumberField param={`${key}.depth`} dimmed={!flow.on} />
      </div>
      <button
        type="button"
        class={usesEnvelope ? 'graph' : 'graph dimmed'}
        aria-label={`Edit ${name}`}
        aria-description={sentence}
        aria-pressed={isSelected}
        onClick={() => selectModule(module)}
      >
        <Thumbnail module={module} playing={usesEnvelope} />
      </button>
    </div>
  );
}
