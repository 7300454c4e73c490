// The board has one of each module, so what passes through them is mono. With STEREO on, the difference of the two inputs
// takes the same way through twins of the ring modulator, the filter, the envelope and the reverb's dry path, under the
// same control voltages, and is added to one output and taken from the other. Pins that lead backward do not carry it.
import { BLOCK_FRAMES } from '../base/clock';
import { Destination, Source } from '../fields/board-matrix';
import { Control, control, fourControls, isInUse } from './controls';
import { tanh } from './curves';
import { LadderFilter } from './ladder-filter';
import { clampFour } from './quads';
import { isLate } from './schedule';
import { NOISE_FLOOR, samplesOf, signalAt, voltagesAt } from './signals';
import { pinControl, sourcesPinnedTo } from './wiring';

const INPUTS = (1 << Source.Input1) | (1 << Source.Input2);
const TWINS = (1 << Source.Ring) | (1 << Source.Filter) | (1 << Source.Envelope) | (1 << Source.Reverb);
const ROW_BYTES = 4 * 2 * BLOCK_FRAMES + 16;
const ROWS = memory.data((Source.Reverb + 1) * ROW_BYTES, 16);

const filter = new LadderFilter();
/** The inputs have differed. Until then the twins have nothing to do. */
let isWide: bool = false;

/** What a source's twin gives. For an output, it is what to add to that. */
export function twinOf(source: Source): usize {
  return ROWS + source * ROW_BYTES;
}

export function resetTwins(): void {
  if (isWide) memory.fill(twinOf(Source.Output1), 0, 2 * ROW_BYTES);
  isWide = false;
}

function pinGains(source: Source, destination: Destination, n: i32): v128 {
  return f32x4.mul(fourControls(pinControl(source, destination), n), fourControls(Control.Levels + source, n));
}

function inputsAt(destination: Destination, n: i32): v128 {
  const left = v128.load(samplesOf(Source.Input1) + 4 * n);
  const right = v128.load(samplesOf(Source.Input2) + 4 * n);
  const gains = f32x4.pmin(pinGains(Source.Input1, destination, n), pinGains(Source.Input2, destination, n));
  return f32x4.mul(f32x4.mul(f32x4.sub(left, right), gains), fourControls(Control.Stereo, n));
}

/** Fills a twin's row with what reaches its signal input. */
function gather(source: Source, destination: Destination, from: i32, to: i32): usize {
  const pinned = sourcesPinnedTo(destination);
  for (let n = from; n < to; n += 4) {
    let sum = f32x4.splat(NOISE_FLOOR);
    if ((pinned & INPUTS) == INPUTS) sum = f32x4.add(sum, inputsAt(destination, n));
    for (let rest = pinned & TWINS; rest != 0; rest &= rest - 1) {
      if (!isLate(ctz(rest), destination))
        sum = f32x4.add(sum, f32x4.mul(v128.load(twinOf(ctz(rest)) + 4 * n), pinGains(ctz(rest), destination, n)));
    }
    v128.store(twinOf(source) + 4 * n, sum);
  }
  return twinOf(source);
}

function multiply(at: usize, gains: v128): void {
  v128.store(at, f32x4.mul(v128.load(at), gains));
}

function runRing(from: i32, to: i32): void {
  const row = gather(Source.Ring, Destination.RingA, from, to);
  const carrier = signalAt(Destination.RingB, from, to);
  for (let at = 4 * from; at < 4 * to; at += 4)
    store<f32>(row + at, load<f32>(row + at) * tanh(load<f32>(carrier + at)));
}

function runFilter(from: i32, to: i32): void {
  const row = gather(Source.Filter, Destination.Filter, from, to);
  const voltages = voltagesAt(Destination.FilterFrequency, from, to);
  for (let n = from; n < to; n++) {
    filter.follow(control(Control.FilterOctaves, n), load<f32>(voltages + 4 * n), control(Control.FilterFeedback, n));
    store<f32>(row + 4 * n, filter.run(load<f32>(row + 4 * n)));
  }
}

function runEnvelope(from: i32, to: i32): void {
  const row = gather(Source.Envelope, Destination.Envelope, from, to);
  for (let at = 4 * from; at < 4 * to; at += 16)
    multiply(row + at, f32x4.neg(v128.load(samplesOf(Source.Trapezoid) + at)));
}

function runReverb(from: i32, to: i32): void {
  const row = gather(Source.Reverb, Destination.Reverb, from, to);
  const voltages = voltagesAt(Destination.ReverbMix, from, to);
  for (let n = from; n < to; n += 4) {
    const mix = clampFour(f32x4.sub(fourControls(Control.ReverbMix, n), v128.load(voltages + 4 * n)), 0, 1);
    multiply(row + 4 * n, f32x4.sub(f32x4.splat(1), mix));
  }
}

function runOutput(index: i32, from: i32, to: i32): void {
  const row = gather(Source.Output1 + index, Destination.Output1 + index, from, to);
  const voltages = voltagesAt(Destination.Output1Level + index, from, to);
  const sign = f32x4.splat(index == 0 ? 1 : -1);
  for (let n = from; n < to; n += 4) {
    const gains = clampFour(f32x4.sub(f32x4.splat(1), v128.load(voltages + 4 * n)), 0, 2);
    multiply(row + 4 * n, f32x4.mul(f32x4.mul(gains, sign), fourControls(Control.Stereo, n)));
  }
}

/** Call once for each block, when the inputs are in place. */
export function watchInputs(samples: i32): void {
  if (!isInUse(Control.Stereo)) return resetTwins();
  if (isWide || memory.compare(samplesOf(Source.Input1), samplesOf(Source.Input2), 4 * samples) == 0) return;
  isWide = true;
  filter.reset();
}

/** Call after the circuit has run over the same samples. `running` has a bit for each source that it ran. */
export function runTwins(running: i32, from: i32, to: i32): void {
  if (!isWide) return;
  if (running & (1 << Source.Ring)) runRing(from, to);
  if (running & (1 << Source.Filter)) runFilter(from, to);
  else filter.reset();
  if (running & (1 << Source.Envelope)) runEnvelope(from, to);
  if (running & (1 << Source.Reverb)) runReverb(from, to);
  for (let index = 0; index < 2; index++) runOutput(index, from, to);
}
