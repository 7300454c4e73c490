import { Option, type Command } from 'commander';
import { createEngine } from '../../lib/engine/node';
import { listSounds, loadSounds, type Item } from '../../lib/files';
import { InputError } from '../../lib/input-error';
import type { Preset } from '../../lib/preset';
import { choosePreset, chooseSound } from '../choose-sound';
import { readSoundFile, reportContents } from '../input';
import {
  addPresetInfoOptions,
  capturePreset,
  PRESET_FORMATS,
  presetFormatOf,
  writePresetFile,
  type PresetInfoOptions,
} from '../preset-output';
import { report } from '../report';
import { chooseOutput, outputPath, withSoundOutput, writeSoundFile, type SoundOutputOptions } from '../sound-output';

interface ConvertOptions extends SoundOutputOptions, PresetInfoOptions {
  voice?: string;
  operation?: string;
  preset?: string;
}

const USAGE = 'foldline convert IN --out OUT';
const INFO_OPTIONS = ['name', 'author', 'category', 'tag'] as const;
const CHOICE_OPTIONS = ['voice', 'operation', 'preset'] as const;

/** The voices of parts, and those in a bank beside a Multi Channel set-up, belong to one sound. */
function soundCount(items: readonly Item[]): number {
  if (items.some((item) => item.type === 'multi')) return 1;
  const voices = listSounds(items, 'voice').filter(({ slot }) => !slot.startsWith('PART'));
  return voices.length + listSounds(items, 'operation').length + items.filter(({ type }) => type === 'preset').length;
}

function asPreset(items: Item[], options: ConvertOptions): Preset {
  const { voice, operation, preset } = options;
  const isChosen = CHOICE_OPTIONS.some((option) => options[option] !== undefined);
  if (!isChosen && soundCount(items) > 1) {
    throw new InputError(
      `A preset holds one sound, and the file has ${soundCount(items)}. Choose with --voice, --operation or --preset.`,
    );
  }
  if (items.every(({ type }) => type === 'setting')) throw new InputError('The file holds settings, but no sound.');
  const [first] = items;
  const isAsItIs = !isChosen && items.length === 1 && INFO_OPTIONS.every((option) => options[option] === undefined);
  if (first.type === 'preset' && isAsItIs) return first.preset;

  const engine = createEngine();
  loadSounds(engine, isChosen ? items.filter(({ type }) => type !== 'preset') : items);
  if (voice !== undefined) chooseSound(engine, [items], 'voice', voice);
  if (operation !== undefined) chooseSound(engine, [items], 'operation', operation);
  if (preset !== undefined) choosePreset(engine, [items], preset);
  if (listSounds(items, 'voice').length === 0 && items.every(({ type }) => type !== 'preset'))
    report('warning', 'The file has no voices, so the preset has the built-in ones of the slots that it names.');
  return capturePreset(engine, options);
}

async function convert(input: string, out: string | undefined, options: ConvertOptions): Promise<void> {
  const path = outputPath(out, options, USAGE);
  const presetFormat = presetFormatOf(path, options.format);
  const output = presetFormat ?? chooseOutput(out, options, USAGE, '.syx, .mid, .json, .foldline or .vstpreset');
  const stray = [...CHOICE_OPTIONS, ...INFO_OPTIONS].find((option) => options[option] !== undefined);
  if (stray && !presetFormat) throw new InputError(`--${stray} is for writing a .foldline or .vstpreset file.`);
  const contents = readSoundFile(input);
  reportContents(input, contents);
  if (typeof output === 'string') await writePresetFile(path, output, asPreset(contents.items, options), [input]);
  else await writeSoundFile(output, contents.items, [input]);
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write the sounds of a file as clean SysEx, a MIDI file or JSON, or one of them as a preset')
    .argument('<in>', 'any file that "foldline list" reads');
  withSoundOutput(command, PRESET_FORMATS)
    .addOption(new Option('--voice <slot|name>', 'the voice to make a preset of').conflicts(['operation', 'preset']))
    .addOption(new Option('--operation <slot|name>', 'the operation memory to make a preset of').conflicts('preset'))
    .option('--preset <name>', 'the preset to take, from an archive of several');
  addPresetInfoOptions(command).action(convert);
}
