// Chorus, delay and reverb, in the order in which the sound passes them.
import type { ComponentChildren, JSX } from 'preact';
import { Choice, Knob, Panel, Switch } from '../controls';
import { useParam } from '../model/hooks';
import { useTaperedBinding } from './bindings';
import { ChorusPicture, DelayPicture, ReverbPicture } from './pictures';

interface EffectProps {
  title: string;
  hue: string;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function EffectPanel({ title, hue, tools, children }: EffectProps): JSX.Element {
  const switchKey = `effects.${title.toLowerCase()}.on`;
  const isOn = useParam(switchKey) === 1;
  const allTools = (
    <>
      {tools}
      <Switch param={switchKey} label="On" />
    </>
  );
  return (
    <Panel title={title} class={`effect ${hue}${isOn ? '' : ' off'}`} tools={allTools}>
      {children}
    </Panel>
  );
}

/** It is dimmed while its effect is off. */
export function EffectKnob({ name, label, tapered }: { name: string; label: string; tapered?: boolean }): JSX.Element {
  const key = `effects.${name}`;
  const taperedBinding = useTaperedBinding(key);
  const isOff = useParam(key.replace(/\w+$/, 'on')) === 0;
  return <Knob param={tapered ? taperedBinding : key} label={label} size="large" dimmed={isOff} />;
}

export function ChorusPanel(): JSX.Element {
  return (
    <EffectPanel title="Chorus" hue="hue-3">
      <ChorusPicture />
      <Choice param="effects.chorus.mode" columns={2} />
      <div class="effect-knobs">
        <EffectKnob name="chorus.rate" label="Rate" tapered />
        <EffectKnob name="chorus.depth" label="Depth" />
        <EffectKnob name="chorus.mix" label="Mix" />
      </div>
    </EffectPanel>
  );
}

export function DelayPanel(): JSX.Element {
  const isSynced = useParam('effects.delay.sync') === 1;
  const isOff = useParam('effects.delay.on') === 0;
  return (
    <EffectPanel title="Delay" hue="hue-2">
      <DelayPicture />
      <div class="effect-switches">
        <Switch param="effects.delay.sync" label="Tempo sync" />
        <Switch param="effects.delay.pingPong" label="Ping-pong" />
      </div>
      <div class="effect-knobs">
        {isSynced ? (
          <Knob param="effects.delay.note" label="Note" size="large" dimmed={isOff} />
        ) : (
          <EffectKnob name="delay.time" label="Time" tapered />
        )}
        <EffectKnob name="delay.feedback" label="Feedback" />
        <EffectKnob name="delay.lowCut" label="Low cut" tapered />
        <EffectKnob name="delay.highCut" label="High cut" tapered />
        <EffectKnob name="delay.mix" label="Mix" />
      </div>
    </EffectPanel>
  );
}

export function ReverbPanel(): JSX.Element {
  return (
    <EffectPanel title="Reverb" hue="hue-4">
      <ReverbPicture />
      <div class="effect-knobs">
        <EffectKnob name="reverb.decay" label="Decay" tapered />
        <EffectKnob name="reverb.size" label="Size" />
        <EffectKnob name="reverb.preDelay" label="Pre-delay" tapered />
        <EffectKnob name="reverb.lowCut" label="Low cut" tapered />
        <EffectKnob name="reverb.damping" label="Damping" tapered />
        <EffectKnob name="reverb.mix" label="Mix" />
      </div>
    </EffectPanel>
  );
}
