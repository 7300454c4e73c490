// Compiles dsp/ and puts the sounds of presets/ into the result.
// The argument names the file to write, which is dist/engine.wasm by default.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import loadWabt from 'wabt';
import { storedVoiceAt } from '../../dsp/state/layout';
import { asciiBytes, concatBytes } from '../../lib/bytes';
import { Engine } from '../../lib/engine/engine';
import { PRESET_SECTION } from '../../lib/preset/built-in';
import { writeBuiltInPresets } from '../../presets/built-in';
import { encodePresets } from '../../presets/encode/bank';
import { ROOT, run } from '../../installer/shell';

const COMPILER = 'node_modules/assemblyscript';
const BARE_ENGINE = join(ROOT, 'build', 'bare-engine', 'engine.wasm');
const BARE_ENGINE_HASH = `${BARE_ENGINE}.sources`;

function sourceHash(): string {
  const sources = readdirSync(join(ROOT, 'dsp'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => join('dsp', path));
  const hash = createHash('sha256');
  for (const path of [...sources.sort(), 'asconfig.json', `${COMPILER}/package.json`]) {
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

/** The engine with zeros where its sounds will be. Compiling is slow, so a change of the sounds alone skips it. */
function bareEngine(): Uint8Array<ArrayBuffer> {
  const hash = sourceHash();
  if (![BARE_ENGINE, BARE_ENGINE_HASH].every(existsSync) || readFileSync(BARE_ENGINE_HASH, 'utf8') !== hash) {
    rmSync(BARE_ENGINE_HASH, { force: true });
    run(process.execPath, [`${COMPILER}/bin/asc.js`, '--config', 'asconfig.json', '--outFile', BARE_ENGINE]);
    writeFileSync(BARE_ENGINE_HASH, hash);
  }
  return new Uint8Array(readFileSync(BARE_ENGINE));
}

async function withDataSegment(wasm: Uint8Array, address: number, bytes: Uint8Array): Promise<Uint8Array> {
  const wabt = await loadWabt();
  const text = wabt.readWasm(wasm, {}).toText({});
  const escaped = Array.from(bytes, (byte) => `\\${byte.toString(16).padStart(2, '0')}`).join('');
  const extended = `${text.slice(0, text.lastIndexOf(')'))}(data (i32.const ${address}) "${escaped}"))`;
  return wabt.parseWat('engine.wat', extended).toBinary({}).buffer;
}

function withCustomSection(wasm: Uint8Array, name: string, bytes: Uint8Array): Uint8Array {
  const content = concatBytes([[name.length], asciiBytes(name), bytes]);
  // LEB128, padded to four bytes.
  const size = [0, 7, 14, 21].map((shift) => ((content.length >> shift) & 0x7f) | (shift < 21 ? 0x80 : 0));
  return concatBytes([wasm, [0], size, content]);
}

const out = resolve(process.argv[2] ?? join(ROOT, 'dist', 'engine.wasm'));
const bare = bareEngine();
const module = new WebAssembly.Module(bare);
const { voice, operation } = encodePresets(module);
const records = concatBytes([...voice, ...operation].map((record) => record!));
// The image lies at the same address in every instance, and data segments are in place before the engine starts.
const internalMemory = new Engine(module).exports.imageAddress() + storedVoiceAt(0, 0);
const wasm = await withDataSegment(bare, internalMemory, records);
const presets = writeBuiltInPresets(new WebAssembly.Module(new Uint8Array(wasm)));
const section = deflateRawSync(concatBytes(presets.flatMap((file) => [file, [0]])));
mkdirSync(dirname(out), { recursive: true });
writeFileSync(out, withCustomSection(wasm, PRESET_SECTION, section));
