// Presets on their way out: the options that describe one, its file, and a list of them.
import { extname } from 'node:path';
import type { Command } from 'commander';
import type { Engine } from '../lib/engine/engine';
import { engineModule } from '../lib/engine/node';
import { describeSound, readPreset, writePreset, writeVstPreset, type Preset, type PresetInfo } from '../lib/preset';
import { counted, printable } from '../lib/text';
import { each } from './arguments';
import { writeOutput } from './output';
import { table } from './report';

export const PRESET_FORMATS = ['foldline', 'vstpreset'] as const;
export type PresetFormat = (typeof PRESET_FORMATS)[number];

export interface PresetInfoOptions {
  name?: string;
  author?: string;
  category?: string;
  tag?: string[];
}

export function addPresetInfoOptions(command: Command): Command {
  return command
    .option('--name <text>', 'the name of the preset that is written')
    .option('--author <text>', 'its author')
    .option('--category <text>', 'its category, such as Pad')
    .option('--tag <text>', 'one of its tags (repeatable)', each(String));
}

export function presetFormatOf(path: string, format = extname(path).slice(1).toLowerCase()): PresetFormat | undefined {
  return PRESET_FORMATS.find((known) => known === format);
}

/** What the options leave open is as the playing sound has it. */
export function capturePreset(engine: Engine, { name, author, category, tag }: PresetInfoOptions): Preset {
  const own = describeSound(engine);
  const info = {
    name: name ?? own.name,
    author: author ?? own.author,
    category: category ?? own.category,
    tags: tag ?? own.tags,
  };
  return readPreset(writePreset(engine, info), engineModule);
}

export function presetTable(presets: readonly PresetInfo[]): string {
  const rows = presets.map(({ name, category = '', author, tags }) =>
    ['', name, category, author && `by ${author}`, tags.join(', ')].map(printable),
  );
  return rows.length > 0 ? `${counted(rows.length, 'preset')}\n${table(rows)}` : '';
}

export function writePresetFile(path: string, format: PresetFormat, preset: Preset, inputs: string[]): Promise<void> {
  const bytes = format === 'vstpreset' ? writeVstPreset(preset) : preset.bytes;
  return writeOutput(path, inputs, (file) => file.writeFile(bytes));
}
