import type { JSX } from 'preact';
import { NumberField, Switch, useBinding, withScale, type Binding } from '../../controls';
import { ValueControl } from '../../controls/value-control';
import { formatSeconds, SECONDS, SEMITONES } from '../../model/quantities';
import { STEPS, stepSeconds, type Envelope } from './envelope';
import { EnvelopeGraph } from './envelope-graph';
import { useEnvelope } from './envelope-picture';

/** The rate seen from the other end, so that up is longer. A bare number is in milliseconds. */
function timeBinding(rate: Binding, secondsAt: (rate: number) => number): Binding {
  const reversed = (value: number): number => rate.max - value;
  return {
    name: rate.name.replace('RATE', 'TIME'),
    hint: 'How long the step takes at middle C, before velocity and the Attack and Release controls. It sets the rate.',
    value: reversed(rate.value),
    min: rate.min,
    max: rate.max,
    initial: reversed(rate.initial),
    stepped: true,
    format: (value) => formatSeconds(secondsAt(reversed(value))),
    parse: (text) => reversed(rate.parse(/[\d.]\s*$/.test(text) ? `${text} ms` : text)),
    begin: (options) => {
      const gesture = rate.begin(options);
      return { set: (value) => gesture.set(reversed(value)), end: gesture.end };
    },
  };
}

function StepColumn({ envelope, step }: { envelope: Envelope; step: number }): JSX.Element {
  const { prefix, count, isPitch, semitonesPerLevel, scaling } = envelope;
  const isUnused = step >= count;
  const secondsAt = (rate: number): number => stepSeconds(envelope, step, rate);
  const rate = withScale(useBinding(`${prefix}.rate${step + 1}`), { unit: SECONDS, amountAt: secondsAt });
  const level = withScale(
    useBinding(`${prefix}.level${step + 1}`),
    isPitch ? { unit: SEMITONES, amountAt: (value) => value * semitonesPerLevel * scaling } : undefined,
  );
  return (
    <div>
      {isUnused ? (
        <span class="step-time">
          <b class="dimmed">{step + 1}</b>
        </span>
      ) : (
        <ValueControl binding={timeBinding(rate, secondsAt)} class="step-duration">
          <span class="step-time">
            <b>{step + 1}</b>
            {rate.quantity}
          </span>
        </ValueControl>
      )}
      <NumberField param={rate} dimmed={isUnused} />
      <NumberField param={level} dimmed={isUnused} />
      <Switch param={`${prefix}.velocityRate${step + 1}`} dimmed={isUnused} />
    </div>
  );
}

/** An envelope's graph, over a table of the same values. */
export function EnvelopeEditor({ index, title }: { index: number; title: string }): JSX.Element {
  const envelope = useEnvelope(index);
  const { prefix } = envelope;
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
        {STEPS.map((step) => (
          <StepColumn key={step} envelope={envelope} step={step} />
        ))}
      </div>
    </div>
  );
}
