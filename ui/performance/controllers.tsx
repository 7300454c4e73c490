// Portamento, bend and the four controllers' routings of the selected part or area.
import { Fragment, type JSX } from 'preact';
import { Choice, Knob, Panel, Switch } from '../controls';
import { playedArea } from '../keyboard/channel';
import { useEditor, useEditorState, useParam, useSignal } from '../model/hooks';
import { areaHue } from './areas';
import { selectedPlayer } from './players';

const CONTROLLERS = { aftertouch: 'Aftertouch', wheel1: 'Wheel 1', wheel2: 'Wheel 2', foot: 'Foot' };
const TARGETS = {
  vibratoDepth: 'Vibrato depth',
  vibratoRate: 'Vibrato rate',
  tremoloDepth: 'Tremolo depth',
  tremoloRate: 'Tremolo rate',
  envelopeBias: 'Envelope bias',
  portamentoTime: 'Portamento',
  pitch: 'Pitch',
};

export function ControllerPanel(): JSX.Element {
  const editor = useEditor();
  useSignal(playedArea);
  const player = useEditorState(() => selectedPlayer(editor));
  const [kind, number] = [player.startsWith('area') ? 'Area' : 'Part', Number(player.at(-1))];
  const isOverridden = useParam('settings.totalBend.on') === 1;
  return (
    <Panel
      title={`${kind} ${number} controls`}
      class={areaHue(number - 1)}
      tools={<Switch param={`${player}.solo`} label="Solo" />}
    >
      <div class="glide-and-bend">
        <Knob param={`${player}.portamento.time`} label="Portamento" size="inline" />
        <Choice param={`${player}.portamento.mode`} label="Constant" face={(_, text) => text.replace('CONST ', '')} />
        <Knob param={`${player}.bend.range`} label="Bend" size="inline" dimmed={isOverridden} />
        <Switch param={`${player}.bend.release`} label="Bend release" dimmed={isOverridden} />
      </div>
      <div class="routings">
        <span class="label">Sensitivity</span>
        {Object.entries(CONTROLLERS).map(([key, name]) => (
          <Knob key={key} param={`${player}.${key}.sensitivity`} label={name} />
        ))}
        {Object.entries(TARGETS).map(([target, name]) => (
          <Fragment key={target}>
            <span class="label">{name}</span>
            {Object.keys(CONTROLLERS).map((key) =>
              target === 'pitch' ? (
                <Choice key={key} param={`${player}.${key}.pitch`} face={(_, text) => text.replace(/ON$/, '')} />
              ) : (
                <Switch key={key} param={`${player}.${key}.${target}`} />
              ),
            )}
          </Fragment>
        ))}
      </div>
    </Panel>
  );
}
