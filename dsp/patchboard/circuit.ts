// The modules, joined by the matrix, one sample at a time.
import { clamp, greater } from '../fast-math';
import { Control, control } from './controls';
import { softLimit } from './curves';
import { FULL_SCALE_VOLTS, OSCILLATOR_VOLTS_PER_OCTAVE, SLOW_OSCILLATOR_VOLTS_PER_OCTAVE } from './knobs';
import { LadderFilter, OSCILLATING_FEEDBACK } from './ladder-filter';
import { Destination, GENERATORS, Source } from './matrix';
import { NoiseGenerator } from './noise';
import { PulseTriangleOscillator, SineRampOscillator } from './oscillators';
import { RingModulator } from './ring-modulator';
import { Spring } from './spring';
import { Trapezoid } from './trapezoid';
import { clearSignals, isPinned, setSignal, sumAt } from './wiring';

// Peaks, from the original's 3, 4 and 6 V from peak to peak.
const SINE_PEAK = <f32>(1.5 / FULL_SCALE_VOLTS);
const RAMP_PEAK = <f32>(2 / FULL_SCALE_VOLTS);
const TRIANGLE_PEAK = <f32>(3 / FULL_SCALE_VOLTS);
const NOISE_PEAK: f32 = 0.8;

/** Every signal input bends toward the supply rails, which is what keeps any feedback finite. */
const RAIL_KNEE: f32 = 2;
const RAIL: f32 = 4;
/** The DC blocker after the board can double a peak, so this keeps the plugin under +6 dBFS. */
export const OUTPUT_CEILING: f32 = 0.99;
const OUTPUT_KNEE: f32 = 0.7;
/** Noise far below hearing keeps decays out of the slow denormal range, and starts feedback. */
export const NOISE_FLOOR: f32 = 1e-12;
/** What starts the filter's oscillation. */
const FILTER_SEED: f32 = 1e-4;

export const trapezoid = new Trapezoid();
const oscillator1 = new SineRampOscillator(OSCILLATOR_VOLTS_PER_OCTAVE);
const oscillator2 = new PulseTriangleOscillator(OSCILLATOR_VOLTS_PER_OCTAVE);
const oscillator3 = new PulseTriangleOscillator(SLOW_OSCILLATOR_VOLTS_PER_OCTAVE);
const noise = new NoiseGenerator();
const ring = new RingModulator();
const filter = new LadderFilter();
const spring = new Spring();

/** A bit for each source that is run. */
let running = 0;
let floor: f32 = 0;

/** The last sample's outputs, and the highest level at the meter since it was last cleared. */
export class Outputs {
  static left: f32 = 0;
  static right: f32 = 0;
  static meter: f32 = 0;
}

export function resetCircuit(): void {
  running = 0;
  clearSignals();
  trapezoid.reset();
  oscillator1.reset();
  oscillator2.reset();
  oscillator3.reset();
  noise.reset();
}

/** A module that is pinned in again starts empty, not with what it held when it was left. */
export function runOnly(sources: i32): void {
  const added = sources & ~running;
  running = sources;
  if (added & (1 << Source.Ring)) ring.reset();
  if (added & (1 << Source.Filter)) filter.reset();
  if (added & (1 << Source.Reverb)) spring.reset();
}

function runs(source: Source): bool {
  return (running & (1 << source)) != 0;
}

function emit(source: Source, value: f32): f32 {
  const signal = value * control(Control.Levels + source);
  setSignal(source, signal);
  return signal;
}

function signalAt(destination: Destination): f32 {
  return softLimit(sumAt(destination) + floor, RAIL_KNEE, RAIL);
}

/** Call whenever the controls have moved; the joystick does nothing by itself. */
export function followJoystick(): void {
  emit(Source.JoystickX, control(Control.JoystickX));
  emit(Source.JoystickY, control(Control.JoystickY));
}

function runPulseOscillator(oscillator: PulseTriangleOscillator, index: i32): void {
  const pulse = Source.Osc1Sine + 2 * index;
  if (!runs(pulse) && !runs(pulse + 1)) return;
  oscillator.frequency.follow(control(Control.Osc1Octaves + index), sumAt(Destination.Osc1Frequency + index));
  oscillator.run(control(Control.Osc1Shape + index));
  emit(pulse, oscillator.first * RAMP_PEAK);
  emit(pulse + 1, oscillator.second * TRIANGLE_PEAK);
}

function runGenerators(white: f32): void {
  if (runs(Source.Noise)) emit(Source.Noise, noise.coloured(white, control(Control.NoiseColour)) * NOISE_PEAK);
  runPulseOscillator(oscillator3, 2);
  runPulseOscillator(oscillator2, 1);
  if (!runs(Source.Osc1Sine) && !runs(Source.Osc1Ramp)) return;
  oscillator1.frequency.follow(control(Control.Osc1Octaves), sumAt(Destination.Osc1Frequency));
  oscillator1.run(control(Control.Osc1Shape));
  emit(Source.Osc1Sine, oscillator1.first * SINE_PEAK);
  emit(Source.Osc1Ramp, oscillator1.second * RAMP_PEAK);
}

function runFilter(white: f32): void {
  const feedback = control(Control.FilterFeedback);
  const input = signalAt(Destination.Filter) + (feedback > OSCILLATING_FEEDBACK ? white * FILTER_SEED : 0);
  emit(Source.Filter, filter.run(input, control(Control.FilterOctaves), sumAt(Destination.FilterFrequency), feedback));
}

function runTreatments(): void {
  if (runs(Source.Ring)) emit(Source.Ring, ring.run(signalAt(Destination.RingA), signalAt(Destination.RingB)));
  if (runs(Source.Envelope)) emit(Source.Envelope, signalAt(Destination.Envelope) * <f32>trapezoid.level);
  if (runs(Source.Reverb)) {
    const dry = signalAt(Destination.Reverb);
    const mix = clamp<f32>(control(Control.ReverbMix) - sumAt(Destination.ReverbMix), 0, 1);
    emit(Source.Reverb, dry + (spring.run(dry) - dry) * mix);
  }
}

function runOutput(index: i32): f32 {
  let signal = signalAt(Destination.Output1 + index);
  const level = Destination.Output1Level + index;
  if (isPinned(level)) signal *= clamp<f32>(1 - sumAt(level), 0, 2);
  return emit(Source.Output1 + index, signal);
}

/** Once a frame is often enough for a needle. */
export function readMeter(): void {
  Outputs.meter = greater(Outputs.meter, abs(sumAt(Destination.Meter)));
}

/** While nothing listens to it, the trapezoid keeps its place in long strides. */
export function idleTrapezoid(keyHeld: bool, samples: i32): void {
  if (!usesTrapezoid()) trapezoid.run(keyHeld, 0, samples);
}

function usesTrapezoid(): bool {
  return runs(Source.Trapezoid) || runs(Source.Envelope);
}

export function runCircuit(input1: f32, input2: f32, keyHeld: bool): void {
  const white = noise.white();
  floor = white * NOISE_FLOOR;
  emit(Source.Input1, input1);
  emit(Source.Input2, input2);
  if (usesTrapezoid()) {
    trapezoid.run(keyHeld, sumAt(Destination.Decay), 1);
    emit(Source.Trapezoid, <f32>-trapezoid.level);
  }
  if (running & GENERATORS) runGenerators(white);
  runTreatments();
  const first = runOutput(0);
  const second = runOutput(1);
  Outputs.left = softLimit(
    first * control(Control.Output1Left) + second * control(Control.Output2Left),
    OUTPUT_KNEE,
    OUTPUT_CEILING,
  );
  Outputs.right = softLimit(
    first * control(Control.Output1Right) + second * control(Control.Output2Right),
    OUTPUT_KNEE,
    OUTPUT_CEILING,
  );
  // Last, and so heard a sample later: nothing then waits for its long chain of arithmetic.
  if (runs(Source.Filter)) runFilter(white);
}
