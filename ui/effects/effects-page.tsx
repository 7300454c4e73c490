import type { JSX } from 'preact';
import { Mode } from '../../dsp/protocol';
import { AREA_COUNT, PART_COUNT } from '../../dsp/state/layout';
import { playingAreas, playingParts } from '../../lib/preset/playing';
import { TabLamp } from '../app/tab-lamp';
import { Choice, Knob, NumberField, Panel, Select } from '../controls';
import { useEditorState, useParam } from '../model/hooks';
import { usePanBinding, useTempo } from './bindings';
import { ChorusPanel, DelayPanel, EffectKnob, EffectPanel, ReverbPanel } from './effect-panels';
import './effects.css';

const SWITCHES = ['chorus', 'delay', 'reverb', 'limiter'].map((effect) => `effects.${effect}.on`);

function PlayerColumn({ kind, index, dimmed }: { kind: string; index: number; dimmed: boolean }): JSX.Element {
  const player = `${kind.toLowerCase()}${index + 1}`;
  return (
    <div class={`effect-player hue-${(index % PART_COUNT) + 1}`}>
      <Knob param={usePanBinding(player)} label={`${kind} ${index + 1}`} size="large" dimmed={dimmed} />
      <Select param={`sync.${player}.vibrato`} columns={2} dimmed={dimmed} />
      <Select param={`sync.${player}.tremolo`} columns={2} dimmed={dimmed} />
    </div>
  );
}

function Tempo(): JSX.Element {
  const { bpm, isFromHost } = useTempo();
  if (isFromHost) return <span class="label">The host’s tempo: {bpm.toFixed(1)} BPM</span>;
  return (
    <>
      <span class="label">Tempo</span>
      <NumberField param="settings.tempo" />
    </>
  );
}

function PlayersPanel(): JSX.Element {
  const isMulti = useParam('settings.mode') === Mode.Multi;
  const playing = useEditorState(({ mirror }) => (isMulti ? playingAreas(mirror) : playingParts(mirror)));
  const [kind, count] = isMulti ? ['Area', AREA_COUNT] : ['Part', PART_COUNT];
  return (
    <Panel title="Pan and tempo sync" class="effect-players" tools={<Tempo />}>
      <div class="effect-knobs">
        <div class="effect-player" aria-hidden="true">
          <span class="label">Pan</span>
          <span class="label">Vibrato</span>
          <span class="label">Tremolo</span>
        </div>
        {Array.from({ length: count }, (_, index) => (
          <PlayerColumn key={`${kind}${index}`} kind={kind} index={index} dimmed={!playing.includes(index)} />
        ))}
      </div>
    </Panel>
  );
}

function StereoPanel(): JSX.Element {
  const hasNoSpread = useParam('stereo.spread') === 0;
  return (
    <Panel title="Stereo" class="effect">
      <div class="effect-knobs">
        <Knob param="stereo.spread" label="Spread" size="large" />
        <Knob param="stereo.width" label="Width" size="large" />
        <Knob param="stereo.level" label="Level" size="large" />
      </div>
      <Choice param="stereo.spreadBy" label="Spread notes by" columns={3} dimmed={hasNoSpread} />
    </Panel>
  );
}

export function EffectsPage(): JSX.Element {
  return (
    <div class="effects">
      <div class="effects-row">
        <ChorusPanel />
        <DelayPanel />
        <ReverbPanel />
      </div>
      <div class="effects-row">
        <PlayersPanel />
        <StereoPanel />
        <EffectPanel title="Limiter" hue="hue-1">
          <div class="effect-knobs">
            <EffectKnob name="limiter.ceiling" label="Ceiling" />
          </div>
        </EffectPanel>
      </div>
    </div>
  );
}

export function EffectsLamp(): JSX.Element {
  const isOn = useEditorState((editor) => SWITCHES.some((key) => editor.value(key) === 1));
  return <TabLamp isOn={isOn} />;
}
