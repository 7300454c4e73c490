// Checks Foldline against a recording of a real VZ. docs/development/fidelity.md describes the methods.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { compareEnvelope, describeEnvelope, type EnvelopeComparison } from '../../lib/analysis/envelope';
import { compareNote, NOTE_LIMIT_DB } from '../../lib/analysis/note';
import { constantText } from '../../lib/analysis/numbers';
import { SPECTROGRAM_RATE } from '../../lib/analysis/spectrogram';
import type { Comparison } from '../../lib/analysis/take';
import { compareWaveform, DEFAULT_LIMIT_DB } from '../../lib/analysis/waveform';
import { Mode } from '../../dsp/protocol';
import { editBufferAt, VOICE_BYTES } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { recordName } from '../../lib/files';
import { InputError, within } from '../../lib/input-error';
import { quoted } from '../../lib/text';
import { each, integerBetween, midiKey, numberBetween } from '../arguments';
import { calibrationOption, inputsOf, prepareEngine, type InstrumentOptions } from '../instrument';
import { table } from '../report';
import { addPlotOptions, readRecordingFile, writePlot, type PlotOptions } from './validate-files';
import { addKitCommand } from './validate-kit';

interface NoteOptions extends InstrumentOptions, PlotOptions {
  note?: number;
  velocity: number;
}

const RENDER_RATE = 48_000;
const DEFAULT_VELOCITY = 100;
const MOST_SECTIONS = 4;
const CLOSE_SHARE = 0.05;

function corners(text: string): number[] {
  const parts = text.split(',');
  if (parts.length > MOST_SECTIONS) throw new InvalidArgumentError(`It can have ${MOST_SECTIONS} corners at most.`);
  return parts.map(numberBetween(0, 500));
}

function prepare(options: InstrumentOptions, rate = RENDER_RATE, quality = 'high'): Engine {
  if (!options.load && !options.voice && !options.set)
    throw new InputError('Say which voice is meant, with --load or --voice.');
  const engine = prepareEngine({ ...options, quality }, rate);
  if (engine.getParam('settings.mode') !== Mode.Normal)
    throw new InputError('The validators take one voice. Choose it with --voice.');
  return engine;
}

/** Prints the result, draws it, and then fails if the recording is not of this voice. */
async function conclude(
  result: Comparison,
  more: string[],
  engine: Engine,
  path: string | undefined,
  options: InstrumentOptions & PlotOptions,
  json?: object,
): Promise<void> {
  const name = quoted(recordName('voice', engine.readImage(editBufferAt(0), VOICE_BYTES)));
  const plotted = await writePlot(result.charts, options, inputsOf(options).concat(path ?? []));
  const report = [table([['Voice', name], ...result.figures, ...plotted]), ...more].filter(Boolean).join('\n');
  process.stdout.write(json ? `${JSON.stringify(json)}\n` : report);
  const failure = path ? `${path} does not match ${name}` : `There is nothing to draw for ${name}`;
  if (result.fault) throw new InputError(`${failure}: ${result.fault}.`);
}

async function validateWaveform(
  path: string,
  options: NoteOptions & { limit: number; coupling?: number[] },
): Promise<void> {
  const recording = readRecordingFile(path);
  const engine = prepare(options);
  const { note: key, velocity, limit: limitDb, coupling: couplingHz } = options;
  const result = within(path, () => compareWaveform(recording, engine, { key, velocity, limitDb, couplingHz }));
  await conclude(result, result.fault ? [] : ['The recording matches the voice.\n'], engine, path, options);
}

function constantsText({ constants }: EnvelopeComparison): string {
  if (constants.length === 0)
    return 'This note shows no constant: that needs ramps slow enough to follow, or levels that differ.\n';
  return table([
    ['Constant', 'Present', 'Fitted'],
    ...constants.map(({ name, present, fitted }) => [name, constantText(present), constantText(fitted)]),
  ]);
}

function envelopeVerdict({ constants }: EnvelopeComparison): string {
  return constants.every(({ present, fitted }) => Math.abs(fitted / present - 1) < CLOSE_SHARE)
    ? "The recording matches the voice's envelope.\n"
    : "The recording matches the voice's envelope only with the fitted constants. Either our estimates are off, or it is\n" +
        'of another voice with a similar envelope. "foldline validate kit" settles that.\n';
}

async function validateEnvelope(path: string | undefined, options: NoteOptions & { duration: number }): Promise<void> {
  const engine = prepare(options);
  const choice = { key: options.note, velocity: options.velocity };
  if (path === undefined) {
    const result = describeEnvelope(engine, choice, options.duration);
    return conclude(result, [table(result.steps)], engine, path, options);
  }
  const recording = readRecordingFile(path);
  const result = within(path, () => compareEnvelope(recording, engine, choice));
  const more = result.fault ? [] : [table(result.steps), constantsText(result), envelopeVerdict(result)];
  await conclude(result, more, engine, path, options);
}

interface WholeNoteOptions extends InstrumentOptions, PlotOptions {
  note?: number;
  velocity?: number;
  length?: number;
  limit: number;
  json?: boolean;
}

async function validateNote(path: string, options: WholeNoteOptions): Promise<void> {
  const recording = readRecordingFile(path);
  const engine = prepare(options, SPECTROGRAM_RATE, 'normal');
  const { note: key, velocity, length: seconds, limit: limitDb } = options;
  const result = within(path, () => compareNote(recording, engine, { key, velocity, seconds, limitDb }));
  const json = options.json ? { ...result.found, matches: !result.fault } : undefined;
  await conclude(result, result.fault ? [] : ['The recording matches the voice.\n'], engine, path, options, json);
}

/** Without `velocity`, the validator finds it. */
function addNoteOptions(command: Command, velocity?: number): Command {
  return addPlotOptions(
    command
      .option('--load <file>', 'the file that holds the voice (repeatable)', each(String))
      .option('--voice <slot|name>', 'the voice within it, such as A1 or "VZ EP"')
      .option('--set <key=value>', 'set a parameter; "foldline params" lists them (repeatable)', each(String))
      .addOption(calibrationOption())
      .option(
        '--note <key>',
        'the key that was played, such as 60 or C4 (default: found from the pitch, or 60)',
        midiKey,
      )
      .option('--velocity <1-127>', 'the velocity that it was played at', integerBetween(1, 127), velocity),
  );
}

export function addValidateCommand(program: Command): void {
  const validate = program.command('validate').description('check Foldline against a recording of a real VZ');
  addNoteOptions(validate.command('waveform'), DEFAULT_VELOCITY)
    .description('compare the steady sound of one recorded note with the same voice in Foldline')
    .argument('<recording.wav>', 'one held note')
    .option('--limit <dB>', 'the highest error that passes', numberBetween(-120, 0), DEFAULT_LIMIT_DB)
    .addOption(
      new Option(
        '--coupling <hz,...>',
        "the corners of the recording's first-order high-passes (default: fitted)",
      ).argParser(corners),
    )
    .action(validateWaveform);
  addNoteOptions(validate.command('envelope'), DEFAULT_VELOCITY)
    .description("draw a voice's level over time against its programmed steps, or against a recording")
    .argument('[recording.wav]', 'one note with its release')
    .option('--duration <seconds>', 'how long the key is held, without a recording', numberBetween(0.05, 120), 2)
    .action(validateEnvelope);
  addNoteOptions(validate.command('note'))
    .description('compare the spectrogram of a whole recorded note; its key, velocity and key times are found')
    .argument('<recording.wav>', 'one note, from before its start')
    .option('--length <seconds>', 'how much to compare, from the key-on (default: all)', numberBetween(0.2, 60))
    .option('--limit <dB>', 'the highest error that passes', numberBetween(0, 60), NOTE_LIMIT_DB)
    .option(
      '--json',
      'print JSON: {"key","velocity","keyOnSeconds","keyOffSeconds","tuningHz","seconds","errorDb","matches"}',
    )
    .action(validateNote);
  addKitCommand(validate);
}
