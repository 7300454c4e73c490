import type { JSX } from 'preact';
import { Button, Knob, NumberField, openMenu, Slider, Switch } from '../controls';
import { usePanBinding } from '../effects/bindings';
import { useEditor, useEditorState } from '../model/hooks';
import { ALL_PARTS } from '../model/programs';
import { orderedBinding } from './bindings';
import { PitchFields, PlayerButton, VoiceSelect } from './player-fields';
import { copyPart, isCombined, partOutput } from './players';

function VelocitySplit({ player, dimmed }: { player: string; dimmed: boolean }): JSX.Element {
  const editor = useEditor();
  const keys = ['from', 'to'].map((end) => `${player}.velocitySplit.${end}`);
  useEditorState(() => keys.flatMap((key) => [editor.value(key), editor.learn.controllerOf(key)]));
  const [from, to] = keys.map((_, end) => orderedBinding(editor, keys, end));
  const edge = (velocity: number): string => `${(100 * velocity) / to.max}%`;
  const reach = `polygon(${edge(from.value - 1)} 0, ${edge(to.value)} 0, ${edge(to.value)} 100%, ${edge(from.value - 1)} 100%)`;
  return (
    <div class={dimmed ? 'velocity-split dimmed' : 'velocity-split'}>
      <span class="label">Velocity split</span>
      <NumberField param={from} />
      <span class="velocity-wedge">
        <span style={{ clipPath: reach }} />
      </span>
      <NumberField param={to} />
    </div>
  );
}

function PartStrip({ part }: { part: number }): JSX.Element {
  const editor = useEditor();
  const [output, combined, selected] = useEditorState(
    ({ mirror }) => [partOutput(mirror, part), isCombined(mirror), editor.part === part] as const,
  );
  const player = `part${part + 1}`;
  const dimmed = !output || !combined;
  const select = (): void => editor.selectPart(part);
  const openCopy = (event: MouseEvent): void =>
    openMenu({
      label: `Copy part ${part + 1}`,
      anchor: event.currentTarget as Element,
      items: ALL_PARTS.filter((to) => to !== part).map((to) => ({
        label: `To part ${to + 1}`,
        choose: () => copyPart(editor, part, to),
      })),
    });
  return (
    <section
      class={`part-strip sheet hue-${part + 1}${selected ? ' selected' : ''}`}
      aria-label={`Part ${part + 1}`}
      onPointerDown={select}
    >
      <div class={output ? 'part-head' : 'part-head dimmed'}>
        <PlayerButton name="part" index={part} selected={selected} onSelect={select} />
        <span>{output ?? 'Not playing'}</span>
      </div>
      <VoiceSelect player={player} dimmed={!output} />
      <div class="performance-pair">
        <Knob param={`${player}.level`} label="Level" dimmed={dimmed} />
        <Knob param={`${player}.delayTrigger`} label="Delay" dimmed={dimmed} />
      </div>
      <Slider param={usePanBinding(player)} label="Pan" dimmed={!output} />
      <PitchFields player={player} labelled dimmed={dimmed} />
      <VelocitySplit player={player} dimmed={dimmed} />
      <div class="performance-pair part-switches">
        <span class="label">Inverse</span>
        <Switch param={`${player}.velocityInverse`} label="Vel" dimmed={dimmed} />
        <Switch param={`${player}.vibratoInverse`} label="Vib" dimmed={dimmed} />
        <Switch param={`${player}.tremoloInverse`} label="Trem" dimmed={dimmed} />
      </div>
      <div class="performance-pair">
        <Switch param={`${player}.sustainPedal`} label="Pedal" dimmed={dimmed} />
        <Button
          name={`Copy part ${part + 1}`}
          hint="Copies this part’s voice and settings to another part."
          onClick={openCopy}
        >
          Copy
        </Button>
      </div>
    </section>
  );
}

export function PartStrips(): JSX.Element {
  return (
    <div class="part-strips">
      {ALL_PARTS.map((part) => (
        <PartStrip key={part} part={part} />
      ))}
    </div>
  );
}
