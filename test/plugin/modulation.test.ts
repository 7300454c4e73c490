// A host's modulation of parameters: heard, and never saved or reported.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { FORMATS, noteEvents, paramId, play, withPlugin } from '../../harness/plugin/plugin';
import { Sound } from '../support/measure';
import { assertNear, assertSameBytes, assertSameSound, peak, RATE, SINE } from './fixtures';

const NOTE = noteEvents(60, 6000, 9000);
const BOARD = { 'patchboard.on': 1 };

test('an amount sounds like the edit, and leaves values, state and reports alone', () => {
  for (const [key, value, amount, more] of [
    ['volume', -6, -12],
    ['brightness', 20, -70],
    ['brightness', 80, 150],
    ['attack', 0, 60],
    ['release', 10, 40],
    ['voice1.totalLevel', 90, -20.3],
    ['voice1.vibrato.depth', 10, 50],
    ['part1.level', 90, -30, { 'settings.mode': 1, 'operation.layout': 1 }],
    ['area1.level', 90, -30, { 'settings.mode': 3 }],
    ['patchboard.filter.frequency', 7, -3.5, BOARD],
  ]) {
    const take = (base, events = []) =>
      play({ params: { ...more, [key]: base }, frames: 12000, events: [...events, ...NOTE] });
    const [plain, edited] = [take(value), take(value + amount)];
    const modulated = take(value, [{ modulate: key, amount }]);
    assert.notDeepEqual(edited.left, plain.left, key);
    const error = peak(modulated.left.map((sample, at) => sample - edited.left[at]));
    assert(error < 1e-5, `${key} is off by ${error}`);
    assertSameBytes(modulated.state, plain.state, key);
    assert.equal(modulated.params[key], value);
    assert.deepEqual(modulated.reports, plain.reports);
  }
});

test('an amount moves a held note, adds to later automation, and ends with 0', () => {
  for (const [key, base, amount] of [
    ['volume', -6, -10],
    ['voice1.m1.depth', 75, -20],
  ]) {
    const events = [
      { midi: [0x90, 69, 100] },
      { frame: 12000, modulate: key, amount },
      { frame: 24000, param: key, value: base - amount },
      { frame: 36000, modulate: key, amount: 0 },
    ];
    const sound = new Sound(play({ sysex: SINE, params: { [key]: base }, frames: RATE, events }).left, RATE);
    const [plain, lowered, balanced, raised] = [0, 1, 2, 3].map((at) => sound.db(69, at / 4 + 0.12, at / 4 + 0.24));
    assert(lowered < plain - 3 && raised > plain + 3, `${key}: ${[lowered, plain, raised]}`);
    assertNear(balanced, plain, 0.05, key);
  }
});

test('it is in no dump, does not mark the project, and ends with a new activation', () =>
  withPlugin('clap', (plugin) => {
    const before = plugin.activate().run(12000, [{ sysex: SINE }, ...NOTE]).left;
    plugin.idle();
    const events = [
      { modulate: 'voice1.totalLevel', amount: -50 },
      { frame: 100, param: 'send.voice', value: 1 },
    ];
    assert.deepEqual(plugin.run(512, events).sysex, [SINE]);
    assert.deepEqual(plugin.idle(), []);
    plugin.deactivate();
    assertSameSound(plugin.activate().run(12000, NOTE).left, before);
  }));

test('CLAP hosts are told what can be modulated, and the rest is ignored', () => {
  const rows = withPlugin('clap', (plugin) => plugin.list('modulatable'));
  const perNote = rows.filter(({ numbers }) => numbers[1]).map(({ text }) => text);
  assert.deepEqual(perNote, ['VOLUME', 'BRIGHTNESS', 'ATTACK', 'RELEASE']);
  const isListed = (key) => rows.some(({ numbers }) => numbers[0] === paramId(key));
  assert(['voice4.m8.depth', 'area8.level', 'patchboard.reverb.mix'].every(isListed));
  const others = ['part1.voice', 'voice1.m1.wave', 'settings.transpose', 'send.voice'];
  assert(!others.some(isListed));
  const events = [
    ...others.map((key) => ({ modulate: key, amount: 1 })),
    { modulate: 'volume', amount: NaN },
    { frame: 6100, modulate: 'voice1.totalLevel', amount: -50, note: { key: 60 } },
  ];
  assertSameSound(play({ frames: 9000, events: [...events, ...NOTE] }).left, play({ frames: 9000, events: NOTE }).left);
});

for (const format of FORMATS) {
  describe(`${format} modulation of one note`, () => {
    const held = (key, noteId, from = 0, to = 6000) => [
      { frame: from, noteOn: { key, noteId } },
      { frame: to, noteOff: { key, noteId, channel: 0 } },
    ];

    test('each macro acts on that note as if it were set for it alone', () => {
      for (const [key, amount] of Object.entries({ volume: -18, brightness: -50, attack: 50, release: 50 })) {
        const take = (events, params = {}) => play({ format, params, frames: 12000, events }).left;
        const both = take([...held(60, 1), ...held(67, 2), { modulate: key, amount, note: { noteId: 1 } }]);
        const [own, other] = [take(held(60, 1), { [key]: amount }), take(held(67, 2))];
        assert.notDeepEqual(own, take(held(60, 1)));
        const error = peak(both.map((sample, at) => sample - own[at] - other[at]));
        assert(error < 1e-5, `${key} is off by ${error}`);
      }
    });

    test('a legato note does not inherit it', () => {
      const level = (...events) => {
        const notes = [...held(60, 1, 0, 7000), ...held(67, 2, 6000, 20000)];
        const take = play({
          format,
          sysex: SINE,
          params: { 'part1.solo': 1 },
          frames: 16000,
          events: [...notes, ...events],
        });
        return new Sound(take.left.subarray(10000), RATE).db(67);
      };
      assertNear(level({ modulate: 'volume', amount: -18, note: { noteId: 1 } }), level(), 0.05);
    });
  });
}

test("a note's own amount takes the place of the one for all notes", () => {
  const notes = [{ noteOn: { key: 60, noteId: 1 } }, { noteOn: { key: 79, noteId: 2 } }];
  const hear = (...events) =>
    new Sound(play({ sysex: SINE, frames: 16000, events: [...notes, ...events] }).left.subarray(8000), RATE);
  const plain = hear();
  const sound = hear(
    { modulate: 'volume', amount: -3, note: { key: 60 } },
    { frame: 99, modulate: 'volume', amount: -9 },
  );
  assertNear(sound.db(60) - plain.db(60), -3, 0.05);
  assertNear(sound.db(79) - plain.db(79), -9, 0.05);
});
