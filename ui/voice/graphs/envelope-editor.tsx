import type { JSX } from 'preact';
import { hinted, NumberField, Switch } from '../../controls';
import { formatSeconds } from '../../model/quantities';
import { STEPS, stepSeconds } from './envelope';
import { EnvelopeGraph } from './envelope-graph';
import { useEnvelope } from './envelope-picture';

const TIME_HINT = 'How long the step takes at middle C, before velocity and the Attack and Release controls.';

/** An envelope's graph, over a table of the same values. */
export function EnvelopeEditor({ index, title }: { index: number; title: string }): JSX.Element {
  const envelope = useEnvelope(index);
  const { prefix, count } = envelope;
  return (
    <div class="section envelope" role="group" aria-label={title}>
      <div class="section-head">
        <h3>{title}</h3>
        <NumberField param={`${prefix}.sustain`} label="Sustain step" />
        <NumberField param={`${prefix}.end`} label="End step" />
      </div>
      <EnvelopeGraph envelope={envelope} index={index} />
      <div class="step-table">
        <div>
          {['Time', 'Rate', 'Level', 'Vel'].map((row) => (
            <span key={row} class="label">
              {row}
            </span>
          ))}
        </div>
        {STEPS.map((step) => {
          const isUnused = step >= count;
          return (
            <div key={step}>
              <span class="step-time" {...hinted(TIME_HINT)}>
                <b class={isUnused ? 'dimmed' : ''}>{step + 1}</b>
                {!isUnused && formatSeconds(stepSeconds(envelope, step))}
              </span>
              <NumberField param={`${prefix}.rate${step + 1}`} dimmed={isUnused} />
              <NumberField param={`${prefix}.level${step + 1}`} dimmed={isUnused} />
              <Switch param={`${prefix}.velocityRate${step + 1}`} dimmed={isUnused} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
