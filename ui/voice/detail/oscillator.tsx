// A module's waveform, pitch and level.
import type { JSX } from 'preact';
import { Choice, Knob, NumberField, Switch } from '../../controls';
import { useEditor, useEditorState } from '../../model/hooks';
import { frequencyBinding, harmonicBinding, readDetune } from '../detune';
import { WaveGlyph } from '../graphs/glyphs';
import type { ModuleFlow } from '../signal-flow';

export function Oscillator({ prefix, flow }: { prefix: string; flow: ModuleFlow }): JSX.Element {
  const editor = useEditor();
  const detune = useEditorState(() => readDetune(editor, prefix));
  const isDead = !flow.usesPitch;
  return (
    <div class="section oscillator" role="group" aria-label="Oscillator">
      <h3>{flow.isShaper ? 'Shaper curve' : 'Waveform'}</h3>
      <Choice
        param={`${prefix}.wave`}
        columns={4}
        face={(wave, text) => (
          <>
            <WaveGlyph wave={wave} />
            {text}
          </>
        )}
      />
      <div class="section-head">
        <h3>Pitch{isDead && <small> no effect</small>}</h3>
        <Switch param={`${prefix}.fixed`} label="Fixed" dimmed={isDead} />
      </div>
      <div class="field-row">
        {detune.fixed ? (
          <Choice param={`${prefix}.fixedRange`} label="Range" dimmed={isDead} />
        ) : (
          <NumberField param={harmonicBinding(editor, prefix, detune)} label="Harmonic" dimmed={isDead} />
        )}
        <NumberField
          param={frequencyBinding(editor, prefix, detune)}
          label={detune.fixed ? 'Frequency' : 'Ratio'}
          dimmed={isDead}
        />
      </div>
      <div class="field-row">
        <Choice param={`${prefix}.detune.polarity`} label="Sign" dimmed={isDead || detune.fixed} />
        <NumberField param={`${prefix}.detune.octave`} label="Oct" dimmed={isDead} />
        <NumberField param={`${prefix}.detune.note`} label="Note" dimmed={isDead} />
        <NumberField param={`${prefix}.detune.fine`} label="Fine" dimmed={isDead} />
      </div>
      <div class="field-row levels">
        <Knob param={`${prefix}.depth`} label="Env depth" />
        <Knob param={`${prefix}.ampSensitivity`} label="Amp sens" />
      </div>
    </div>
  );
}
