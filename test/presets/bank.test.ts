// The built-in sounds as data: what a VZ would receive, and that they are our own.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { VOICE_NAME_AT } from '../../dsp/state/layout';
import { createEngine, engineModule } from '../../lib/engine/node';
import { blankRecords, builtInBank, listSounds, playStored, readSounds, recordName } from '../../lib/files';
import { FieldCodec } from '../../lib/files/json/fields';
import { SOUND_KINDS } from '../../lib/files/records';
import { InputError } from '../../lib/input-error';
import { OPERATIONS, VOICES } from '../../presets';
import { encodePresets } from '../../presets/encode/bank';
import { BANKS, CLI_PATH, needs } from '../../harness/paths';

const BANK = builtInBank(engineModule());
const BLANK_VOICE = blankRecords(engineModule()).voice;
const NAMES = SOUND_KINDS.flatMap((kind) => BANK[kind].map((record) => recordName(kind, record)));
const codec = new FieldCodec(engineModule());

/** Of the bytes in which `voice` departs from an initialised one, the share that `other` has too. */
function likeness(voice, other) {
  let departures = 0;
  let shared = 0;
  for (let i = 0; i < VOICE_NAME_AT; i++) {
    if (voice[i] === BLANK_VOICE[i]) continue;
    departures++;
    if (voice[i] === other[i]) shared++;
  }
  return shared / departures;
}

test('a new instance holds the sounds of presets/, under 128 different names', () => {
  assert.deepEqual(BANK, encodePresets(engineModule()));
  assert.equal(new Set(NAMES).size, 128);
});

test('every voice is played by an operation, and every layout but 3+4 is shown', () => {
  const played = new Set(OPERATIONS.flatMap(({ parts }) => parts.map(({ voice }) => voice)));
  assert.deepEqual(
    VOICES.map(({ name }) => name).filter((name) => !played.has(name)),
    [],
  );
  assert.equal(new Set(OPERATIONS.map(({ layout }) => layout)).size, 8);
});

test("all of it could have been entered on a VZ's panel", () => {
  for (const name of NAMES) assert.match(name, /^[A-Z0-9 ./-]+$/);
  const engine = createEngine();
  BANK.voice.forEach((_, slot) => {
    playStored(engine, 'voice', 0, slot);
    const value = (key) => engine.getParam(`voice1.${key}`);
    const modules = ['m1', 'm2', 'm3', 'm4', 'm5', 'm6', 'm7', 'm8'];
    for (const module of modules) {
      assert.ok(value(`${module}.fixed`) || value(`${module}.detune.octave`) <= 5, NAMES[slot]);
    }
    for (const curve of ['rateKeyFollow', ...modules.map((module) => `${module}.keyFollow`)]) {
      for (let n = 1; n < 6; n++) assert.ok(value(`${curve}.key${n}`) < value(`${curve}.key${n + 1}`), NAMES[slot]);
    }
  });
  for (const record of BANK.operation) {
    const {
      layout,
      part1: { wheel1, aftertouch },
    } = codec.toFields('operation', record);
    const isSigned = wheel1.sensitivity < 0 || aftertouch.sensitivity < 0;
    assert.ok(layout !== 'NORMAL' || !isSigned, recordName('operation', record));
  }
});

test('"foldline presets" writes them as a bulk dump', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'foldline-presets-'));
  t.onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync(process.execPath, [CLI_PATH, 'presets', join(folder, 'bank.syx')]);
  const bytes = readFileSync(join(folder, 'bank.syx'));
  assert.equal(bytes.length, 55958);
  assert.deepEqual(readSounds(new Uint8Array(bytes), engineModule), { items: [BANK], warnings: [], notes: [] });
});

test('no voice is a variation of another', () => {
  const highest = Math.max(
    ...BANK.voice.flatMap((voice) =>
      BANK.voice.filter((other) => other !== voice).map((other) => likeness(voice, other)),
    ),
  );
  console.info(`Highest likeness: ${highest.toFixed(2)}`);
  assert.ok(highest < 2 / 3);
});

describe('beside the banks of real instruments', needs(BANKS), () => {
  function soundsIn(path) {
    try {
      return readSounds(new Uint8Array(readFileSync(path)), engineModule).items;
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  }
  const theirs = (kind) =>
    readdirSync(BANKS, { recursive: true })
      .map((name) => join(BANKS, name))
      .filter((path) => statSync(path).isFile())
      .flatMap((path) => listSounds(soundsIn(path), kind));

  test('no name is reused, whatever its punctuation', () => {
    const squeezed = (name) => name.replace(/[^A-Z0-9]/g, '');
    const taken = new Set(SOUND_KINDS.flatMap(theirs).map(({ name }) => squeezed(name)));
    assert.ok(taken.size > 400);
    assert.deepEqual(
      NAMES.filter((name) => taken.has(squeezed(name))),
      [],
    );
  });

  test('no voice is derived from one of theirs', () => {
    const voices = theirs('voice');
    const nearest = (voice, others) => Math.max(...others.map(({ record }) => likeness(voice, record)));
    const highest = Math.max(...BANK.voice.map((voice) => nearest(voice, voices)));
    console.info(`Highest likeness: ${highest.toFixed(2)}`);
    assert.ok(highest < 0.5);
    // The measure does find a derived voice.
    const edited = codec.withFields('voice', voices[0].record, { octave: 2, m1: { wave: 'SAW4', depth: 41 } });
    assert.ok(nearest(edited, voices) > 0.9);
  });
});
