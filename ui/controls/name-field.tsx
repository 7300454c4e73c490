import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NAME_BYTES } from '../../dsp/state/layout';
import { hinted } from './binding';

interface Props {
  /** For screen readers. */
  label: string;
  value: string;
  /** Called on Enter or on leaving the field, with at most 12 printable ASCII capitals. */
  onRename(name: string): void;
}

/** Accents are dropped from their letters, and whatever else a VZ cannot show is left out. */
export function asRecordName(text: string): string {
  return text
    .normalize('NFD')
    .toUpperCase()
    .replace(/[^\x20-\x7e]/g, '')
    .slice(0, NAME_BYTES)
    .trimEnd();
}

/** The name of a voice or an operation. */
export function NameField({ label, value, onRename }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    if (draft !== undefined && draft !== value) onRename(asRecordName(draft));
    setDraft(undefined);
  };
  return (
    <input
      class={draft === undefined ? 'name-field' : 'name-field typing'}
      aria-label={label}
      value={draft ?? value}
      maxLength={NAME_BYTES}
      spellcheck={false}
      {...hinted('Up to 12 letters, digits and signs. Enter keeps the name, and Escape drops it.')}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit();
        if (event.key === 'Escape') setDraft(undefined);
      }}
    />
  );
}
