// The modules, joined by the matrix. Each reads its destinations and writes its sources, from sample `from` up to `to`.
import { Control, control, fourControls } from './controls';
import { FULL_SCALE_VOLTS, OSCILLATOR_VOLTS_PER_OCTAVE, SLOW_OSCILLATOR_VOLTS_PER_OCTAVE } from '../fields/board-knobs';
import { LadderFilter, OSCILLATING_FEEDBACK } from './ladder-filter';
import { Destination, Source } from '../fields/board-matrix';
import { NoiseGenerator } from './noise';
import { Oscillator, PulseTriangleOscillator, SineRampOscillator } from './oscillators';
import { clampFour } from './quads';
import { RingModulator } from './ring-modulator';
import { Schedule } from './schedule';
import { resetSignals, samplesOf, signalAt, voltagesAt } from './signals';
import { Spring } from './spring';
import { Trapezoid } from './trapezoid';
import { resetTwins, runTwins } from './width';

// Peaks, from the original's 3, 4 and 6 V from peak to peak.
const SINE_PEAK = <f32>(1.5 / FULL_SCALE_VOLTS);
const RAMP_PEAK = <f32>(2 / FULL_SCALE_VOLTS);
const TRIANGLE_PEAK = <f32>(3 / FULL_SCALE_VOLTS);
const NOISE_PEAK: f32 = 0.8;
/** The noise that starts the filter's oscillation. */
const FILTER_SEED: f32 = 1e-4;

export const trapezoid = new Trapezoid();
const oscillator1 = new SineRampOscillator(OSCILLATOR_VOLTS_PER_OCTAVE);
const oscillator2 = new PulseTriangleOscillator(OSCILLATOR_VOLTS_PER_OCTAVE);
const oscillator3 = new PulseTriangleOscillator(SLOW_OSCILLATOR_VOLTS_PER_OCTAVE);
const noise = new NoiseGenerator();
const circuitNoise = new NoiseGenerator();
const ring = new RingModulator();
const filter = new LadderFilter();
const spring = new Spring();
const schedule = new Schedule();

/** A bit for each source that is run. */
let running = 0;

export function resetCircuit(): void {
  running = 0;
  trapezoid.reset();
  oscillator1.reset();
  oscillator2.reset();
  oscillator3.reset();
  noise.reset();
  circuitNoise.reset();
  resetSignals(circuitNoise);
  resetTwins();
}

/** A module that is pinned in again starts empty, not with what it held when it was left. */
export function runOnly(sources: i32): void {
  const added = sources & ~running;
  running = sources;
  if (added & (1 << Source.Ring)) ring.reset();
  if (added & (1 << Source.Filter)) filter.reset();
  if (added & (1 << Source.Reverb)) spring.reset();
  schedule.arrange(sources);
}

function runs(source: Source): bool {
  return (running & (1 << source)) != 0;
}

function runJoystick(axis: i32, from: i32, to: i32): void {
  const output = samplesOf(Source.JoystickX + axis);
  for (let n = from; n < to; n += 4) v128.store(output + 4 * n, fourControls(Control.JoystickX + axis, n));
}

function runTrapezoid(keyHeld: bool, from: i32, to: i32): void {
  const voltages = voltagesAt(Destination.Decay, from, to);
  for (let n = from; n < to; n++) {
    trapezoid.run(keyHeld, load<f32>(voltages + 4 * n), 1);
    store<f32>(samplesOf(Source.Trapezoid) + 4 * n, <f32>-trapezoid.level);
  }
}

function runNoise(from: i32, to: i32): void {
  for (let n = from; n < to; n++)
    store<f32>(samplesOf(Source.Noise) + 4 * n, noise.coloured(control(Control.NoiseColour, n)) * NOISE_PEAK);
}

function runOscillator<Kind extends Oscillator>(oscillator: Kind, index: i32, from: i32, to: i32): void {
  const voltages = voltagesAt(Destination.Osc1Frequency + index, from, to);
  const first = samplesOf(Source.Osc1Sine + 2 * index);
  const second = samplesOf(Source.Osc1Ramp + 2 * index);
  for (let n = from; n < to; n++) {
    oscillator.frequency.follow(control(Control.Osc1Octaves + index, n), load<f32>(voltages + 4 * n));
    oscillator.run(control(Control.Osc1Shape + index, n));
    store<f32>(first + 4 * n, oscillator.first * (index == 0 ? SINE_PEAK : RAMP_PEAK));
    store<f32>(second + 4 * n, oscillator.second * (index == 0 ? RAMP_PEAK : TRIANGLE_PEAK));
  }
}

function runRing(from: i32, to: i32): void {
  const modulator = signalAt(Destination.RingA, from, to);
  const carrier = signalAt(Destination.RingB, from, to);
  for (let at = 4 * from; at < 4 * to; at += 4)
    store<f32>(samplesOf(Source.Ring) + at, ring.run(load<f32>(modulator + at), load<f32>(carrier + at)));
}

function runFilter(from: i32, to: i32): void {
  const inputs = signalAt(Destination.Filter, from, to);
  const voltages = voltagesAt(Destination.FilterFrequency, from, to);
  for (let n = from; n < to; n++) {
    const feedback = control(Control.FilterFeedback, n);
    let input = load<f32>(inputs + 4 * n);
    if (feedback > OSCILLATING_FEEDBACK) input += circuitNoise.white() * FILTER_SEED;
    filter.follow(control(Control.FilterOctaves, n), load<f32>(voltages + 4 * n), feedback);
    store<f32>(samplesOf(Source.Filter) + 4 * n, filter.run(input));
  }
}

function runEnvelope(from: i32, to: i32): void {
  const inputs = signalAt(Destination.Envelope, from, to);
  for (let at = 4 * from; at < 4 * to; at += 16) {
    const gains = f32x4.neg(v128.load(samplesOf(Source.Trapezoid) + at));
    v128.store(samplesOf(Source.Envelope) + at, f32x4.mul(v128.load(inputs + at), gains));
  }
}

function runReverb(from: i32, to: i32): void {
  const inputs = signalAt(Destination.Reverb, from, to);
  const voltages = voltagesAt(Destination.ReverbMix, from, to);
  const output = samplesOf(Source.Reverb);
  spring.run(inputs, output, from, to);
  for (let n = from; n < to; n += 4) {
    const mix = clampFour(f32x4.sub(fourControls(Control.ReverbMix, n), v128.load(voltages + 4 * n)), 0, 1);
    const dry = v128.load(inputs + 4 * n);
    v128.store(output + 4 * n, f32x4.add(dry, f32x4.mul(f32x4.sub(v128.load(output + 4 * n), dry), mix)));
  }
}

function runOutput(index: i32, from: i32, to: i32): void {
  const inputs = signalAt(Destination.Output1 + index, from, to);
  const voltages = voltagesAt(Destination.Output1Level + index, from, to);
  for (let at = 4 * from; at < 4 * to; at += 16) {
    const gains = clampFour(f32x4.sub(f32x4.splat(1), v128.load(voltages + at)), 0, 2);
    v128.store(samplesOf(Source.Output1 + index) + at, f32x4.mul(v128.load(inputs + at), gains));
  }
}

function runModule(module: Source, keyHeld: bool, from: i32, to: i32): void {
  if (module == Source.Trapezoid) runTrapezoid(keyHeld, from, to);
  else if (module == Source.Noise) runNoise(from, to);
  else if (module == Source.Osc1Sine) runOscillator(oscillator1, 0, from, to);
  else if (module == Source.Osc2Pulse) runOscillator(oscillator2, 1, from, to);
  else if (module == Source.Osc3Pulse) runOscillator(oscillator3, 2, from, to);
  else if (module == Source.Ring) runRing(from, to);
  else if (module == Source.Filter) runFilter(from, to);
  else if (module == Source.Envelope) runEnvelope(from, to);
  else if (module == Source.Reverb) runReverb(from, to);
  else runOutput(module - Source.Output1, from, to);
}

/** The two inputs' samples must be in place. */
export function runCircuit(keyHeld: bool, from: i32, to: i32): void {
  for (let axis = 0; axis < 2; axis++) if (runs(Source.JoystickX + axis)) runJoystick(axis, from, to);
  // While nothing listens to it, the trapezoid keeps its place in long strides.
  if (!runs(Source.Trapezoid)) trapezoid.run(keyHeld, 0, to - from);
  for (let step = 0; step < schedule.length;) {
    const loopEnd = step + schedule.loopLengths[step];
    if (loopEnd == step) {
      runModule(schedule.modules[step++], keyHeld, from, to);
      continue;
    }
    for (let n = from; n < to; n++)
      for (let member = step; member < loopEnd; member++) runModule(schedule.modules[member], keyHeld, n, n + 1);
    step = loopEnd;
  }
  runTwins(running, from, to);
}
