// The speed of the built CLAP beside hexter's; host/main.cpp does the timing.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Quality } from '../dsp/protocol';
import { VOICE_BYTES, editBufferAt, storedVoiceAt } from '../dsp/state/layout';
import type { Engine } from '../lib/engine/engine';
import { createEngine } from '../lib/engine/node';
import { applyBoard, STARTING_BOARDS, type StartingBoard } from '../lib/patchboard/boards';
import { cascade, DRIFTING, voiceParams } from '../harness/aliasing';
import { BUILD, CLAP_PATH } from '../harness/paths';
import { figure, heading, mean, percentile, requireSound } from './report';

const HEXTER = '/usr/lib/dssi/hexter.so';
const NS_PER_SAMPLE = 1e9 / 48000;
const MOVING_PARAMS = 100;
const EFFECTS = ['chorus', 'delay', 'reverb'];

function measure(command: string, ...args: (string | number)[]): number[][] {
  const output = execFileSync(join(BUILD, 'foldline-bench'), [command, CLAP_PATH, ...args.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 24,
  });
  return output
    .trim()
    .split('\n')
    .map((row) => row.split(' ').map(Number));
}

function scratchFile(name: string, bytes: Uint8Array): string {
  const path = join(BUILD, name);
  writeFileSync(path, bytes);
  return path;
}

function stateFile(bank: Uint8Array, prepare: (engine: Engine) => void = () => undefined): string {
  const engine = createEngine();
  engine.sysex(bank);
  prepare(engine);
  return scratchFile('bench.state', engine.saveState());
}

function effectsOn(names: readonly string[]): Record<string, number> {
  return Object.fromEntries(names.map((name) => [`effects.${name}.on`, 1]));
}

function setParams(engine: Engine, params: Record<string, number>): void {
  for (const [key, value] of Object.entries(params)) engine.setParam(key, value);
}

function voiceCosts(bank: Uint8Array, params: Record<string, number> = {}): { ours: number[]; hexter: number[] } {
  const rows = measure(
    'voices',
    stateFile(bank, (engine) => setParams(engine, params)),
    HEXTER,
  );
  rows.forEach(([, ourRms, , theirRms], program) => {
    requireSound(`Foldline's program ${program}`, ourRms);
    requireSound(`hexter's program ${program}`, theirRms);
  });
  return { ours: rows.map((row) => row[0]), hexter: rows.map((row) => row[2]) };
}

export function benchVoices(bank: Uint8Array): void {
  const names = createEngine();
  names.sysex(bank);
  heading('16 held notes, CPU time for each note and sample');
  const { ours, hexter } = voiceCosts(bank);
  const worst = Math.max(...ours);
  figure('hexter, mean of its first 64 programs', mean(hexter), 'ns');
  figure('Foldline, mean of the 64 voices', mean(ours), 'ns');
  figure('Foldline, median voice', percentile(ours, 50), 'ns');
  figure('The mean, over hexter', mean(ours) / mean(hexter), 'x', 0.3);
  figure(
    `The worst voice (${names.formatParam('part1.voice', ours.indexOf(worst))}), over hexter`,
    worst / mean(hexter),
    'x',
    1.5,
  );
  const wet = voiceCosts(bank, effectsOn(EFFECTS));
  figure('The mean with chorus, delay and reverb on, over hexter', mean(wet.ours) / mean(wet.hexter), 'x');
}

export function benchDeepestCascade(bank: Uint8Array): void {
  heading('16 held notes of SAW5 through four SAW5 shapers, all at 99, drifting');
  const params = voiceParams({ ...cascade(Array(5).fill('SAW5'), Array(4).fill(99)), ...DRIFTING });
  const state = stateFile(bank, (engine) => {
    setParams(engine, params);
    engine.writeImage(storedVoiceAt(0, 0), engine.readImage(editBufferAt(0), VOICE_BYTES));
  });
  const [[ns, rms]] = measure('held', state, 16, 3);
  requireSound('The cascade', rms);
  figure('Share of a core', (100 * ns) / NS_PER_SAMPLE, '%');
}

export function benchOtherQualities(bank: Uint8Array): void {
  heading('The same at the other qualities');
  figure('Foldline, mean at draft quality', mean(voiceCosts(bank, { 'settings.quality': Quality.Draft }).ours), 'ns');
  figure('Foldline, mean at high quality', mean(voiceCosts(bank, { 'settings.quality': Quality.High }).ours), 'ns');
}

/** The parameters of the playing voice that run from 0 to 99, the ones that matter most to the sound first. */
function movingParamIds(): number[] {
  const { params } = createEngine();
  return [/^voice1\.(m\d\.depth|totalLevel)/, /^voice1\.m\d\.keyFollow\.level/, /^voice1\.m\d\.env\.level/]
    .flatMap((pattern) => params.filter(({ key }) => pattern.test(key)))
    .slice(0, MOVING_PARAMS)
    .map(({ id }) => id);
}

/** The work is the same in every run, so a block's least time is its own and the rest is other processes'. */
function blockShares(...args: (string | number)[]): { shares: number[]; replies: number } {
  const runs = Array.from({ length: 5 }, () => measure('blocks', ...args));
  requireSound(
    'The run of blocks',
    percentile(
      runs[0].map(([, rms]) => rms),
      10,
    ),
  );
  const shares = runs[0].map(
    (_, block) => (100 * Math.min(...runs.map((run) => run[block][0]))) / (64 * NS_PER_SAMPLE),
  );
  return { shares, replies: runs[0][shares.length - 1][2] };
}

export function benchBlocks(bank: Uint8Array): void {
  heading('64-sample blocks through all 64 voices, 16 notes, share of the time that a block lasts');
  const state = stateFile(bank);
  const held = blockShares(state).shares;
  figure('99.9th percentile', percentile(held, 99.9), '%', 25);
  figure('The worst block, with all 16 notes struck at once', percentile(held, 100), '%');
  const { shares, replies } = blockShares(state, scratchFile('bench.syx', bank), ...movingParamIds());
  if (replies !== 128) throw new Error(`128 banks were sent, but ${replies} replies came back.`);
  figure(
    `99.9th percentile, with banks arriving and ${MOVING_PARAMS} parameters moving`,
    percentile(shares, 99.9),
    '%',
    25,
  );
}

export function benchPolyphony(bank: Uint8Array): void {
  heading('The first voice, CPU time for each note and sample');
  const state = stateFile(bank, (engine) => engine.setParam('settings.polyphony', 64));
  let limit: number | undefined;
  for (const notes of [16, 32, 48, 64]) {
    const [[ns, rms]] = measure('held', state, notes);
    requireSound(`${notes} notes`, rms);
    figure(`${notes} notes`, ns / notes, 'ns', limit);
    limit ??= (1.25 * ns) / notes;
  }
}

export function benchInstances(bank: Uint8Array): void {
  heading('One instance');
  const [[ns, rms]] = measure('held', stateFile(bank), 0);
  if (rms !== 0) throw new Error('An instance without notes made a sound.');
  figure('Silent, share of a core', (100 * ns) / NS_PER_SAMPLE, '%', 0.05);
  const [first, ...later] = measure('instances');
  for (const [, , level] of [first, ...later]) requireSound('A new instance', level);
  figure('Ready and sounding: the first, with loading the library', first[0], 'ms', 20);
  figure(
    'Ready and sounding: each further one',
    percentile(
      later.map(([ms]) => ms),
      50,
    ),
    'ms',
    20,
  );
  figure('Resident memory', mean(later.map(([, bytes]) => bytes)) / 1e6, 'MB', 12);
}

/** In percent of a core. */
function shareOfOneNote(bank: Uint8Array, prepare?: (engine: Engine) => void): number {
  const [[ns, rms]] = measure('held', stateFile(bank, prepare), 1);
  requireSound('The note', rms);
  return (100 * ns) / NS_PER_SAMPLE;
}

export function benchEffects(bank: Uint8Array): void {
  heading('The effects, share of a core');
  const noteAlone = shareOfOneNote(bank);
  const share = (...names: string[]): number =>
    shareOfOneNote(bank, (engine) => setParams(engine, effectsOn(names))) - noteAlone;
  for (const name of EFFECTS) figure(`The ${name}`, share(name), '%');
  figure('All three', share(...EFFECTS), '%', 0.5);
}

export function benchPatchboard(bank: Uint8Array): void {
  heading('The patchboard, share of a core');
  const noteAlone = shareOfOneNote(bank);
  const boardShare = (board: StartingBoard): number =>
    shareOfOneNote(bank, (engine) => applyBoard(engine, board)) - noteAlone;
  const shares = STARTING_BOARDS.map(boardShare);
  const plain = STARTING_BOARDS.find(({ name }) => name === 'Filter and spring')!;
  figure('Filter and spring', shares[STARTING_BOARDS.indexOf(plain)], '%', 1);
  figure(
    'The same, with the spring fed back into the filter',
    boardShare({ ...plain, green: ['reverb > filter'] }),
    '%',
  );
  figure(
    `The dearest starting board (${STARTING_BOARDS[shares.indexOf(Math.max(...shares))].name})`,
    Math.max(...shares),
    '%',
  );
}
