// The Library's pop-up menus for exporting and sending.
import type { Transmission } from '../../dsp/protocol';
import { FORMATS, type Format, type Item } from '../../lib/files';
import { openMenu } from '../controls';
import { exportItems } from './file-actions';
import type { Library } from './library';
import { sendDump } from './send';

export const FORMAT_NAMES: Record<Format, string> = {
  syx: 'SysEx (.syx)',
  mid: 'MIDI file (.mid)',
  json: 'JSON (.json)',
};

export interface Exportable {
  label: string;
  /** The file's name, without an extension. */
  title: string;
  items: Item[];
}

export function anchorOf(event: Event): Element {
  return event.currentTarget as Element;
}

/** A column for each of `choices`, and a row for each format. */
export function openExportMenu(library: Library, event: Event, choices: readonly Exportable[]): void {
  openMenu({
    label: 'Export',
    anchor: anchorOf(event),
    columns: choices.length,
    items: choices.flatMap(({ label, title, items }) =>
      FORMATS.map((format) => ({
        label: `${label} as ${FORMAT_NAMES[format]}`,
        choose: () => exportItems(library, title, items, format),
      })),
    ),
  });
}

export function openSendMenu(
  library: Library,
  event: Event,
  partOrBank: number,
  choices: [string, Transmission][],
): void {
  openMenu({
    label: 'Send',
    anchor: anchorOf(event),
    items: choices.map(([label, transmission]) => ({
      label,
      choose: () => sendDump(library, transmission, partOrBank),
    })),
  });
}
