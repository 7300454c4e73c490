// The tempo, and the place in the song. Between a host's words the place moves on by itself.
import { clock } from './clock';

export const SLOWEST_BPM = 10.0;
export const FASTEST_BPM = 1000.0;

class Transport {
  /** 0 while no host has given one. */
  hostBpm: f64 = 0;
  beatsPerSecond: f64 = 2;
  private knownBeats: f64 = 0;
  private knownAtSeconds: f64 = 0;

  /** In quarter notes from the song's start, at a time of the clock. */
  beatsAt(seconds: f64): f64 {
    return this.knownBeats + (seconds - this.knownAtSeconds) * this.beatsPerSecond;
  }

  moveTo(beats: f64): void {
    this.knownBeats = beats;
    this.knownAtSeconds = clock.seconds;
  }

  /** `ownBpm` counts where the host has no tempo. */
  followTempo(ownBpm: f64): void {
    const beatsPerSecond = (this.hostBpm > 0 ? this.hostBpm : ownBpm) / 60;
    if (beatsPerSecond == this.beatsPerSecond) return;
    this.moveTo(this.beatsAt(clock.seconds));
    this.beatsPerSecond = beatsPerSecond;
  }
}

export const transport = new Transport();
