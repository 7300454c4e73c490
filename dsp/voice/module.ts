// One of a note's eight modules: an oscillator or shaper, and its amplifier with the envelope that drives it.
import { SHORTEST_EDGE_SECONDS } from '../laws/calibration';
import { clock } from '../base/clock';
import { clamp, exp2 } from '../base/fast-math';
import { Envelope } from './envelope';
import { LineMode, Role, Wave } from '../laws/routing';
import { Shape } from './shape';
import { laws } from '../state/laws-in-use';

/** Where a waveform's phase comes from. */
export enum Drive {
  /** The module's own running phase. */
  Oscillator,
  /** The input is the phase. */
  Shaper,
  /** The input is added to the running phase. */
  Modulated,
  /** The input is the waveform already, as it is for noise. */
  Ready,
  /** The input is part of a small angle, as it is for RING's amplifier. */
  Angle,
}

/** A fixed pitch below this is there to move the sound, and not to be heard. */
const HIGHEST_LFO_HZ = 20.0;
/** How much of a saw's skew goes at the dark end of Bright. */
const SKEW_OCTAVES = 4.0;

/** The power of a wave does not depend on its edge. A sine's shortens by three octaves, and a sharp saw's by one. */
function brightenedEdge(edgeShare: f32, brightness: f32): f32 {
  if (brightness > 0) return edgeShare * <f32>exp2(-brightness * (1 + 4 * edgeShare));
  return 1 / (2 + (1 / edgeShare - 2) * <f32>exp2(SKEW_OCTAVES * brightness));
}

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
  /** While its note coasts. */
  gainPerFrame: f32 = 0;
  /** The highest gain that the choice of oversampling allowed for. */
  plannedGain: f32 = 0;
  /** One of level-curves.ts, which makes `gain` of the level. */
  levelTable: usize = 0;
  floorSteps: f32 = 0;
  /** 0 to 1: how much it follows tremolo and bias. */
  ampSensitivity: f32 = 0;
  /** The share of a cycle that its waveform's rising edge takes, before the limit that pitch sets. */
  edgeShare: f32 = 0;
  /** The same after that limit, and before Bright. */
  plainEdgeShare: f32 = 0;
  /** -1 to 1: what Bright does to its waveform. */
  brightness: f32 = 0;
  /** For a module that ends a strand: Bright's gain on that, at the start and at the end of the segment. */
  strandGain: f32 = 1;
  endStrandGain: f32 = 1;
  /** Above this frequency, in cycles per frame, the edge is held to its shortest time. */
  softensAbove: f64 = 0;
  wave: Wave = Wave.Sine;
  drive: Drive = Drive.Oscillator;
  role: Role = Role.Heard;
  /** Of its line. */
  mode: LineMode = LineMode.Mix;
  /** For a module that ends a strand: how much care that needs; see render/oversampling.ts. */
  grade: i32 = 0;
  /** The power of two by which the strand is oversampled, now and next. */
  rateShift: i32 = 0;
  nextRateShift: i32 = 0;
  /** The same for how much more finely its rough stretches are rendered, and what is rough: see render/refine.ts. */
  fineShift: i32 = 0;
  nextFineShift: i32 = 0;
  roughness: f32 = 0;
  /** The `Cycle` that plays in the strand's place, or 0, and what it would have been in the last segment. */
  cycle: usize = 0;
  cycleKey: u64 = 0;
  /** See render/cycle.ts. */
  wantsCycle: bool = false;
  on: bool = false;
  fixed: bool = false;
  /** Its line has EXT PHASE on. */
  fed: bool = false;
  /** Its line is a RING whose two gains are parts of an angle: see render/kernel.ts. */
  ringsThroughSine: bool = false;
  /** Its output is added to the note's: see render/strand.ts. */
  endsStrand: bool = false;

  get shape(): Shape {
    return changetype<Shape>(changetype<usize>(this) + SHAPE_AT);
  }

  /** Call after a change of waveform or drive. */
  reshape(): void {
    const softens = this.drive != Drive.Shaper && this.edgeShare < 0.5;
    this.softensAbove = softens ? (this.edgeShare / laws.of(SHORTEST_EDGE_SECONDS)) * clock.secondsPerFrame : Infinity;
    this.setEdge(this.edgeShare);
  }

  tune(cyclesPerFrame: f64): void {
    const wasSoft = this.cyclesPerFrame > this.softensAbove;
    this.cyclesPerFrame = cyclesPerFrame;
    if (wasSoft || cyclesPerFrame > this.softensAbove) {
      this.setEdge(
        clamp<f32>(<f32>(cyclesPerFrame * clock.sampleRate * laws.of(SHORTEST_EDGE_SECONDS)), this.edgeShare, 0.5),
      );
    }
  }

  brighten(brightness: f32): void {
    if (brightness == this.brightness) return;
    this.brightness = brightness;
    this.setEdge(this.plainEdgeShare);
  }

  private setEdge(edgeShare: f32): void {
    this.plainEdgeShare = edgeShare;
    const played = this.brightness == 0 ? edgeShare : brightenedEdge(edgeShare, this.brightness);
    this.shape.set(played, this.drive == Drive.Oscillator ? 2 : 1);
  }

  get isLfo(): bool {
    const hasPitch = this.drive != Drive.Shaper && this.wave != Wave.Noise1;
    return this.fixed && hasPitch && this.ratio * clock.sampleRate < HIGHEST_LFO_HZ;
  }

  /** For a module that ends a strand: that is nothing but this oscillator. */
  get isLone(): bool {
    return this.mode == LineMode.Mix && this.drive == Drive.Oscillator;
  }

  get isNoise(): bool {
    return this.wave >= Wave.Noise1;
  }

  get isSounding(): bool {
    return this.gain != 0 || this.endGain != 0;
  }
}

export const SHAPE_AT = (<i32>offsetof<Module>() + 7) & ~7;
