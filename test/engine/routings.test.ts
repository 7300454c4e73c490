// Every routing, against the formulas in support/reference-voice.ts.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { LINE_MODES, WAVES, voiceDump, voiceRecord } from '../support/dumps';
import { assertBelow, assertNear, range } from '../support/measure';
import { flooredModules } from '../support/reference-voice';
import { withPlugin } from '../../harness/plugin/plugin';
import { seeded } from '../../harness/seeded';
import { COMPARED_FRAMES, dump, errorFromReferenceDb, note, set, take, withVoice } from './rig';

const LIMIT_DB = -50;
const KEY = 43;
const ROUTINGS = range(0, 647).map((n) => ({
  lines: [1, 3, 9, 27].map((place) => LINE_MODES[Math.floor(n / place) % 3]),
  external: [false, ...[81, 162, 324].map((place) => Math.floor(n / place) % 2 === 1)],
}));

/** Exciters' depths are fitted points. All are low in a cascade, whose sound would else be mostly ultrasonic. */
function randomVoice(routing, random, offShare) {
  const floored = flooredModules(routing);
  const modules = range(0, 7).map((index) => {
    const line = index >> 1;
    const hidden = routing.external[line + 1] || (index % 2 === 0 && routing.lines[line] === 'phase');
    return {
      wave: WAVES[random(routing.external[line] && index % 2 === 1 ? 2 : 4)],
      depth: floored.includes(index) ? [9, 19, 29][random(3)] : hidden ? 50 + random(20) : 85 + random(15),
      detune: random(19 * 64) / 64 - 7,
      off: random(100) < 100 * offShare,
    };
  });
  return { ...routing, modules };
}

function checkAll(routings, offShare, options = {}) {
  const random = seeded(648);
  const errors = withPlugin('clap', (plugin) => {
    const { latency } = plugin.activate();
    plugin.run(0, [set(0, 'settings.phaseModulation', options.modulates ? 1 : 0)]);
    return routings.map((routing) => {
      const voice = randomVoice(routing, random, offShare);
      plugin.reset();
      const { left } = plugin.run(COMPARED_FRAMES + latency, [dump(0, voiceDump(voiceRecord(voice))), ...note(KEY)]);
      const error = errorFromReferenceDb(left.subarray(latency), voice, KEY, options);
      assertBelow(error, LIMIT_DB, `the error of ${JSON.stringify(voice)}`);
      return error;
    });
  });
  console.info(`the worst of ${errors.length}: ${Math.max(...errors).toFixed(1)} dB`);
}

test('all 648 routings, with every module on', () => {
  assert.equal(new Set(ROUTINGS.map((routing) => JSON.stringify(routing))).size, 648);
  checkAll(ROUTINGS, 0);
});

test('all 648 routings, with modules and exciters switched off at random', () => checkAll(ROUTINGS, 0.4));

test('true phase modulation, in every fifth routing', () => {
  checkAll(
    ROUTINGS.filter((_, index) => index % 5 === 0),
    0.1,
    { modulates: true },
  );
});

function assertFollowsFormulas(voice, key = KEY) {
  const { left } = take(withVoice(voice), 0.03, note(key));
  assertBelow(0.01, left.peak(), 'the threshold of sound');
  assertBelow(
    errorFromReferenceDb(left.samples, voice, key),
    LIMIT_DB,
    `the error of ${JSON.stringify(voice)} on key ${key}`,
  );
}

test('each wave as an oscillator, softening with pitch, and as a shaper at the floor and at full depth', () => {
  for (const wave of WAVES.slice(0, 6)) {
    for (const key of [40, 64, 88, 112]) assertFollowsFormulas({ modules: [{ wave }] }, key);
    for (const depth of [0, 49, 79, 99]) assertFollowsFormulas({ lines: ['phase'], modules: [{ depth }, { wave }] });
  }
});

test('the last module alone sounds through three switched-off lines, and RING sounds with its second module off', () => {
  const external = [false, true, true, true];
  assertFollowsFormulas({
    lines: ['phase'],
    external,
    modules: [{ off: true, detune: 7, wave: 'saw2' }, ...Array(6), {}],
  });
  assertFollowsFormulas({ lines: ['ring'], modules: [{}, { off: true, detune: 19 }] });
});

test('a module at x1/16 drives a shaper, since nothing between modules blocks low frequencies', () => {
  const modules = [
    { fixed: 'x1/16', detune: 30, depth: 59 },
    { off: true, fixed: 'x1/16' },
    { depth: 39, detune: 24 },
    {},
  ];
  assertFollowsFormulas({ lines: ['mix', 'phase'], external: [false, true], modules });
});

test("a shaper's own pitch does nothing", () => {
  const play = (shaper) =>
    take(withVoice({ lines: ['phase'], modules: [{ depth: 59 }, shaper] }), 0.1, note(60)).left.samples;
  assert.deepEqual(play({ detune: 7.5 }), play({}));
  assert.deepEqual(play({ detune: 40, fixed: 'x1' }), play({}));
});

test("NOISE2 holds its module's pitch at half level", () => {
  assertNear(take(withVoice({ modules: [{ wave: 'noise2' }] }), 1, note(69)).left.db(69, 0.1, 1), -6.02, 0.3);
});

test('the comparison notices a wrong line mode, and a floor that is missing', () => {
  const voice = { lines: ['phase'], modules: [{ off: true }, {}] };
  const { samples } = take(withVoice(voice), 0.03, note(KEY)).left;
  assertBelow(-20, errorFromReferenceDb(samples, { ...voice, lines: ['mix'] }, KEY));
  assertBelow(-20, errorFromReferenceDb(samples, voice, KEY, { brightness: 0 }));
});
