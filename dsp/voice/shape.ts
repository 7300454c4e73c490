// The constants from which the sample loop computes one waveform. Every waveform is the sine of a triangle, which for
// a saw is skewed. The sine's polynomial is rescaled to take that triangle as it comes, and to need no leading factor.

// The minimax fit of sin(2 pi t) for |t| <= 1/4, good to -124 dB: FACTOR * t * ((t^2 - CENTRE)^2 + LIFT) * (t^2 - ROOT).
const FACTOR: f32 = -70.99322233;
const CENTRE: f32 = 0.4505867352;
const LIFT: f32 = 0.1588312022;
const ROOT: f32 = 0.2445802592;

@unmanaged
export class Shape {
  /** The share of a cycle from trough to peak; a half makes a sine. */
  edgeShare: f32 = 0;
  /** How steep the triangle's fall is, its rise being one. */
  fallSlope: f32 = 0;
  /** The phase is counted from the trough. These say where the two flanks then cross zero. */
  trough: f32 = 0;
  fallZero: f32 = 0;
  leadCycles: f64 = 0;
  centre: f32 = 0;
  lift: f32 = 0;
  root: f32 = 0;
  /** What is left over from the rescaling, to go into the gain. */
  factor: f32 = 0;

  /** The loop counts an oscillator's phase in two units a cycle, and a shaper's in one. */
  set(edgeShare: f32, unitsPerCycle: f32): void {
    const width: f32 = 2 * edgeShare * unitsPerCycle;
    const square = width * width;
    this.edgeShare = edgeShare;
    this.fallSlope = edgeShare / (1 - edgeShare);
    const oscillates = unitsPerCycle == 2;
    this.trough = oscillates ? edgeShare + 2 : edgeShare / 2;
    this.fallZero = oscillates ? edgeShare + 3 : 0.5;
    this.leadCycles = oscillates ? edgeShare / 2 : 0;
    this.centre = CENTRE * square;
    this.lift = LIFT * square * square;
    this.root = ROOT * square;
    this.factor = FACTOR / (width * square * square * square);
  }
}
