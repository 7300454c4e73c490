// Sets up an engine from the options that say what it is to play.
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { BANK_COUNT } from '../dsp/state/layout';
import { loadCalibration } from '../lib/calibration/record';
import type { Engine } from '../lib/engine/engine';
import { createEngine } from '../lib/engine/node';
import { describeRange, strictValue } from '../lib/engine/values';
import { loadSounds, type Item } from '../lib/files';
import { InputError } from '../lib/input-error';
import { applyBoard, findBoard, STARTING_BOARDS } from '../lib/patchboard/boards';
import { decodeText, quoted } from '../lib/text';
import { loadTuning, type TuningFile } from '../lib/tuning/tuning';
import { each } from './arguments';
import { choosePreset, chooseSound } from './choose-sound';
import { readCalibrationFile, readInput, readSoundFile, reportContents } from './input';
import { reportAll } from './report';

export interface InstrumentOptions {
  load?: string[];
  card?: string[];
  voice?: string;
  operation?: string;
  preset?: string;
  scl?: string;
  kbm?: string;
  calibration?: string;
  quality?: string;
  board?: string;
  set?: string[];
}

const BOARD_NAMES = STARTING_BOARDS.map(({ name }) => name.toLowerCase().replaceAll(' ', '-')).join(', ');

export const calibrationOption = (): Option =>
  new Option('--calibration <file>', 'play by a calibration file, such as "validate kit" writes');

export function addInstrumentOptions(command: Command): Command {
  return command
    .option('--load <file>', 'load a preset, or sounds as if they were sent to a VZ (repeatable)', each(String))
    .option('--card <file>', 'load banks into the next free card banks (repeatable)', each(String))
    .addOption(new Option('--voice <slot|name>', 'the voice to play, such as A1 or "VZ EP"').conflicts('operation'))
    .option('--operation <slot|name>', 'the operation memory to play')
    .addOption(
      new Option('--preset <name>', 'the preset to play, built in or loaded').conflicts(['voice', 'operation']),
    )
    .option('--scl <file>', 'a Scala scale')
    .option('--kbm <file>', 'a Scala keyboard mapping')
    .addOption(calibrationOption())
    .addOption(
      new Option('--quality <quality>', 'how far aliasing is removed (default: normal)').choices([
        'draft',
        'normal',
        'high',
      ]),
    )
    .option('--board <name>', `switch the patchboard on, with one of: ${BOARD_NAMES}`)
    .option('--set <key=value>', 'set a parameter; "foldline params" lists them (repeatable)', each(String));
}

export function inputsOf({ load = [], card = [], scl, kbm, calibration }: InstrumentOptions): string[] {
  return [...load, ...card, scl, kbm, calibration].filter((path) => path !== undefined);
}

function assign(engine: Engine, assignment: string): void {
  const [, key, text] = /^\s*([^=]*?)\s*=(.*)$/s.exec(assignment) ?? [];
  if (!key) throw new InputError(`--set needs KEY=VALUE, not ${quoted(assignment)}.`);
  const param = engine.findParam(key);
  if (!param) throw new InputError(`There is no parameter ${quoted(key)}. "foldline params" lists them.`);
  const value = strictValue(engine, param, text);
  if (value === undefined) throw new InputError(`${key} must be ${describeRange(engine, param)}, not ${quoted(text)}.`);
  engine.setParam(key, value);
}

function chooseBoard(engine: Engine, name: string): void {
  const board = findBoard(name);
  if (!board) throw new InputError(`There is no board ${quoted(name)}. The boards are: ${BOARD_NAMES}.`);
  applyBoard(engine, board);
}

function readTuningFile(path: string | undefined): TuningFile | undefined {
  return path === undefined ? undefined : { name: basename(path), text: decodeText(readInput(path)) };
}

/** Returns each file's items, those of the last `--load` first. */
function loadFiles(engine: Engine, { load = [], card = [] }: InstrumentOptions): Item[][] {
  let freeCardBank = 1;
  const loadFile = (path: string, firstBank: number): Item[] => {
    const contents = readSoundFile(path);
    reportContents(path, contents);
    const { banks, warnings } = loadSounds(engine, contents.items, { firstBank, selectsFirstSound: firstBank === 0 });
    reportAll('warning', warnings, path);
    freeCardBank = Math.max(freeCardBank, ...banks.map((bank) => bank + 1));
    return contents.items;
  };
  const loaded = load.map((path) => loadFile(path, 0)).reverse();
  return loaded.concat(
    card.map((path) => {
      if (freeCardBank >= BANK_COUNT) throw new InputError(`${path}: The card's ${BANK_COUNT - 1} banks are taken.`);
      return loadFile(path, freeCardBank);
    }),
  );
}

export function prepareEngine(options: InstrumentOptions, sampleRate: number): Engine {
  const { voice, operation, preset, scl, kbm, calibration, quality, board, set = [] } = options;
  const engine = createEngine(sampleRate);
  const files = loadFiles(engine, options);
  if (voice !== undefined) chooseSound(engine, files, 'voice', voice);
  if (operation !== undefined) chooseSound(engine, files, 'operation', operation);
  if (preset !== undefined) choosePreset(engine, files, preset);
  if (scl !== undefined || kbm !== undefined)
    loadTuning(engine, { scl: readTuningFile(scl), kbm: readTuningFile(kbm) });
  if (calibration !== undefined) loadCalibration(engine, readCalibrationFile(calibration));
  if (quality) assign(engine, `settings.quality=${quality}`);
  if (board !== undefined) chooseBoard(engine, board);
  for (const assignment of set) assign(engine, assignment);
  return engine;
}
