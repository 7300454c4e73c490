import { parse, resolve } from 'node:path';
import type { Command } from 'commander';
import { HIGHEST_SAMPLE_RATE, LOWEST_SAMPLE_RATE, MIDDLE_C } from '../../dsp/protocol';
import { decibels } from '../../lib/analysis/numbers';
import type { Engine } from '../../lib/engine/engine';
import { noteEvents, renderBlocks, type Stereo, type TimedEvent } from '../../lib/engine/render';
import { InputError, within } from '../../lib/input-error';
import { readSong } from '../../lib/midi/song';
import { playingPreset, type Preset } from '../../lib/preset';
import { each, integerBetween, midiKey, numberBetween } from '../arguments';
import { readInput } from '../input';
import { addInstrumentOptions, inputsOf, prepareEngine, type InstrumentOptions } from '../instrument';
import { writeOutput } from '../output';
import {
  addPresetInfoOptions,
  capturePreset,
  presetFormatOf,
  writePresetFile,
  type PresetInfoOptions,
} from '../preset-output';
import { Progress } from '../progress';
import { reportAll } from '../report';
import { songEvents } from '../song-events';
import { MAX_WAV_FRAMES, scaleWav, writeWav } from '../wav';

interface RenderOptions extends InstrumentOptions, PresetInfoOptions {
  out: string;
  savePreset?: string;
  normalize?: boolean;
  note?: number[];
  velocity: number;
  duration: number;
  rate: number;
  maxTail: number;
}

interface Performance {
  events: TimedEvent[];
  /** Up to and including the frame of the last event. */
  frames: number;
}

const MOST_REFUSALS = 20;
/** Leaves room for the peaks between samples. */
const NORMALIZED_PEAK_DB = -1;

function planPerformance(
  songPath: string | undefined,
  { note, velocity, duration, rate }: RenderOptions,
  keepsSound: boolean,
): Performance {
  const keys = note ?? (songPath === undefined ? [MIDDLE_C] : []);
  let end = keys.length > 0 ? Math.round(duration * rate) : 0;
  let events = keys.flatMap((key) => noteEvents(key, 0, end, velocity));
  if (songPath !== undefined) {
    const bytes = readInput(songPath);
    const song = within(songPath, () => readSong(bytes));
    const hasNotes = song.events.some(({ message }) => message[0] >> 4 === 0x9);
    const { events: played, warnings } = songEvents(song, rate, keepsSound);
    reportAll('warning', hasNotes || note ? warnings : [...warnings, 'The song has no notes.'], songPath);
    events = [...played, ...events];
    end = Math.max(end, Math.round(song.seconds * rate));
    // A song may end with keys or the pedal still down.
    events.push({ frame: end, run: (engine) => engine.exports.releaseAll() });
  }
  return { events, frames: end + 1 };
}

function* perform(
  engine: Engine,
  { events, frames }: Performance,
  maxTail: number,
  warnings: string[],
): Generator<Stereo> {
  const rate = engine.sampleRate;
  const progress = new Progress(frames / rate);
  let refusalCount = 0;
  const blocks = renderBlocks(engine, events, {
    frames,
    maxTailFrames: maxTail * rate,
    onRefusal: (refusal, { frame }) => {
      if (++refusalCount > MOST_REFUSALS) return;
      warnings.push(`The SysEx at ${(frame / rate).toFixed(2)} s was refused: ${engine.refusalText(refusal)}`);
    },
  });
  try {
    let block = blocks.next();
    for (let done = 0; !block.done; block = blocks.next()) {
      yield block.value;
      progress.update((done += block.value.left.length) / rate);
    }
    if (refusalCount > MOST_REFUSALS)
      warnings.push(`${refusalCount - MOST_REFUSALS} more SysEx messages were refused.`);
    if (block.value)
      warnings.push(`The sound was still ringing after ${maxTail} s, and was cut. --max-tail allows more.`);
  } finally {
    progress.finish();
  }
}

/** A song may choose its sound first, so the sound that it plays is the one at its first note. */
function atFirstNote({ events }: Performance, run: (engine: Engine) => void): void {
  const notes = events.filter((event) => 'midi' in event && event.midi[0] >> 4 === 0x9 && event.midi[2] > 0);
  const [first] = notes.sort((a, b) => a.frame - b.frame);
  events.splice(Math.max(0, events.indexOf(first)), 0, { frame: first?.frame ?? 0, run });
}

async function render(songPath: string | undefined, options: RenderOptions): Promise<void> {
  const { out, rate, maxTail } = options;
  const engine = prepareEngine(options, rate);
  const isChosen = (options.voice ?? options.operation ?? playingPreset(engine)) !== undefined;
  const performance = planPerformance(songPath, options, isChosen);
  if (performance.frames + maxTail * rate > MAX_WAV_FRAMES) {
    const minutes = (frames: number): number => Math.floor(frames / rate / 60);
    throw new InputError(
      `It would last ${minutes(performance.frames + maxTail * rate)} minutes, ` +
        `and at this rate a WAV file holds ${minutes(MAX_WAV_FRAMES)}.`,
    );
  }
  const inputs = inputsOf(options).concat(songPath ?? []);
  const warnings: string[] = [];
  const { savePreset } = options;
  let played: Preset | undefined;
  if (savePreset !== undefined) {
    if (resolve(savePreset) === resolve(out)) throw new InputError('--save-preset and --out name the same file.');
    const name = options.name ?? playingPreset(engine)?.name ?? parse(savePreset).name;
    atFirstNote(performance, () => (played = capturePreset(engine, { ...options, name })));
  }
  await writeOutput(out, inputs, async (file) => {
    const peak = await writeWav(file, rate, perform(engine, performance, maxTail, warnings));
    if (options.normalize && peak > 0) await scaleWav(file, 10 ** (NORMALIZED_PEAK_DB / 20) / peak);
    else if (peak > 1) {
      warnings.push(
        `The peak is +${decibels(peak).toFixed(1)} dBFS. The file keeps it, but a player would clip it; --normalize lowers it.`,
      );
    }
  });
  reportAll('warning', warnings);
  if (savePreset !== undefined && played)
    await writePresetFile(savePreset, presetFormatOf(savePreset) ?? 'foldline', played, inputs);
}

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('play a MIDI file or a note into a stereo, 32-bit float WAV file')
    .argument('[song.mid]', 'a MIDI file; its tempo changes and SysEx are followed')
    .requiredOption('-o, --out <file>', 'the WAV file to write');
  addInstrumentOptions(command)
    .option(
      '--note <key>',
      'a key to play, such as 60 or C4 (repeatable; without a song, 60 by default)',
      each(midiKey),
    )
    .option('--velocity <1-127>', 'the velocity of --note', integerBetween(1, 127), 100)
    .option('--duration <seconds>', 'how long --note is held', numberBetween(0.001, 86_400), 2)
    .option('--max-tail <seconds>', 'how long the last notes may ring on', numberBetween(0, 3600), 60)
    .option('--rate <hz>', 'the sample rate', numberBetween(LOWEST_SAMPLE_RATE, HIGHEST_SAMPLE_RATE), 48_000)
    .option('--normalize', `scale the whole file so that its peak is at ${NORMALIZED_PEAK_DB} dBFS`)
    .option('--save-preset <file>', 'also write the sound of the first note as a .foldline or .vstpreset file');
  addPresetInfoOptions(command).action(render);
}
