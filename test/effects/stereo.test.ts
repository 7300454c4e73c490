import assert from 'node:assert/strict';
import { test } from 'vitest';
import { boardValues, STARTING_BOARDS } from '../../lib/patchboard/boards';
import { control, note, set, take } from '../engine/rig';
import { assertBelow, assertNear, range } from '../support/measure';
import { engine, hear, midAndSide, parsed, powerDb, widthDb } from './support';

const SPLIT = parsed({ 'settings.mode': 'COMBINATION', 'operation.layout': '1/3' });

/** -1 to 1, by the law of constant power. */
function placeOf({ left, right }, key, from = 0.1, to = 0.3) {
  const [l, r] = [left, right].map((side) => 10 ** (side.db(key, from, to) / 20));
  return { place: (4 * Math.atan2(r, l)) / Math.PI - 1, db: 10 * Math.log10(l * l + r * r) };
}

test('pan moves a part or area from its own output to anywhere, at constant power', () => {
  for (const [params, player, key, home] of [
    [{}, 'part1', 72, 0],
    [SPLIT, 'part1', 48, -1],
    [SPLIT, 'part3', 84, 1],
    [parsed({ 'settings.mode': 'MULTI CHANNEL' }), 'area1', 72, -1],
  ] as const) {
    const heard = (pan) => placeOf(take({ params: { ...params, [`stereo.${player}.pan`]: pan } }, 0.3, note(key)), key);
    for (const pan of [-100, -50, 0, 25, 50, 100]) {
      const { place, db } = heard(pan);
      assertNear(place, home + ((Math.sign(pan) - home) * Math.abs(pan)) / 100, 1e-3, `${player} at ${pan}`);
      assertNear(db, heard(0).db, 0.01, `the level of ${player} at ${pan}`);
    }
  }
});

test('a held note follows its own pan and no other, and CC 10 moves it on from there', () => {
  const events = [
    note(72),
    set(0.1, 'stereo.part2.pan', 100),
    set(0.4, 'stereo.part1.pan', -60),
    control(0.8, 10, 127),
  ];
  const sound = hear({}, 1.2, events);
  [0, -0.6, 1].forEach((place, i) => assertNear(placeOf(sound, 72, 0.4 * i + 0.2, 0.4 * i + 0.4).place, place, 1e-3));
});

test('width scales the sides and keeps the middle', () => {
  const split = (width) => take({ params: { ...SPLIT, 'stereo.width': width } }, 0.3, note(48), note(84));
  const mono = split(0);
  assert.deepEqual(mono.left, mono.right);
  for (const width of [50, 200])
    assertNear(widthDb(split(width)) - widthDb(split(100)), 20 * Math.log10(width / 100), 0.01);
});

test('the sound level is a gain in decibels', () => {
  assertNear(hear({ 'stereo.level': -7.5 }, 0.3, note(72)).left.db(72, 0.1, 0.3), -7.5, 0.05);
});

test('spread places notes by turn, by key or by chance', () => {
  const keys = range(60, 90, 2);
  const places = (spreadBy, spread = 100) => {
    const sound = hear(
      { 'stereo.spread': spread, 'stereo.spreadBy': spreadBy },
      1,
      keys.map((key) => note(key)),
    );
    return keys.map((key) => placeOf(sound, key, 0.1, 1).place);
  };
  places('TURN', 50).forEach((place, i) => assertNear(place, [-0.5, 0.5, -0.2, 0.2][i % 4], 0.01, `note ${i}`));
  places('KEY').forEach((place, i) => assertNear(place, (keys[i] - 60) / 30, 0.01, `key ${keys[i]}`));
  const scattered = places('CHANCE');
  assert(Math.min(...scattered) < -0.6 && Math.max(...scattered) > 0.6, `${scattered}`);
  assertNear(scattered.reduce((a, b) => a + b) / keys.length, 0, 0.3, 'the mean');
});

/** It is the board's own, and louder than these sines. */
const MUTED_SUB = { 'patchboard.osc2.pulseLevel': 0 };

test.each(STARTING_BOARDS)('the board $name keeps the width of a split, and is the same in mono', (board) => {
  const through = (changes) =>
    take({ params: { ...SPLIT, ...boardValues(engine, board), ...MUTED_SUB, ...changes } }, 1, note(55), note(66));
  const [wide, narrow] = [{}, { 'patchboard.stereo': 0 }].map(through);
  // The board's own sources and the spring's echoes stay in the middle.
  assertNear(widthDb(wide), -3, 4, 'side against middle');
  const [kept, plain] = [wide, narrow].map((sound) => midAndSide(sound).mid);
  assertBelow(powerDb(kept.map((x, i) => x - plain[i])) - powerDb(plain), -100, 'the change in mono');
});

test("the board's stereo switch fades", () => {
  const params = { ...SPLIT, ...boardValues(engine, STARTING_BOARDS[0]) };
  const sound = take(
    { params },
    1,
    note(48),
    [0, 1].map((value) => set(0.4 + 0.3 * value, 'patchboard.stereo', value)),
  );
  assertBelow(widthDb(sound, 0.5, 0.7), -100);
  assertNear(widthDb(sound, 0.8, 1), 0, 1);
  assertBelow(sound.left.clickDb(0.3, 1), -50);
});
