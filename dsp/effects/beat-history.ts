// How long ago an earlier beat was. An echo that is under way when the tempo changes needs this to land on the beat.

/** Under a gliding tempo a stretch is at least this long, so that the ring outlasts the delay's line. */
const SHORTEST_SECONDS = 0.025;
const STRETCH_COUNT = 128;

export class BeatHistory {
  /** A ring of stretches of one tempo each. The oldest counts as having lasted for ever. */
  private seconds: StaticArray<f64> = new StaticArray<f64>(STRETCH_COUNT);
  private beats: StaticArray<f64> = new StaticArray<f64>(STRETCH_COUNT);
  private newest: i32 = 0;
  private count: i32 = 0;
  private beatsPerSecond: f64 = 0;

  clear(): void {
    this.count = 0;
  }

  pass(seconds: f64, beatsPerSecond: f64): void {
    if (this.count == 0 || (beatsPerSecond != this.beatsPerSecond && this.seconds[this.newest] >= SHORTEST_SECONDS)) {
      this.newest = (this.newest + 1) & (STRETCH_COUNT - 1);
      this.count = min(this.count + 1, STRETCH_COUNT);
      this.seconds[this.newest] = this.beats[this.newest] = 0;
      this.beatsPerSecond = beatsPerSecond;
    }
    this.seconds[this.newest] += seconds;
    this.beats[this.newest] += seconds * beatsPerSecond;
  }

  /** Call `pass` first. */
  secondsOfLast(beats: f64): f64 {
    let seconds = 0.0;
    let at = this.newest;
    for (let left = this.count; left > 1 && beats > this.beats[at]; left--) {
      seconds += this.seconds[at];
      beats -= this.beats[at];
      at = (at - 1) & (STRETCH_COUNT - 1);
    }
    return seconds + (beats * this.seconds[at]) / this.beats[at];
  }
}
