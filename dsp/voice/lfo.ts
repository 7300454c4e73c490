// A note's vibrato or tremolo oscillator.
import { LFO_FADE_IN_SECONDS } from '../laws/calibration';
import { approach, clock } from '../base/clock';
import { clamp } from '../base/fast-math';
import { transport } from '../base/transport';
import { NOTE_BEATS } from '../fields/note-values';
import { laws } from '../state/laws-in-use';

enum LfoWave {
  Triangle,
  SawUp,
  SawDown,
  Square,
}

/** The jumps of the saws and the square take this long, so that tremolo does not click. */
const EDGE_SECONDS = 0.003;

@unmanaged
export class Lfo {
  /** In cycles, 0 to 1. */
  phase: f64 = 0;
  ageSeconds: f64 = 0;
  hz: f64 = 0;
  /** The length of a cycle that follows the tempo, or 0. */
  private beats: f64 = 0;
  delaySeconds: f64 = 0;
  wave: LfoWave = LfoWave.Triangle;
  inverted: bool = false;
  /** Semitones or level steps. */
  depth: f32 = 0;
  targetDepth: f32 = 0;
  /** The waveform, 0 to 1. */
  height: f32 = 0;

  get isSynced(): bool {
    return this.beats > 0;
  }

  /** Takes the value of a sync field. */
  syncTo(cycle: i32): void {
    this.beats = cycle == 0 ? 0 : NOTE_BEATS[cycle - 1];
  }

  /** One that no key restarts keeps in step with the song as well. `seconds` is the time that its note has reached. */
  followTempo(restarts: bool, seconds: f64): void {
    this.hz = transport.beatsPerSecond / this.beats;
    if (restarts) return;
    const cycles = transport.beatsAt(seconds) / this.beats;
    this.phase = cycles - Math.floor(cycles);
  }

  start(): void {
    this.depth = this.targetDepth;
    this.height = this.waveform();
  }

  advance(frames: i32): void {
    const seconds = frames * clock.secondsPerFrame;
    this.ageSeconds += seconds;
    this.phase += this.hz * seconds;
    if (this.phase >= 1) this.phase -= Math.floor(this.phase);
    if (this.depth == 0 && this.targetDepth == 0) return;
    this.depth = approach(this.depth, this.targetDepth, clock.levelShare(frames), 1e-4);
    const reach = <f32>(seconds * (1 / EDGE_SECONDS));
    this.height += clamp(this.waveform() - this.height, -reach, reach);
  }

  /** The triangle swings both ways; the others lie above the note. */
  get semitones(): f32 {
    if (this.depth == 0) return 0;
    const swing: f32 = this.wave == LfoWave.Triangle ? 2 * this.height - 1 : this.height;
    return this.delayedDepth * (this.inverted ? -swing : swing);
  }

  /** Tremolo only ever lowers a level. */
  get attenuationSteps(): f32 {
    return this.delayedDepth * (this.inverted ? this.height : 1 - this.height);
  }

  private get delayedDepth(): f32 {
    if (this.delaySeconds == 0) return this.depth;
    return (
      this.depth * <f32>clamp<f64>((this.ageSeconds - this.delaySeconds) * (1 / laws.of(LFO_FADE_IN_SECONDS)), 0, 1)
    );
  }

  private waveform(): f32 {
    const phase = <f32>this.phase;
    switch (this.wave) {
      case LfoWave.SawUp:
        return phase;
      case LfoWave.SawDown:
        return 1 - phase;
      case LfoWave.Square:
        return phase < 0.5 ? 1 : 0;
      default:
        return 2 * abs(phase < 0.25 ? phase + 0.25 : phase - 0.75);
    }
  }
}
