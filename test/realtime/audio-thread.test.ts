// The built plugins do not allocate, lock or call the system on the audio thread. Each test has a new host process, and
// fails on anything that the watcher logs. The assertions here show that the work was really done.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { Expression, ParamFlag } from '../../dsp/protocol';
import { STARTING_BOARDS } from '../../lib/patchboard/boards';
import { assertKey, BANK, peak, RATE, SINE } from '../plugin/fixtures';
import { message } from '../support/dumps';
import { range } from '../support/measure';
import { FORMATS, noteEvents, paramCatalog, play } from '../../harness/plugin/plugin';
import { boardEvents } from './boards';
import { order, standInPath, TRAPS } from './stand-in';
import { withWatchedPlugin } from './watch';

const { params } = paramCatalog();
const NOTE = noteEvents(60, 0, 4000);
const assertHeard = ({ left }) => assert(peak(left) > 0.001);
const assertPlays = (plugin, key) => assertKey(plugin.run(4500, NOTE).left.subarray(1500, 4000), key);

for (const format of FORMATS) {
  describe(`${format} is real-time safe`, () => {
    const watched = (name, scenario, path?) => test(name, () => withWatchedPlugin(format, scenario, path));

    watched('in the very first block of a new thread, with everything in it', (plugin) => {
      plugin.load(plugin.save());
      plugin.activate({ blockSize: 4096 });
      plugin.start(4096, [{ sysex: BANK }, { midi: [0xc0, 3] }, ...boardEvents('Spring'), ...NOTE]);
      const block = plugin.join();
      assertHeard(block);
      assert.equal(block.sysex.length, 1);
    });

    watched('with more notes than it has, and every channel message', (plugin) => {
      plugin.activate({ blockSize: [1, 7, 64, 4096] });
      plugin.run(1, [
        { param: 'settings.polyphony', value: 64 },
        { param: 'settings.mpe.on', value: 1 },
      ]);
      const keys = range(0, 4999).flatMap((n) => [
        { frame: n, noteOn: { key: n % 128, channel: n % 16, noteId: n } },
        { frame: n + 100, noteOff: { key: n % 128, channel: n % 16, noteId: n } },
      ]);
      assertHeard(plugin.run(6000, keys));
      const messages = range(0xa0, 0xef).flatMap((status) =>
        range(0, status >> 4 === 0xb ? 127 : 0).map((data) => ({ frame: status, midi: [status, data, 100] })),
      );
      plugin.run(1000, messages);
      if (format === 'clap') {
        const expressions = range(Expression.Volume, Expression.Pressure).map((expression) => ({
          expression,
          note: {},
          value: 0.5,
        }));
        plugin.run(500, [NOTE[0], ...expressions, { frame: 400, choke: {} }]);
      }
      assertHeard(plugin.run(6000, [NOTE[0], { frame: 3000, transport: 'stop' }]));
    });

    watched('with dumps coming in whole, in pieces and damaged', (plugin) => {
      plugin.activate().run(512, [{ sysex: SINE }]);
      const pieces = range(0, BANK.length, 500).map((at) => ({ frame: at / 10, sysex: BANK.subarray(at, at + 500) }));
      plugin.run(6000, pieces);
      plugin.run(512, [{ sysex: BANK.with(2000, 0x0f - BANK[2000]) }, { sysex: new Uint8Array(300_000).fill(1) }]);
      plugin.run(512, [{ sysex: BANK }, { frame: 1, midi: [0xc0, 5] }]);
      assertPlays(plugin, 65);
    });

    watched('with every kind of dump going out', (plugin) => {
      const sends = params.filter(({ key }) => key.startsWith('send.')).map(({ key }) => ({ param: key, value: 1 }));
      const { sysex } = plugin.activate().run(4096, sends);
      assert(sysex.length >= sends.length);
      assert(sysex.some(({ length }) => length > 55_000));
    });

    watched('with every parameter automated, in blocks, without frames and in a flush', (plugin) => {
      plugin.activate().run(512, [NOTE[0]]);
      const settable = params.filter(({ flags }) => !(flags & ParamFlag.Trigger));
      const all = (end, frameOf) =>
        settable.map((param, n) => ({ frame: frameOf(n), param: param.id, value: param[end] }));
      plugin.run(
        4096,
        all('max', (n) => n),
      );
      plugin.run(
        512,
        all('min', () => 0),
      );
      assert.equal(plugin.get('brightness'), -100);
      plugin.run(
        0,
        all('defaultValue', () => 0),
      );
      plugin.run(
        4096,
        range(0, 4095).map((frame) => ({ frame, param: 'brightness', value: frame / 50 })),
      );
      assert(plugin.get('brightness') > 81);
      plugin.set({ attack: 10, 'part1.voice': 3 });
    });

    watched('with every program in every mode and quality', (plugin) => {
      plugin.activate();
      for (const mode of range(0, 3)) {
        const programs = range(0, 127).flatMap((program) => [
          { frame: 200 * program + 1, midi: [0xc0, program] },
          ...noteEvents(60, 200 * program + 2, 200 * program + 150),
        ]);
        const quality = { param: 'settings.quality', value: mode % 3 };
        assertHeard(plugin.run(128 * 200, [{ sysex: message([0x50, mode]) }, quality, ...programs]));
        assert.equal(plugin.get('settings.mode'), mode);
      }
    });

    watched('with every starting board', (plugin) => {
      plugin.activate();
      for (const { name } of STARTING_BOARDS) assertHeard(plugin.run(RATE / 4, [...boardEvents(name), ...NOTE]));
    });

    watched('with states loaded, saved and read while it plays, resets and changes of rate', (plugin) => {
      const states = [3, 7].map((voice) => play({ sysex: BANK, params: { 'part1.voice': voice }, frames: 0 }).state);
      plugin.activate({ sampleRate: 96000, blockSize: 32, offline: true });
      for (let loads = 0; loads < 40; plugin.join()) {
        plugin.start(RATE, NOTE);
        do {
          assert(plugin.load(states[loads++ % 2]));
          plugin.save();
          plugin.text('part1.voice');
          plugin.idle();
        } while (plugin.running);
      }
      plugin.deactivate();
      plugin.activate().load(states[0]);
      plugin.reset();
      assertPlays(plugin, 63);
      plugin.load(states[1]);
      assertPlays(plugin, 67);
    });

    watched(
      'through every kind of trap',
      (plugin) => {
        plugin.activate().run(64, [{ sysex: SINE }]);
        for (const trap of TRAPS) {
          const happened = order(plugin, trap, 'noteOn');
          plugin.start(64, [{ noteOn: { key: 60 } }]);
          plugin.join();
          assert.equal(happened(), 1);
        }
        assertPlays(plugin, 60);
      },
      standInPath(format),
    );
  });
}
