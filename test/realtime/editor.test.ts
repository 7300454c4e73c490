// The real window sends every kind of request while another thread plays. The watcher checks that thread, or else, in a
// sanitized build, the sanitizer checks them all.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Transmission } from '../../dsp/protocol';
import * as commands from '../../lib/engine/commands';
import { BANK, RATE } from '../plugin/fixtures';
import { FORMATS, paramCatalog } from '../../harness/plugin/plugin';
import { TimerSource } from '../../harness/plugin/plugin-session';
import { until } from '../../harness/window/desktop';
import { useStudio } from '../window/use-studio';
import { Watch } from './watch';

const withStudio = useStudio();
const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const command = (bytes) => ({ msg: 'SAMFUI', msgTag: 2, ctrlTag: -1, data: base64(bytes) });
const midi = (statusByte, dataByte1, dataByte2) => ({ msg: 'SMMFUI', statusByte, dataByte1, dataByte2 });
const edit = (key, value) => ({ msg: 'SPVFUI', paramIdx: paramCatalog().param(key).index, value });

const REQUESTS = [
  { msg: 'SSMFUI', data: base64(BANK) },
  command(commands.selectOperationCommand(2)),
  command(commands.selectVoiceCommand(0, 5)),
  command(commands.writeImageCommand([{ offset: 0, bytes: new Uint8Array(4) }])),
  command(commands.soloModuleCommand(0, 0)),
  command(commands.compareCommand(true)),
  command(commands.sendCommand(Transmission.Voice)),
  command(commands.panicCommand()),
  midi(0xc0, 9, 0),
  midi(0x90, 60, 100),
  edit('voice1.m1.depth', 0.9),
  edit('patchboard.filter.frequency', 0.3),
];

// Without a timer from the host, the editor brings a third thread.
for (const format of FORMATS) {
  test(`${format}: the editor's requests reach a playing audio thread safely`, () => {
    const watch = process.env.FOLDLINE_SANITIZED ? undefined : new Watch();
    return withStudio(format, { env: watch?.env, processes: false }, async (studio) => {
      const { plugin } = studio;
      const page = await studio.open({ timers: TimerSource.None });
      let sentVoices = 0;
      for (let round = 1; round <= 5; round++) {
        await page.evaluate(
          `${JSON.stringify([...REQUESTS, edit('attack', round / 10)])}.forEach((m) => IPlugSendMsg(m))`,
        );
        await until('the requests to be played', async () => {
          const arrived = Math.round(plugin.get('attack')) === 20 * round - 100;
          plugin.start(5 * RATE, [{ midi: [0x90, 61, 100] }]);
          await until('the blocks to end', () => (plugin.idle(), !plugin.running));
          sentVoices += plugin.join().sysex.filter(({ length }) => length === 681).length;
          return arrived;
        });
      }
      assert.equal(sentVoices, 5);
      studio.processes = true;
      await page.until(`document.querySelector('[data-key="61"].down')`);
      plugin.editor('destroy');
      plugin.run(512);
      watch?.assertClean(studio.driver);
    });
  });
}
