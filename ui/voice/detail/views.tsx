// The three things that the detail panel can show.
import type { JSX } from 'preact';
import { Choice, Knob, Switch } from '../../controls';
import { useEditorState } from '../../model/hooks';
import { envelopeOwner, PITCH_ENVELOPE, STEPS } from '../graphs/envelope';
import { EnvelopeEditor } from '../graphs/envelope-editor';
import { KeyFollowEditor } from '../graphs/key-follow-editor';
import { VelocityEditor } from '../graphs/velocity-editor';
import { moduleHue, moduleKey, moduleName } from '../selection';
import type { ModuleFlow } from '../signal-flow';
import { Oscillator } from './oscillator';

function Scaling({ prefix }: { prefix: string }): JSX.Element {
  return (
    <div class="scaling">
      <KeyFollowEditor curve={{ prefix: `${prefix}.keyFollow`, field: 'level' }} title="Key follow" />
      <VelocityEditor prefix={`${prefix}.velocity`} title="Velocity" />
    </div>
  );
}

export function ModuleView({ voice, module, flow }: { voice: string; module: number; flow: ModuleFlow }): JSX.Element {
  const prefix = moduleKey(voice, module);
  return (
    <div class="view module-view">
      <Oscillator prefix={prefix} flow={flow} />
      <EnvelopeEditor index={module} title="Envelope" />
      <Scaling prefix={prefix} />
    </div>
  );
}

export function PitchView({ voice }: { voice: string }): JSX.Element {
  return (
    <div class="view pitch-view">
      <div class="section pitch-amount" role="group" aria-label="Amount">
        <h3>Amount</h3>
        <Knob param={`${voice}.pitch.depth`} label="Env depth" size="large" />
        <Choice param={`${voice}.pitch.range`} label="Range" />
      </div>
      <EnvelopeEditor index={PITCH_ENVELOPE} title="Pitch envelope" />
      <Scaling prefix={`${voice}.pitch`} />
    </div>
  );
}

function FlagRow({ voice, index }: { voice: string; index: number }): JSX.Element {
  const prefix = `${envelopeOwner(voice, index)}.env`;
  const count = useEditorState((editor) => editor.value(`${prefix}.end`));
  const isPitch = index === PITCH_ENVELOPE;
  return (
    <div class={isPitch ? 'hue-pitch' : moduleHue(index)}>
      <b>{isPitch ? 'Pitch' : moduleName(index)}</b>
      {STEPS.map((step) => (
        <Switch key={step} param={`${prefix}.velocityRate${step + 1}`} dimmed={step >= count} />
      ))}
    </div>
  );
}

export function RatesView({ voice }: { voice: string }): JSX.Element {
  return (
    <div class="view rates-view">
      <KeyFollowEditor curve={{ prefix: `${voice}.rateKeyFollow`, field: 'rate' }} title="Faster by key" />
      <VelocityEditor prefix={`${voice}.rateVelocity`} title="Faster by velocity" adds />
      <div class="section" role="group" aria-label="Steps that follow velocity">
        <h3>Steps that follow velocity</h3>
        <div class="flag-table">
          <div aria-hidden="true">
            <span />
            {STEPS.map((step) => (
              <span key={step} class="label">
                {step + 1}
              </span>
            ))}
          </div>
          {Array.from({ length: PITCH_ENVELOPE + 1 }, (_, index) => (
            <FlagRow key={index} voice={voice} index={index} />
          ))}
        </div>
      </div>
    </div>
  );
}
