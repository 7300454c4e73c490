// One of a note's eight modules: an oscillator or shaper, and its amplifier with the envelope that drives it.
import { Envelope } from './envelope';
import { LineMode, Role, Wave } from './routing';

@unmanaged
export class Module extends Envelope {
  /** In cycles, at the start of the segment. */
  phase: f64 = 0;
  cyclesPerFrame: f64 = 0;
  /** To the note's frequency; with `fixed`, the frequency itself in cycles per frame. */
  ratio: f64 = 0;
  /** At the start and at the end of the segment. */
  gain: f32 = 0;
  endGain: f32 = 0;
  /** The highest gain that the choice of oversampling allowed for. */
  plannedGain: f32 = 0;
  /** 0 to 1: how much it follows tremolo and bias. */
  ampSensitivity: f32 = 0;
  /** The share of a cycle that its waveform's rising edge takes, before the limit that pitch sets. */
  edgeShare: f32 = 0;
  wave: Wave = Wave.Sine;
  role: Role = Role.Heard;
  /** Of its line. */
  mode: LineMode = LineMode.Mix;
  /** For a module that ends a strand: the power of two by which that is oversampled, now and next. */
  rateShift: i32 = 0;
  nextRateShift: i32 = 0;
  on: bool = false;
  fixed: bool = false;
  /** Its line has EXT PHASE on. */
  fed: bool = false;
  /** Its output is added to the note's: see render/strand.ts. */
  endsStrand: bool = false;

  get isNoise(): bool {
    return this.wave >= Wave.Noise1;
  }

  get isSounding(): bool {
    return this.gain != 0 || this.endGain != 0;
  }
}
