// npm run bench [-- SECTION... [BANK.syx]]: prints the figures of docs/development/performance.md, and fails if one
// misses its limit.
import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { Transmission } from '../dsp/protocol';
import { sendCommand } from '../lib/engine/commands';
import { createEngine } from '../lib/engine/node';
import { buildAll } from '../scripts/build/all';
import { announce, fail } from '../installer/shell';
import { installSystemPackages } from '../installer/system-packages';
import { FACTORY_BANK } from '../harness/paths';
import { benchAliasing } from './aliasing';
import { benchDexed } from './dexed';
import { benchEditor } from './editor';
import { missedFigures } from './report';
import {
  benchBlocks,
  benchDeepestCascade,
  benchEffects,
  benchInstances,
  benchOtherQualities,
  benchPatchboard,
  benchPolyphony,
  benchVoices,
} from './speed';

const SECTIONS: Record<string, (bank: Uint8Array) => void | Promise<void>> = {
  voices: benchVoices,
  cascade: benchDeepestCascade,
  dexed: benchDexed,
  qualities: benchOtherQualities,
  blocks: benchBlocks,
  polyphony: benchPolyphony,
  instances: benchInstances,
  patchboard: benchPatchboard,
  effects: benchEffects,
  aliasing: benchAliasing,
  editor: benchEditor,
};

const args = process.argv.slice(2);
const chosen = args.filter((arg) => arg in SECTIONS);
const bankPath = args.find((arg) => !(arg in SECTIONS));
if (bankPath && !existsSync(bankPath))
  fail(`${bankPath} is neither a file nor one of: ${Object.keys(SECTIONS).join(' ')}`);

/** As a clean bulk dump: the named bank, else Casio's factory bank where it is present, else our own sounds. */
function chooseBank(): Uint8Array {
  const engine = createEngine();
  const path = bankPath ?? (existsSync(FACTORY_BANK) ? FACTORY_BANK : undefined);
  const before = engine.exports.memoryRevision();
  if (path) engine.sysex(readFileSync(path));
  if (path && engine.exports.memoryRevision() === before) fail(`${path} holds no whole VZ bank as SysEx.`);
  console.log(`Voices: ${path ?? 'the built-in ones, because the factory bank is absent'}`);
  engine.takeMessages();
  engine.command(sendCommand(Transmission.WholeBank));
  return Buffer.concat(engine.takeMessages());
}

installSystemPackages('build', 'bench');
buildAll({ strict: false });
announce(`Benchmark on ${cpus()[0].model}`);
const bank = chooseBank();
for (const section of chosen.length > 0 ? chosen : Object.keys(SECTIONS)) await SECTIONS[section](bank);
if (missedFigures() > 0) fail(`${missedFigures()} figures missed their limits.`);
