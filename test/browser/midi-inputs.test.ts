// Inputs that go away while they hold something.
import { test } from 'vitest';
import { SINE } from '../midi/support';
import { hear, midiIn, plugMidi, untilSilent, useBrowser } from '../support/browser';
import { unplugMidi } from '../support/browser-midi';
import { Sound, assertBelow, assertNear } from '../support/measure';
import { button } from './library-page';

const withEditor = useBrowser();

test('an input that is unplugged or no longer chosen lets go of its keys, pedals and wheels, and only of its own', () =>
  withEditor(
    async (page) => {
      await button(page, 'MIDI').click();
      await midiIn(page, [SINE.sysex]);
      await plugMidi(page, 'Pads');
      // prettier-ignore
      await midiIn(page, [
        [0x91, 60, 127], [0xb1, 66, 127], [0xb1, 64, 127], [0x91, 64, 127], [0x81, 64, 0],
        [0x90, 67, 127], [0x90, 67, 127], [0x90, 72, 127], [0xe0, 0, 0], [0xb2, 11, 0],
      ], 'Pads');
      await midiIn(page, [[0x90, 72, 127]]);
      await hear(page);
      await unplugMidi(page, 'Pads');
      await midiIn(page, [[0x92, 84, 127]]);
      const unplugged = await page.evaluate(() => window.audioTap.context.currentTime);
      await page.waitForFunction((from) => window.audioTap.context.currentTime > from + 1, unplugged);

      const { samples, sampleRate } = await hear(page);
      const sound = new Sound(samples, sampleRate);
      for (const key of [72, 84]) assertNear(sound.db(key, 0, 0.3), 0, 0.1, `the level of ${key}`);
      for (const key of [60, 64, 65, 67]) assertBelow(sound.db(key, 0, 0.3), -60, `the level of ${key}`);

      await page.getByRole('combobox', { name: 'Input' }).selectOption({ label: 'Loop' });
      await untilSilent(page);
    },
    { midi: { permission: 'granted' } },
  ));
