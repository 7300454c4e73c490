// The controls that parts and areas have in common.
import type { JSX } from 'preact';
import { Choice, hinted, NumberField, Select } from '../controls';

export function VoiceSelect({ player, dimmed }: { player: string; dimmed?: boolean }): JSX.Element {
  return <Select param={`${player}.voice`} columns={8} dimmed={dimmed} />;
}

export function PitchFields({
  player,
  labelled,
  dimmed,
}: {
  player: string;
  labelled?: boolean;
  dimmed?: boolean;
}): JSX.Element {
  const label = (text: string): string | undefined => (labelled ? text : undefined);
  return (
    <div class="pitch-fields">
      <Choice param={`${player}.pitch.polarity`} label={label('Pitch')} dimmed={dimmed} />
      <NumberField param={`${player}.pitch.octave`} label={label('Oct')} dimmed={dimmed} />
      <NumberField param={`${player}.pitch.note`} label={label('Note')} dimmed={dimmed} />
      <NumberField param={`${player}.pitch.fine`} label={label('Fine')} dimmed={dimmed} />
    </div>
  );
}

interface ButtonProps {
  name: string;
  index: number;
  selected: boolean;
  onSelect(): void;
}

export function PlayerButton({ name, index, selected, onSelect }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="player-badge"
      aria-label={`Select ${name} ${index + 1}`}
      aria-pressed={selected}
      onClick={onSelect}
      {...hinted(`Shows the portamento, bend and controllers of this ${name}.`)}
    >
      {index + 1}
    </button>
  );
}
