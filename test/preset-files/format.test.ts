// What a preset file holds, and how it is read.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { assert, expect, test } from 'vitest';
import { Mode, ParamFlag, Scope } from '../../dsp/protocol';
import { editBufferAt, VOICE_BYTES } from '../../dsp/state/layout';
import { seeded } from '../../harness/seeded';
import { calibrationOf } from '../../lib/calibration/record';
import { createEngine, engineModule } from '../../lib/engine/node';
import { playStored, readSounds } from '../../lib/files';
import { InputError } from '../../lib/input-error';
import { builtInPresets, loadPreset, writePreset, writeVstPreset } from '../../lib/preset';
import { tuningSourceOf } from '../../lib/tuning/tuning';
import { assertSameBytes } from '../plugin/fixtures';
import {
  assertSameTake,
  DAMAGED,
  engineWith,
  INFO,
  otherBank,
  phraseOn,
  presetOf,
  read,
  RESAVED,
  SOUNDS,
} from './sounds';

const text = Buffer.from(presetOf('layers').bytes).toString();
const handWritten = (sound) =>
  read(Buffer.from(JSON.stringify({ format: 'foldline-preset', version: 1, name: 'A', sound })));

function loaded(preset, engine = createEngine()) {
  loadPreset(engine, preset);
  return engine;
}

const assertPlaysAs = (actual, expected) => assertSameTake(phraseOn(actual), phraseOn(expected));

test.each(Object.keys(SOUNDS))('%s: the same samples, whatever played before and whatever memory holds', (sound) => {
  for (const before of Object.keys(SOUNDS)) {
    const engine = engineWith(before);
    engine.sysex(otherBank());
    assertPlaysAs(loaded(presetOf(sound), engine), engineWith(sound));
  }
});

test.each(Object.keys(SOUNDS))('%s: loaded and saved again, it is the same file', (sound) => {
  const preset = presetOf(sound);
  expect(preset.info).toEqual(INFO);
  expect(Buffer.from(writePreset(loaded(preset), INFO)).toString()).toBe(Buffer.from(preset.bytes).toString());
});

test.each(['layers', 'areas'])('the frozen version 1 preset of %s plays what it was made from', (sound) => {
  const preset = read(readFileSync(new URL(`../compatibility/preset-1-${sound}.foldline`, import.meta.url)));
  expect(preset.info).toEqual(INFO);
  assertPlaysAs(loaded(preset), engineWith(sound));
});

test("the bytes that no parameter shows survive, and so do the tuning's files and the calibration's name", () => {
  const [original, copy] = [engineWith('layers'), loaded(presetOf('layers'))];
  expect(copy.readImage(editBufferAt(0), 2 * VOICE_BYTES)).toEqual(
    original.readImage(editBufferAt(0), 2 * VOICE_BYTES),
  );
  expect(copy.image[editBufferAt(0) + 21]).toBe(101);
  expect(tuningSourceOf(copy.image)).toEqual(tuningSourceOf(original.image));
  expect(calibrationOf(copy).name).toBe('First release');
});

test.each([Mode.Combination, Mode.Multi])(
  'in mode %i, random values of all parameters are kept or left alone',
  (mode) => {
    const dice = seeded(mode);
    const [source, target] = [createEngine(), createEngine()];
    for (const engine of [source, target]) {
      for (const { key, min, max, flags } of engine.params)
        if (!(flags & ParamFlag.Trigger)) engine.setParam(key, min + (dice(10_000) / 9999) * (max - min));
      engine.setParam('settings.mode', mode);
      engine.setParam('operation.layout', 3);
    }
    const valuesOf = (engine, isWanted) => engine.params.filter(isWanted).map(({ key }) => [key, engine.getParam(key)]);
    const isSetUp = ({ scope }) => scope === Scope.SetUp;
    const unplayed =
      mode === Mode.Multi ? /^(operation|part\d|voice\d)\.|^settings.operation/ : /^area|^settings.operation/;
    const isSound = (param) => !isSetUp(param) && !unplayed.test(param.key);
    const setUp = valuesOf(target, isSetUp);
    loaded(read(writePreset(source, INFO)), target);
    expect(valuesOf(target, isSound)).toEqual(valuesOf(source, isSound));
    expect(valuesOf(target, isSetUp)).toEqual(setUp);
    expect(setUp.map(([key]) => key)).toEqual(expect.arrayContaining(['settings.channel', 'settings.midiStyle']));
  },
);

test('a missing key is neutral, and an edited field wins over the bytes', () => {
  const engine = loaded(
    handWritten({ voice1: { name: 'MINE', m1: { wave: 'SAW2' } }, 'patchboard.on': true }),
    engineWith('layers'),
  );
  const keys = ['volume', 'brightness', 'settings.mode', 'settings.customTuning', 'patchboard.pin.noise.filter'];
  expect(keys.map((key) => engine.getParam(key))).toEqual([0, 0, Mode.Normal, 0, 0]);
  expect(['voice1.m1.wave', 'patchboard.on'].map((key) => engine.formatParam(key))).toEqual(['SAW2', 'ON']);
  expect(calibrationOf(engine).name).toBe('Measured');

  const edited = loaded(read(Buffer.from(text.replace('"SAW1"', '"SAW5"'))));
  expect([edited.formatParam('voice1.m1.wave'), edited.image[editBufferAt(0) + 21]]).toEqual(['SAW5', 101]);
});

test.each(Object.keys(RESAVED))('saved again %s, it loads the same', (way) => {
  const [item] = readSounds(RESAVED[way](text), engineModule).items;
  assert(item.type === 'preset');
  assertSameBytes(item.preset.command, presetOf('layers').command);
});

test.each(Object.keys(DAMAGED))('a preset %s is refused with the cause', (fault) => {
  const [damage, cause] = DAMAGED[fault];
  expect(() => readSounds(Buffer.from(damage(text)), engineModule)).toThrow(cause);
});

test('wherever a preset or a .vstpreset is cut, it is refused as cut short', () => {
  for (const file of [Buffer.from(text.trimEnd()), writeVstPreset(presetOf('layers'))]) {
    for (let length = file.length - 1; length > 4; length -= 97)
      expect(() => readSounds(file.subarray(0, length), engineModule), `at ${length}`).toThrow(/cut short/);
  }
});

test('a description that cannot be kept is refused when saving', () => {
  expect(() => writePreset(createEngine(), { ...INFO, name: ' ' })).toThrow(/no "name"/);
  expect(() => writePreset(createEngine(), { ...INFO, author: 'é'.repeat(129) })).toThrow(/"author" is too long/);
  expect(() => writePreset(createEngine(), { ...INFO, tags: Array(99).fill('ten letters') })).toThrow(InputError);
});

test('an archive gives its presets, and a warning for one that is damaged', () => {
  const files = {
    'a.foldline': presetOf('voice').bytes,
    'b.vstpreset': writeVstPreset(presetOf('areas')),
    'c.foldline': presetOf('voice').bytes.subarray(0, 900),
  };
  const { items, warnings } = readSounds(zipSync(files), engineModule);
  const texts = items.map((item) => item.type === 'preset' && Buffer.from(item.preset.bytes).toString());
  expect(texts).toEqual(['voice', 'areas'].map((sound) => Buffer.from(presetOf(sound).bytes).toString()));
  expect(warnings).toEqual([expect.stringMatching(/^c.foldline: .*cut short/)]);
});

test('the built-in presets have names of their own, and play the built-in sounds when memory holds others', () => {
  const presets = builtInPresets(engineModule);
  expect(new Set(presets.map(({ info }) => info.name)).size).toBe(presets.length);
  const [plain, emptied] = [createEngine(), createEngine()];
  emptied.sysex(otherBank());
  for (const kind of ['voice', 'operation'] as const) {
    const ofKind = presets.filter(({ info }) => info.tags.includes(kind));
    expect(ofKind).toHaveLength(64);
    for (let slot = 0; slot < 64; slot += 7) {
      playStored(plain, kind, 0, slot);
      assertPlaysAs(loaded(ofKind[slot], emptied), plain);
    }
  }
});
