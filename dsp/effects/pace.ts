// The rate at which chorus, delay and reverb run: the host's, halved until it is at most 50 kHz. So their memory, their
// cost and their sound are the same at every usual rate.
import { BLOCK_FRAMES } from '../base/clock';

export const HIGHEST_HZ = 50000.0;
/** It leaves one vector of a block. Above 800 kHz all times therefore shrink. */
export const MOST_HALVINGS = 4;
/** Each of the two poles with which a setting glides. */
const GLIDE_SECONDS = 0.014;

export class Pace {
  static halvings: i32 = 0;
  static hz: f64 = 0;
  /** Of one block. */
  static frames: i32 = 0;
  static bytes: i32 = 0;
  static seconds: f64 = 0;
  static glideShare: f32 = 0;

  static set(hostHz: f64): void {
    let halvings = 0;
    while (halvings < MOST_HALVINGS && hostHz > HIGHEST_HZ * Math.pow(2, halvings)) halvings++;
    Pace.halvings = halvings;
    Pace.hz = min(hostHz / Math.pow(2, halvings), HIGHEST_HZ);
    Pace.frames = BLOCK_FRAMES >> halvings;
    Pace.bytes = 4 * Pace.frames;
    Pace.seconds = Pace.frames / Pace.hz;
    Pace.glideShare = <f32>(1 - Math.exp(-Pace.seconds / GLIDE_SECONDS));
  }

  static framesOf(seconds: f64): i32 {
    return <i32>(seconds * Pace.hz + 0.5);
  }
}
