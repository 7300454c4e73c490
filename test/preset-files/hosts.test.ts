// Presets in the built plugins.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { BANKS_AT, TUNING_AT } from '../../dsp/state/layout';
import { Driver } from '../../harness/plugin/driver';
import { FORMATS, play, withPlugin } from '../../harness/plugin/plugin';
import { createEngine, engineModule } from '../../lib/engine/node';
import { readSounds } from '../../lib/files';
import { builtInPresets, playingPreset, writeVstPreset } from '../../lib/preset';
import { readKept } from '../../ui/recovery/kept';
import { put, render } from '../cli/support';
import { assertSameBytes, assertSameSound, midiFile } from '../plugin/fixtures';
import {
  assertSameTake,
  DAMAGED,
  engineWith,
  FRAMES,
  INFO,
  otherBank,
  PHRASE,
  phraseOn,
  presetOf,
  RESAVED,
  SOUNDS,
} from './sounds';

const home = mkdtempSync(join(tmpdir(), 'foldline-hömé-'));
afterAll(() => rmSync(home, { recursive: true }));
const text = Buffer.from(presetOf('layers').bytes).toString();

function fileOf(bytes) {
  const path = join(home, 'sound.foldline');
  writeFileSync(path, bytes);
  return { path };
}

/** As a VST3 host finds it. */
function componentChunk(vstpreset) {
  const file = Buffer.from(vstpreset);
  expect(file.toString('latin1', 0, 40)).toBe('VST3\x01\0\0\x00466F6C646C696E659D3B4A71B25E08C6');
  const entry = file.indexOf('Comp', Number(file.readBigUInt64LE(40)));
  const [offset, size] = [4, 12].map((at) => Number(file.readBigUInt64LE(entry + at)));
  return file.subarray(offset, offset + size);
}

const LOADERS = {
  clap: (plugin, preset) => plugin.presets('load', fileOf(preset.bytes)).succeeded,
  vst3: (plugin, preset) => plugin.load(componentChunk(writeVstPreset(preset)), 1000),
};

function stateOf(plugin) {
  const engine = createEngine();
  expect(engine.loadState(plugin.save())).toBe(0);
  return engine;
}

function heard(plugin) {
  const { left, right } = plugin.run(FRAMES + plugin.latency, PHRASE);
  return { left: left.subarray(plugin.latency), right: right.subarray(plugin.latency) };
}

test.each(Object.keys(SOUNDS))('%s: CLAP, VST3 and the command line play the samples that were saved', (sound) => {
  const expected = phraseOn(engineWith(sound));
  put('sound.foldline', presetOf(sound).bytes);
  put('song.mid', midiFile([...PHRASE, { frame: FRAMES, midi: [0x80, 0, 0] }]));
  const takes = FORMATS.map((format) =>
    withPlugin(format, (plugin) => {
      plugin.activate().run(0, [{ sysex: otherBank() }]);
      expect(LOADERS[format](plugin, presetOf(sound))).toBe(true);
      return heard(plugin);
    }),
  );
  for (const take of [...takes, render('song.mid', '--load', 'sound.foldline')]) assertSameTake(take, expected);
});

test.each(FORMATS)('%s: the banks and the set-up stay, and the edit that it replaced is kept', (format) => {
  const project = createEngine();
  project.sysex(otherBank());
  project.setParam('settings.channel', 5);
  project.setParam('voice1.m3.depth', 11);
  withPlugin(format, (plugin) => {
    plugin.load(project.saveState());
    const keptCount = readKept(stateOf(plugin).image).length;
    expect(LOADERS[format](plugin, presetOf('layers'))).toBe(true);
    const after = stateOf(plugin);
    assertSameBytes(after.image.subarray(BANKS_AT, TUNING_AT), project.image.subarray(BANKS_AT, TUNING_AT));
    expect([plugin.get('settings.channel'), plugin.get('settings.transpose')]).toEqual([5, -2]);
    expect(playingPreset(after)).toEqual(INFO);
    expect(readKept(after.image)).toHaveLength(keptCount + 1);
  });
});

test('CLAP tells the host what was loaded, and that values have changed', () => {
  withPlugin('clap', (plugin) => {
    const file = fileOf(writeVstPreset(presetOf('voice')));
    expect(plugin.presets('load', file).said).toEqual([['loaded', '0', file.path, 'null']]);
    expect(plugin.idle().map(({ kind }) => kind)).toEqual(expect.arrayContaining(['rescanValues', 'dirty']));
  });
});

test('the plugin takes a preset that was saved again as the command line does', () => {
  const latin = (json) => Buffer.from(json.replace(INFO.name, 'Gl\xf6ck \x80'), 'latin1');
  for (const [way, resave] of Object.entries({ ...RESAVED, latin })) {
    withPlugin('clap', (plugin) => {
      expect(plugin.presets('load', fileOf(resave(text))).succeeded, way).toBe(true);
      expect(playingPreset(stateOf(plugin)), way).toEqual(way === 'latin' ? { ...INFO, name: 'Glöck €' } : INFO);
      assertSameSound(heard(plugin.activate()).left, phraseOn(engineWith('layers')).left, way);
    });
  }
});

test('a preset that cannot be loaded changes nothing, and CLAP gives the cause', () => {
  const deep = `{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
  const faults = [...Object.values(DAMAGED), [() => '', /empty/], [() => deep, /not a Foldline preset/]];
  withPlugin('clap', (plugin) => {
    const before = plugin.save();
    const refusal = (place) => {
      const { succeeded, said } = plugin.presets('load', place);
      expect([succeeded, said.length, said[0][0]]).toEqual([false, 1, 'error']);
      return said[0].slice(1).join(' ');
    };
    for (const [damage, cause] of faults) {
      expect(refusal(fileOf(damage(text)))).toMatch(cause);
      expect(plugin.load(Buffer.from(damage(text)))).toBe(false);
    }
    expect(refusal(fileOf(writeVstPreset(presetOf('voice')).subarray(0, -30)))).toMatch(/cut short/);
    expect(refusal({ path: join(home, 'absent') })).toMatch(/^2 .*No such file/);
    expect(refusal({ path: home })).toMatch(/directory/);
    expect(refusal({ key: 'ABSENT' })).toMatch(/no built-in preset/);
    expect(refusal({})).toMatch(/neither/);
    assertSameBytes(plugin.save(), before);
  });
});

test("a CLAP host finds the built-in presets and the user's, and loads them by what it found", () => {
  const driver = new Driver(undefined, { ...process.env, XDG_DATA_HOME: home });
  const scenario = (plugin) => {
    const { said } = plugin.presets('discover');
    expect(said.slice(0, 3)).toEqual([
      ['type', 'foldline'],
      ['location', '1', '1', 'null'],
      ['location', '2', '0', join(home, 'foldline', 'library')],
    ]);
    const found = said.filter(([what]) => what === 'preset');
    expect(found.map(([, name]) => name)).toEqual(builtInPresets(engineModule).map(({ info }) => info.name));
    expect(plugin.presets('load', { key: found[20][2] }).succeeded).toBe(true);
    const stored = play({ params: { 'part1.voice': 20 }, frames: FRAMES, events: PHRASE });
    assertSameSound(heard(plugin.activate()).left, stored.left);

    expect(plugin.presets('discover', fileOf(text)).said.slice(3)).toEqual([
      ['preset', INFO.name, 'null'],
      ['plugin', 'clap', 'org.foldline.foldline'],
      ['flags', '2'],
      ['creator', INFO.author],
      ...['instrument', INFO.category, ...INFO.tags].map((feature) => ['feature', feature]),
    ]);
    expect(plugin.presets('discover', fileOf(text.slice(0, 500)))).toMatchObject({ succeeded: false });
  };
  withPlugin('clap', scenario, { driver });
});

test('a .vstpreset that a host saved gives its playing sound as a preset', () => {
  const state = play({ format: 'vst3', state: engineWith('layers').saveState(), frames: 0 }).state;
  const file = Buffer.concat([writeVstPreset(presetOf('voice')).subarray(0, 48), state, Buffer.alloc(28)]);
  file.writeUInt32LE(48 + state.length, 40);
  file.write('List\x01\0\0\0Comp\x30', 48 + state.length, 'latin1');
  file.writeUInt32LE(state.length, file.length - 8);
  expect(readSounds(file, engineModule).notes).toEqual([expect.stringMatching(/Only its sound/)]);
  put('host.vstpreset', file);
  put('song.mid', midiFile([...PHRASE, { frame: FRAMES, midi: [0x80, 0, 0] }]));
  const { left } = render('song.mid', '--load', 'host.vstpreset');
  assertSameSound(left.subarray(0, FRAMES), phraseOn(engineWith('layers')).left);
});
