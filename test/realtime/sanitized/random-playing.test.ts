// A short stretch of what ../hour.test.ts plays, for the sanitized builds.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { FORMATS, withPlugin } from '../../../harness/plugin/plugin';
import { LongPlaying } from '../long-playing';

for (const format of FORMATS) {
  test(`${format}: two minutes of random playing end in silence`, () =>
    withPlugin(format, (plugin) => {
      const playing = new LongPlaying(plugin, 3);
      playing.play(2);
      playing.endInSilence();
      assert(playing.figures.heardScenes > 0 && playing.figures.loads > 0);
    }));
}
