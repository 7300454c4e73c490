// Random playing through a built plugin, scene by scene, keeping no audio.
import assert from 'node:assert/strict';
import { peak, RATE } from '../plugin/fixtures';
import { RandomPlayer } from './random-player';

const SCENE_SECONDS = 5;
const LONGEST_RELEASE_SECONDS = 300;
/** +24 dBFS, which is 12 dB over full scale with the volume at its top. */
const CEILING = 16;

export class LongPlaying {
  readonly player;
  readonly figures = { peak: 0, scenes: 0, heardScenes: 0, loads: 0, sentMessages: 0, longestReleaseSeconds: 0 };
  private readonly states;

  constructor(
    private readonly plugin,
    seed,
  ) {
    this.player = new RandomPlayer(seed, RATE);
    this.states = [plugin.save()];
    plugin.activate({ sampleRate: RATE, blockSize: [512, 64, 1024, 333, 1, 2048] });
  }

  play(minutes) {
    const { plugin, player, states, figures } = this;
    for (let scene = 0; scene < (60 * minutes) / SCENE_SECONDS; scene++) {
      const level = this.run(SCENE_SECONDS, player.scene(SCENE_SECONDS * RATE));
      figures.scenes++;
      if (level > 0.001) figures.heardScenes++;
      if (player.random(4) === 0) states[player.random(Math.min(states.length + 1, 8))] = plugin.save();
      if (player.random(6) === 0) {
        assert(plugin.load(player.pick(states)));
        figures.loads++;
      }
    }
  }

  /** Lifts the keys and pedals, and fails unless the sound then dies away to exact zeros for a whole second. */
  endInSilence() {
    let seconds = 0;
    for (let events = this.player.ending(); this.run(1, events) > 0; events = [])
      assert(++seconds < LONGEST_RELEASE_SECONDS, `something hangs after scene ${this.figures.scenes}`);
    this.figures.longestReleaseSeconds = Math.max(this.figures.longestReleaseSeconds, seconds);
  }

  private run(seconds, events) {
    const { left, right, sysex } = this.plugin.run(seconds * RATE, events);
    this.plugin.idle();
    // One NaN makes the peak NaN.
    const level = Math.max(peak(left), peak(right));
    assert(level < CEILING, `a peak of ${level} in scene ${this.figures.scenes}`);
    this.figures.peak = Math.max(this.figures.peak, level);
    this.figures.sentMessages += sysex.length;
    return level;
  }
}
