// A cascade can be too wide for any rate. But while its gains hold still and its oscillators keep in step, it repeats.
// Then one cycle is sampled very finely, cut down to its audible harmonics, and played from a table. What folds back
// in that one cycle lands on harmonics, so nothing lies between them.
import { clock } from '../base/clock';
import { nearestInteger, phaseBits, wrapCycles } from '../base/fast-math';
import { LineMode } from '../laws/routing';
import { Drive, Module } from '../voice/module';
import { Note } from '../voice/note';
import { addByTriangle, sumOfLanes } from './refine';

const TABLE_SHIFT = 12;
const TABLE_SAMPLES = 1 << TABLE_SHIFT;
const FINE_SHIFT = 6;
export const FINE_SAMPLES_PER_CYCLE = TABLE_SAMPLES << FINE_SHIFT;
export const FINE_SAMPLES_PER_PIECE = 512;
/** The images that interpolation leaves of this one are 67 dB down. */
const MOST_HARMONICS = TABLE_SAMPLES / 8;
/** A table plays at twice the rate. Harmonics up to this, in cycles per frame, do not fold into the band there. */
export const CYCLE_RATE_SHIFT = 1;
const HIGHEST_HARMONIC = 1.5;
/** The pitch may fall by four semitones before harmonics are missed. */
const SPARE_HARMONICS = 1.26;

// The work is spread over the segments, at about the cost of the refinement that sounds meanwhile.
const FINE_SAMPLES_PER_FRAME = 128;
const SAMPLING_FRAMES = FINE_SAMPLES_PER_CYCLE / FINE_SAMPLES_PER_FRAME;
const FRAMES_PER_HARMONIC = 32;

const CYCLE_COUNT = 16;
/** Interpolation needs one sample before the cycle and two after it. */
const BUFFER_BYTES = 4 * (TABLE_SAMPLES + 4);
/** A cycle and a quarter, so that it holds the cosine too. */
const SINE = heap.alloc(5 * TABLE_SAMPLES);
const COSINE = SINE + TABLE_SAMPLES;
for (let index = 0; index < TABLE_SAMPLES + TABLE_SAMPLES / 4; index++)
  store<f32>(SINE + 4 * index, Mathf.sin((2 * Mathf.PI * <f32>index) / <f32>TABLE_SAMPLES));

export class Cycle {
  key: u64 = 0;
  usedInBlock: f64 = -Infinity;
  /** The module whose phase it follows. */
  source: i32 = 0;
  harmonics: i32 = 0;
  fineSamplesTaken: i32 = 0;
  private nextHarmonic: i32 = 0;
  private workFrames: i32 = 0;
  private wide: usize = heap.alloc(BUFFER_BYTES);
  private table: usize = heap.alloc(BUFFER_BYTES);

  begin(key: u64, source: i32, harmonics: i32): void {
    this.key = key;
    this.source = source;
    this.harmonics = harmonics;
    this.fineSamplesTaken = this.nextHarmonic = this.workFrames = 0;
    memory.fill(this.wide, 0, BUFFER_BYTES);
    memory.fill(this.table, 0, BUFFER_BYTES);
  }

  get isReady(): bool {
    return this.nextHarmonic > this.harmonics;
  }

  /** Whether the work that is due includes `take`. */
  get needsSamples(): bool {
    return this.fineSamplesTaken < min(FINE_SAMPLES_PER_FRAME * this.workFrames, FINE_SAMPLES_PER_CYCLE);
  }

  /** Does a segment's share of the work, except for taking samples. */
  work(frames: i32): void {
    while (!this.isReady && SAMPLING_FRAMES + FRAMES_PER_HARMONIC * this.nextHarmonic < this.workFrames)
      this.copyHarmonic(this.nextHarmonic++);
    if (!this.isReady) this.workFrames += frames;
  }

  /** Takes the next piece of the cycle. */
  take(fine: usize): void {
    const none = f32x4.splat(0);
    const start = this.wide + 4 * (this.fineSamplesTaken >> FINE_SHIFT);
    for (let sample = 0; sample < FINE_SAMPLES_PER_PIECE >> FINE_SHIFT; sample++)
      inline.always(addByTriangle(start + 4 * sample, fine + ((4 * sample) << FINE_SHIFT), FINE_SHIFT, none, none));
    this.fineSamplesTaken += FINE_SAMPLES_PER_PIECE;
  }

  /** By a cubic B-spline. */
  play(note: Note, out: usize, frames: i32, gain: f32, endGain: f32): void {
    const source = note.module(this.source);
    const samples = frames << CYCLE_RATE_SHIFT;
    const step = phaseBits((source.cyclesPerFrame * frames) / samples);
    const gainStep = (endGain - gain) / <f32>samples;
    for (let sample = 0, phase = phaseBits(source.phase); sample < samples; sample++, phase += step) {
      const t = f32x4.splat(<f32>(<u32>(phase << TABLE_SHIFT)) / 4294967296);
      let sixths = f32x4.add(f32x4(3, -6, 3, 0), f32x4.mul(t, f32x4(-1, 3, -3, 1)));
      sixths = f32x4.add(f32x4(-3, 0, 3, 0), f32x4.mul(t, sixths));
      sixths = f32x4.add(f32x4(1, 4, 1, 0), f32x4.mul(t, sixths));
      const around = v128.load(this.table + 4 * (phase >>> (32 - TABLE_SHIFT)));
      const value = inline.always(sumOfLanes(f32x4.mul(around, sixths))) / 6;
      store<f32>(out + 4 * sample, value * (gain + gainStep * <f32>sample));
    }
  }

  private copyHarmonic(harmonic: i32): void {
    let sine: f32 = 0;
    let cosine: f32 = 0;
    for (let index = 0; index <= TABLE_SAMPLES; index++) {
      const angle = 4 * ((harmonic * index) & (TABLE_SAMPLES - 1));
      sine += load<f32>(this.wide + 4 * index) * load<f32>(SINE + angle);
      cosine += load<f32>(this.wide + 4 * index) * load<f32>(COSINE + angle);
    }
    // The triangle and the spline together damp it by the sixth power of a sinc.
    const x = (Mathf.PI * <f32>harmonic) / <f32>TABLE_SAMPLES;
    const scale: f32 = (harmonic == 0 ? <f32>1 : <f32>2 * Mathf.pow(x / Mathf.sin(x), 6)) / <f32>TABLE_SAMPLES;
    for (let index = 0; index < TABLE_SAMPLES + 3; index++) {
      const angle = 4 * ((harmonic * (index - 1)) & (TABLE_SAMPLES - 1));
      const value = sine * load<f32>(SINE + angle) + cosine * load<f32>(COSINE + angle);
      store<f32>(this.table + 4 * index, load<f32>(this.table + 4 * index) + scale * value);
    }
  }
}

const cycles = new StaticArray<Cycle>(CYCLE_COUNT);
for (let index = 0; index < CYCLE_COUNT; index++) cycles[index] = new Cycle();

export function forgetCycles(): void {
  for (let index = 0; index < CYCLE_COUNT; index++) {
    cycles[index].key = 0;
    cycles[index].usedInBlock = -Infinity;
  }
}

/** The last module's gain is only a level, and may move, unless a RING mixes it with another. */
export function hasFreeLevel(last: Module): bool {
  return last.mode != LineMode.Ring;
}

/** The first module of a MIX that is heard is a strand of its own. The second of a RING sounds without any gain. */
function soundsIn(module: Module, last: Module): bool {
  if (module.mode == LineMode.Ring && module.index % 2 == 1) return true;
  return module.isSounding && !(module.index == last.index - 1 && last.mode == LineMode.Mix);
}

function slowestOscillator(note: Note, first: i32, last: Module): Module | null {
  let slowest: Module | null = null;
  for (let index = first; index <= last.index; index++) {
    const module = note.module(index);
    if (!soundsIn(module, last) || module.drive == Drive.Shaper) continue;
    if (!slowest || module.cyclesPerFrame < slowest.cyclesPerFrame) slowest = module;
  }
  return slowest;
}

function hashed(key: u64, value: f32): u64 {
  return rotl<u64>((key ^ reinterpret<u32>(value)) * 0x9e3779b97f4a7c15, 29);
}

/** Stands for all that shapes the strand's cycle, or is 0 if it has none. */
function keyOf(note: Note, first: i32, last: Module, source: Module): u64 {
  if (note.depthCycles != note.endDepthCycles) return 0;
  let key = hashed(hashed(hashed(1, <f32>note.lawsSerial), note.depthCycles), note.brightness);
  for (let index = first; index <= last.index; index++) {
    const module = note.module(index);
    if (!soundsIn(module, last)) continue;
    const isLevel = index == last.index && hasFreeLevel(last);
    if (module.isNoise || (!isLevel && module.gain != module.endGain)) return 0;
    if (module.drive != Drive.Shaper) {
      const multiple = Math.round(module.cyclesPerFrame / source.cyclesPerFrame);
      if (abs(module.cyclesPerFrame - multiple * source.cyclesPerFrame) > 1e-12) return 0;
      if (abs(wrapCycles(module.phase - multiple * source.phase)) > 1e-6) return 0;
      key = hashed(key, <f32>multiple);
    }
    const routing: i32 = 16 * index + 4 * module.mode + module.drive;
    key = hashed(key, <f32>routing);
    key = hashed(hashed(key, module.shape.edgeShare), isLevel ? 1 : module.gain);
  }
  return key;
}

/** The cycle of a strand, which may be new and unfinished, or null if it does not repeat or all are in use. */
export function findCycle(note: Note, first: i32, last: Module): Cycle | null {
  const source = slowestOscillator(note, first, last);
  if (!source) return null;
  const key = keyOf(note, first, last, source);
  const isSteady = key != 0 && key == last.cycleKey;
  last.cycleKey = key;
  const least = clock.audibleCyclesPerFrame / source.cyclesPerFrame;
  const most = min<f64>(HIGHEST_HARMONIC / source.cyclesPerFrame, MOST_HARMONICS);
  const harmonics = Math.ceil(SPARE_HARMONICS * least);
  if (!isSteady || harmonics > most) return null;
  let chosen = cycles[0];
  for (let index = 0; index < CYCLE_COUNT; index++) {
    const cycle = cycles[index];
    if (cycle.key == key && cycle.harmonics >= least && cycle.harmonics <= most) {
      cycle.usedInBlock = clock.blocksDone;
      return cycle;
    }
    if (cycle.usedInBlock < chosen.usedInBlock) chosen = cycle;
  }
  if (chosen.usedInBlock >= clock.blocksDone - 1) return null;
  chosen.begin(key, source.index, nearestInteger(harmonics));
  chosen.usedInBlock = clock.blocksDone;
  return chosen;
}
