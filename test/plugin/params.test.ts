import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { ParamFlag } from '../../dsp/protocol';
import { FORMATS, noteEvents, paramCatalog, paramId, play, withPlugin } from '../../harness/plugin/plugin';
import { assertKey, assertNear, BANK, decibels, peak, rms, SINE, sineVoice, voiceDump } from './fixtures';

const { params } = paramCatalog();
const KEY_BY_ID = new Map(params.map(({ id, key }) => [id, key]));

function kinds(reports) {
  return [...new Set(reports.map(({ kind }) => kind))].sort();
}

for (const format of FORMATS) {
  describe(`${format} parameters`, () => {
    test('the host sees each one with its ID, name, group, range and default', () =>
      withPlugin(format, (plugin) => {
        const infos = plugin.paramInfos();
        assert.equal(new Set(infos.map(({ id }) => id)).size, infos.length);
        const shown = infos.filter(({ hidden }) => !hidden);
        assert.equal(new Set(shown.map(({ name }) => name)).size, params.length);
        assert.deepEqual(
          shown,
          params.map(({ id, name, group, min, max, defaultValue, flags }) => ({
            id,
            name,
            group,
            min,
            max,
            defaultValue,
            stepped: (flags & ParamFlag.Stepped) !== 0,
            list: (flags & ParamFlag.List) !== 0,
            automatable: true,
            hidden: false,
          })),
        );
        assert(shown.every(({ group }) => group !== ''));
        assert.deepEqual(
          shown.slice(0, 4).map(({ id, name, defaultValue }) => [id, name, defaultValue]),
          [
            [0, 'VOLUME', 0],
            [1, 'BRIGHTNESS', 0],
            [2, 'ATTACK', 0],
            [3, 'RELEASE', 0],
          ],
        );
        assert.deepEqual(
          Object.values(plugin.values()),
          params.map(({ defaultValue }) => defaultValue),
        );
      }));

    test('every text leads back to its value', () =>
      withPlugin(format, (plugin) => {
        for (const { key, min, max, flags } of params) {
          for (const value of new Set([min, Math.round((2 * min + max) / 3), max])) {
            const text = plugin.text(key, value);
            assertNear(plugin.parse(key, text), value, flags & ParamFlag.Stepped ? 0 : 1e-9, `${key} from "${text}"`);
          }
        }
        assert.equal(plugin.text('volume', -6), '-6.0 dB');
        assert.equal(plugin.text('voice1.lineA.mode', 2), 'PHASE');
        for (const text of ['', 'loud', 'é♪𝄞']) assert(Number.isNaN(plugin.parse('volume', text)), text);
      }));

    test('every step of a range arrives as itself', () =>
      withPlugin(format, (plugin) => {
        plugin.activate();
        for (const key of ['voice1.m1.depth', 'settings.tune', 'voice1.octave', 'voice1.m1.on']) {
          const { min, max } = paramCatalog().param(key);
          for (let value = min; value <= max; value++) {
            plugin.run(1, [{ param: key, value, single: format === 'vst3' }]);
            assert.equal(plugin.get(key), value);
          }
        }
      }));

    test('values out of range are limited, and NaN and unknown IDs are ignored', () => {
      const events = [
        { param: 'volume', value: 1e9 },
        { param: 'brightness', value: NaN },
        { param: 987654, value: 1 },
      ];
      const take = play({ format, frames: 64, events });
      assert.deepEqual([take.params.volume, take.params.brightness], [12, 0]);
    });

    test('what the host sets is not echoed', () =>
      withPlugin(format, (plugin) => {
        plugin.activate();
        const { reports } = plugin.run(512, [
          { param: 'volume', value: -7.3 },
          { frame: 9, param: 'voice1.m3.depth', value: 12 },
        ]);
        assert.deepEqual([...reports, ...plugin.idle()], []);
        assert.equal(plugin.get('voice1.m3.depth'), 12);
      }));

    for (const [cause, event] of [
      ['a dump', { sysex: voiceDump(sineVoice(19)) }],
      ['a program change', { midi: [0xc0, 19] }],
      ['a selector', { param: 'part1.voice', value: 19 }],
    ]) {
      test(`the host is told all that ${cause} moves, and not as an edit`, () =>
        withPlugin(format, (plugin) => {
          plugin.activate().run(64, [{ sysex: BANK }, { frame: 1, param: 'voice1.totalLevel', value: 50 }]);
          plugin.idle();
          const known = { ...plugin.values(), ...(event.param && { [event.param]: event.value }) };
          const { reports } = plugin.run(512, [event]);
          assert.deepEqual(kinds(reports), ['param']);
          for (const { id, value } of reports) known[KEY_BY_ID.get(id)] = value;
          assert.deepEqual(known, plugin.values());
          assert.deepEqual(
            [known['voice1.m1.detune.octave'], known['voice1.m1.detune.note'], known['voice1.totalLevel']],
            [1, 7, 99],
          );
          // The edit that a dump replaces is kept in the state, and no parameter tells the host of that.
          const allowed = event.sysex ? ['rescanValues', 'rescanTexts', 'dirty'] : ['rescanValues'];
          assert(plugin.idle().every(({ kind }) => allowed.includes(kind)));
        }));
    }

    test('a bank renames the programs and marks the project as changed', () =>
      withPlugin(format, (plugin) => {
        plugin.activate().run(64, [{ sysex: BANK }]);
        const told = kinds(plugin.idle());
        assert(
          told.includes('dirty') && told.includes(format === 'clap' ? 'rescanTexts' : 'rescanValues'),
          String(told),
        );
        assert.equal(plugin.text('part1.voice', 10), 'B-3 SINE 10');
        assert.deepEqual(plugin.idle(), []);
      }));

    test('among simultaneous changes the selector goes first', () => {
      const events = [
        { param: 'voice1.octave', value: 1 },
        { param: 'part1.voice', value: 3 },
        ...noteEvents(60, 0, 9000),
      ];
      assertKey(play({ format, sysex: BANK, frames: 9000, events }).left.subarray(2000), 60 + 3 + 12);
    });

    test('a send key acts once and falls back', () => {
      const take = play({ format, sysex: SINE, frames: 2048, events: [{ frame: 700, param: 'send.voice', value: 1 }] });
      assert.deepEqual(take.sysex, [SINE]);
      assert.equal(take.params['send.voice'], 0);
      assert(
        take.reports.some(({ kind, id, value }) => kind === 'param' && id === paramId('send.voice') && value === 0),
      );
    });

    test('a level that jumps under a held note has no steps', () => {
      for (const [param, values] of [
        ['volume', [0, -20]],
        ['voice1.m1.depth', [99, 70]],
        ['voice1.totalLevel', [99, 70]],
      ]) {
        const moves = Array.from({ length: 9 }, (_, step) => ({
          frame: 4000 + 2111 * step,
          param,
          value: values[(step + 1) % 2],
        }));
        const { left } = play({ format, sysex: SINE, frames: 26000, events: [...noteEvents(45, 0, 26000), ...moves] });
        const steepest = (samples) => peak(samples.subarray(1).map((sample, at) => sample - samples[at]));
        assert(decibels(rms(left.subarray(24000)) / rms(left.subarray(2000, 4000))) < -3, `${param} had no effect`);
        assert(steepest(left.subarray(4000)) < 1.5 * steepest(left.subarray(2000, 4000)), `${param} steps`);
      }
    });
  });
}
