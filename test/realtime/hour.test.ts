// An hour of seeded random playing, with the watcher on.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { assertBelow } from '../support/measure';
import { memoryKbOf } from '../../harness/processes';
import { LongPlaying } from './long-playing';
import { withWatchedPlugin } from './watch';

const SET_MINUTES = 5;
const ALLOWED_GROWTH_KB = 128;

for (const [format, minutes, seed] of [
  ['clap', 60, 1],
  ['vst3', 15, 2],
] as const) {
  test(`${format}: ${minutes} minutes of random playing stay bounded, end in silence and take no more memory`, () =>
    withWatchedPlugin(format, (plugin, watch, driver) => {
      const playing = new LongPlaying(plugin, seed);
      const sizesKb = [];
      // Later notes would steal one that hangs, so every set must end in silence.
      for (let set = 0; set < minutes / SET_MINUTES; set++) {
        playing.play(SET_MINUTES);
        playing.endInSilence();
        // The image of the last load is freed by the next call on the main thread.
        plugin.save();
        // The host frees its copy of that state only after replying. A short reply shows that it has done so.
        plugin.idle();
        sizesKb.push(memoryKbOf(driver.pid, 'RssAnon'));
      }
      console.info(JSON.stringify({ ...playing.figures, ...playing.player.counts, sizesKb }));
      assert(playing.figures.heardScenes > 0.5 * playing.figures.scenes);
      // The first set touches the last pages that the host and the main thread's instance use.
      assertBelow(Math.max(...sizesKb) - sizesKb[0], ALLOWED_GROWTH_KB, 'the growth in kB');
    }));
}
