import type { Command } from 'commander';
import { isCalibrationFile, jsonValue, readCalibration } from '../../lib/calibration/file';
import { differingConstants, MEASURED, type Calibration } from '../../lib/calibration/record';
import { listSounds, type Item, type SoundKind } from '../../lib/files';
import { settingValue } from '../../lib/files/settings';
import { within } from '../../lib/input-error';
import { counted, quoted } from '../../lib/text';
import { readInput, readSoundFile, reportContents } from '../input';
import { presetTable } from '../preset-output';
import { table } from '../report';

function describeOthers(items: readonly Item[]): string[] {
  return items.flatMap((item) => {
    if (item.type === 'setting') return [`Setting: ${item.name} ${settingValue(item.name, item.code)}\n`];
    return item.type === 'multi' ? ['Multi Channel set-up\n'] : [];
  });
}

function listCalibration(calibration: Calibration, json?: boolean): string {
  if (json) return `${JSON.stringify({ voices: [], operations: [], warnings: [], calibration: calibration.name })}\n`;
  const rows = differingConstants(calibration.laws, MEASURED.laws).map((constant) => [
    '',
    constant.key,
    JSON.stringify(jsonValue(calibration.laws, constant)),
  ]);
  const differences = `${counted(rows.length, 'difference')} from the built-in one`;
  return `Calibration ${quoted(calibration.name, Infinity)}, with ${differences}\n${table(rows)}`;
}

function list(path: string, { json }: { json?: boolean }): void {
  const bytes = readInput(path);
  if (isCalibrationFile(bytes)) {
    const calibration = within(path, () => readCalibration(bytes));
    process.stdout.write(listCalibration(calibration, json));
    return;
  }
  const contents = readSoundFile(path, bytes);
  const { items, warnings } = contents;
  const sounds = (kind: SoundKind): { slot: string; name: string }[] =>
    listSounds(items, kind).map(({ slot, name }) => ({ slot, name }));
  const presets = items.flatMap((item) => (item.type === 'preset' ? item.preset.info : []));
  if (json) {
    process.stdout.write(
      `${JSON.stringify({ voices: sounds('voice'), operations: sounds('operation'), ...(presets.length > 0 && { presets }), warnings })}\n`,
    );
    return;
  }
  const section = (kind: SoundKind): string => {
    const rows = sounds(kind).map(({ slot, name }) => ['', slot, name]);
    return rows.length > 0 ? `${counted(rows.length, kind)}\n${table(rows)}` : '';
  };
  process.stdout.write(
    [section('voice'), section('operation'), presetTable(presets), ...describeOthers(items)].join(''),
  );
  reportContents(path, contents);
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('list the voices, operation memories and presets in a file')
    .argument('<file>', "a preset, SysEx, MIDI, zip, hexadecimal text, JSON or a librarian's file")
    .option('--json', 'print JSON: {"voices":[{"slot","name"}],"operations":[...],"warnings":[]}')
    .action(list);
}
