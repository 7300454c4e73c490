// Runs the docs' `foldline` commands on sample files. Those that install, build or test have tests of their own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { writeMidi } from 'midi-file';
import { expect, onTestFinished, test } from 'vitest';
import { CLI_PATH, ROOT } from '../../harness/paths';
import { writeCalibration } from '../../lib/calibration/file';
import { MEASURED } from '../../lib/calibration/record';
import { scripts } from '../../package.json';
import { get, put, run } from '../cli/support';
import { voiceDump, voiceRecord } from '../support/dumps';
import { FILES, tokensOf } from './pages';

const FILE_NAME = /^[\w-]+\.(syx|mid|wav|zip|json|svg|scl|kbm|foldline|vstpreset)$/;

function output(name, ...args) {
  run(...args, '--out', name);
  return get(name);
}

const SONG = [
  { deltaTime: 0, type: 'noteOn', channel: 0, noteNumber: 60, velocity: 100 },
  { deltaTime: 96, type: 'noteOff', channel: 0, noteNumber: 60, velocity: 0 },
  { deltaTime: 0, type: 'endOfTrack', meta: true },
];

/** What the docs suppose a reader to have. A command that needs another file gets it here. */
const SAMPLES = {
  'bank.syx': () => output('bank.syx', 'presets'),
  'voice.syx': () => voiceDump(voiceRecord({ modules: [{ wave: 'saw2' }] })),
  'pad.foldline': () => (put('voice.syx', sample('voice.syx')), output('pad.foldline', 'convert', 'voice.syx')),
  'old.zip': () => zipSync({ 'BANK.SYX': sample('bank.syx') }),
  'song.mid': () => Uint8Array.from(writeMidi({ header: { format: 0, ticksPerBeat: 96 }, tracks: [SONG] })),
  'note.wav': () => (put('voice.syx', sample('voice.syx')), output('note.wav', 'render', '--load', 'voice.syx')),
  'recording.wav': () => (output('kit.mid', 'validate', 'kit'), output('recording.wav', 'render', 'kit.mid')),
  'foldline-calibration.json': () => writeCalibration(MEASURED),
};
const made = {};
const sample = (name) => (made[name] ??= SAMPLES[name]());

/** The docs' calls of a program. A code span that names no file only mentions the command. */
function callsOf(program) {
  const calls = tokensOf('code', 'codespan').flatMap(({ type, text }) =>
    text.split('\n').flatMap((whole) => {
      const line = whole.replace(/^npx /, '').replace(/\s+#.*/, '');
      if (!line.startsWith(`${program} `)) return [];
      const args = line
        .slice(program.length)
        .match(/"[^"]*"|\S+/g)
        .map((word) => word.replaceAll('"', ''));
      return [
        { line, args, isWhole: type === 'code' || args.some((word) => FILE_NAME.test(word) || word === '--out') },
      ];
    }),
  );
  return [...new Map(calls.map((call) => [call.line + call.isWhole, call])).values()];
}

const calls = callsOf('foldline');
const canRun = ({ args, isWhole }) => isWhole && !['install', 'uninstall'].includes(args[0]);
const serves = ({ args }) => args[0] === 'play' && !args.includes('--out');
const named = (list) => list.map(({ line, args }) => [line, args]);

test.each(named(calls.filter((call) => canRun(call) && !serves(call))))('%s', (_, args) => {
  const cwd = mkdtempSync(join(tmpdir(), 'foldline-docs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const inputs = args.filter((word, i) => word in SAMPLES && args[i - 1] !== '--out');
  for (const name of inputs) writeFileSync(join(cwd, name), sample(name));
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI_PATH, ...args], { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  const outputs = args.filter((word, i) => !inputs.includes(word) && (FILE_NAME.test(word) || args[i - 1] === '--out'));
  for (const name of outputs) expect(statSync(join(cwd, name)).size, name).toBeGreaterThan(0);
  if (outputs.length === 0) expect(stdout).not.toBe('');
});

test.each(named(calls.filter((call) => canRun(call) && serves(call))))('%s serves the page', async (_, args) => {
  const server = spawn(process.execPath, [CLI_PATH, ...args, '--port', '0', '--no-open']);
  onTestFinished(() => void server.kill());
  const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const response = await fetch(/http:\S+/.exec(said)[0]);
  expect(await response.text()).toContain('<title>Foldline</title>');
});

test.each(named(calls.filter((call) => !canRun(call))))('%s names a command and its options', (_, args) => {
  const { stdout } = run(...args.filter((word) => !word.startsWith('-')), '--help');
  if (!args[0].startsWith('-')) expect(stdout).toContain(`Usage: foldline ${args[0]}`);
  for (const option of args.filter((word) => word.startsWith('--'))) expect(stdout).toContain(option);
});

test('the npm scripts, test folders and test projects that the docs name exist', () => {
  const hasTests = (path) => FILES.some((file) => file.startsWith(path));
  const scriptCalls = callsOf('npm run');
  expect(scriptCalls.length).toBeGreaterThan(5);
  for (const { args } of scriptCalls) expect(scripts).toHaveProperty([args[0]]);
  for (const { args, line } of callsOf('npm test --'))
    expect(
      args.every((area) => hasTests(`test/${area}/`)),
      line,
    ).toBe(true);
  for (const { args, line } of callsOf('vitest')) {
    expect(args.filter((word) => word.startsWith('test/')).every(hasTests), line).toBe(true);
    const project = args[args.indexOf('--project') + 1];
    if (args.includes('--project'))
      expect(readFileSync(join(ROOT, 'vitest.config.ts'), 'utf8'), line).toContain(`project('${project}'`);
  }
});
