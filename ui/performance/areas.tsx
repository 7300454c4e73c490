// Multi Channel mode: the eight areas, and how they share the notes and the channels.
import type { JSX } from 'preact';
import { NumberField, Panel, Slider } from '../controls';
import { usePanBinding } from '../effects/bindings';
import { playedArea } from '../keyboard/channel';
import { useEditorState, useSignal } from '../model/hooks';
import { PitchFields, PlayerButton, VoiceSelect } from './player-fields';
import { ALL_AREAS, AREAS_PER_SIDE, noteOwners, NOTES_PER_SIDE } from './players';

const SIDES = ['Left', 'Right'];
const CHANNELS = Array.from({ length: 16 }, (_, i) => i + 1);

export function areaHue(area: number): string {
  return `hue-${(area % AREAS_PER_SIDE) + 1}`;
}

export function AreaMap(): JSX.Element {
  const owners = useEditorState(({ mirror }) => SIDES.map((_, side) => noteOwners(mirror, side)));
  const channels = useEditorState((editor) => ALL_AREAS.map((area) => editor.value(`area${area + 1}.channel`)));
  const heardOn = (channel: number): number[] =>
    ALL_AREAS.filter((area) => channels[area] === channel && owners.flat().includes(area));
  return (
    <div class="performance-map area-map">
      <Panel title="Notes" tools={<span class="performance-note">Four areas share each output’s eight notes.</span>}>
        {SIDES.map((name, side) => (
          <div key={name} class="area-notes">
            <span class="label">{name}</span>
            {Array.from({ length: NOTES_PER_SIDE }, (_, note) => owners[side].at(note)).map((area, note) =>
              area === undefined ? (
                <span key={note} />
              ) : (
                <b key={note} class={areaHue(area)}>
                  {area + 1}
                </b>
              ),
            )}
          </div>
        ))}
      </Panel>
      <Panel title="MIDI channels" tools={<span class="performance-note">Areas on one channel are layered.</span>}>
        <div class="area-channels">
          {CHANNELS.map((channel) => (
            <div key={channel}>
              <div>
                {heardOn(channel).map((area) => (
                  <b key={area} class={areaHue(area)}>
                    {area + 1}
                  </b>
                ))}
              </div>
              <span class="label">{channel}</span>
            </div>
          ))}
        </div>
      </Panel>
    </div>
  );
}

function AreaRow({ area }: { area: number }): JSX.Element {
  const selected = useSignal(playedArea) === area;
  const dimmed = useEditorState(({ mirror }) => !noteOwners(mirror, Math.floor(area / AREAS_PER_SIDE)).includes(area));
  const player = `area${area + 1}`;
  const select = (): void => void (playedArea.value = area);
  return (
    <div
      class={`area-row ${areaHue(area)}${selected ? ' selected' : ''}`}
      role="group"
      aria-label={`Area ${area + 1}`}
      onPointerDown={select}
    >
      <PlayerButton name="area" index={area} selected={selected} onSelect={select} />
      <VoiceSelect player={player} dimmed={dimmed} />
      <NumberField param={`${player}.channel`} dimmed={dimmed} />
      <NumberField param={`${player}.polyphony`} />
      <Slider param={`${player}.level`} dimmed={dimmed} />
      <NumberField param={usePanBinding(player)} dimmed={dimmed} />
      <PitchFields player={player} dimmed={dimmed} />
    </div>
  );
}

export function AreaTable(): JSX.Element {
  const labels = (texts: string[]): JSX.Element[] =>
    texts.map((text) => (
      <span key={text} class="label">
        {text}
      </span>
    ));
  return (
    <Panel title="Areas" class="area-table">
      <div class="area-row area-headings" aria-hidden="true">
        {labels(['', 'Voice', 'Channel', 'Notes', 'Level', 'Pan'])}
        <div class="pitch-fields">{labels(['Pitch', 'Oct', 'Note', 'Fine'])}</div>
      </div>
      {ALL_AREAS.map((area) => (
        <AreaRow key={area} area={area} />
      ))}
    </Panel>
  );
}
