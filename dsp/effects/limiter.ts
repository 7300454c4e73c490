// A peak limiter with a soft knee, after D. Giannoulis, M. Massberg and J. Reiss, "Digital Dynamic Range Compressor
// Design" (JAES, 2012). It cannot look ahead, so it rounds off the first peak and is ready for those that follow.
import { BLOCK_FRAMES, clock } from '../base/clock';
import { greater } from '../base/fast-math';
import { LIMITER } from '../fields/effect-fields';
import { bend } from '../patchboard/quads';
import { BLOCK_BYTES, Glide, stereoPeak } from './blocks';
import { heard } from './effect';

/** It starts to act 4 dB under the ceiling. */
const KNEE_SHARE: f32 = 0.63;
/** Longer than half a cycle of the lowest note, so that the gain does not follow the waveform. */
const HOLD_SECONDS = 0.025;
const RELEASE_SECONDS = 0.15;
/** A peak this near to the held one starts the hold anew. */
const NEAR_SHARE: f32 = 0.97;

export class Limiter {
  private presence: Glide = new Glide();
  private ceiling: Glide = new Glide();
  private level: f32 = 0;
  private heldFrames: i32 = 0;

  followRecord(silent: bool): void {
    this.presence.aim(heard(LIMITER.on), silent);
    this.ceiling.aim(Math.pow(10, heard(LIMITER.ceilingDb) / 20), silent || this.presence.to == 0);
    if (silent || this.presence.to == 0) this.level = 0;
  }

  /** Works on a stereo block in place. */
  process(block: usize): void {
    if (this.presence.restsAt(0)) return;
    this.presence.step();
    this.ceiling.step();
    if (greater(this.level, stereoPeak(block, BLOCK_BYTES)) <= KNEE_SHARE * this.ceiling.to) return;
    const holdFrames = <i32>(HOLD_SECONDS * clock.sampleRate);
    const release = <f32>Math.exp(-clock.secondsPerFrame / RELEASE_SECONDS);
    let level = this.level;
    let heldFrames = this.heldFrames;
    for (let frame = 0; frame < BLOCK_FRAMES; frame++) {
      const at = block + 4 * frame;
      const peak = greater(abs(load<f32>(at)), abs(load<f32>(at, BLOCK_BYTES)));
      heldFrames = peak >= NEAR_SHARE * level ? 0 : heldFrames + 1;
      level = greater(peak, heldFrames > holdFrames ? level * release : level);
      const share = <f32>(frame + 1) / <f32>BLOCK_FRAMES;
      const ceiling = this.ceiling.valueAt(share);
      if (level <= KNEE_SHARE * ceiling) continue;
      const gain: f32 = 1 + this.presence.valueAt(share) * (bend(level, KNEE_SHARE * ceiling, ceiling) / level - 1);
      store<f32>(at, load<f32>(at) * gain);
      store<f32>(at, load<f32>(at, BLOCK_BYTES) * gain, BLOCK_BYTES);
    }
    this.level = level;
    this.heldFrames = heldFrames;
  }
}
