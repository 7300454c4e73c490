// Chooses each strand's rate: the lowest at which its predicted aliases lie far enough below the whole note.
import { BLOCK_FRAMES, clock } from '../base/clock';
import { clamp, greater, lesser } from '../base/fast-math';
import { Quality } from '../protocol';
import { RING_INTO_SHAPER_GAIN } from '../laws/calibration';
import { laws } from '../state/laws-in-use';
import { MODULE_COUNT } from '../state/layout';
import { Drive, Module } from '../voice/module';
import { Note } from '../voice/note';
import { LineMode, Role, Wave } from '../laws/routing';
import { moduleGain } from '../voice/segment';
import { HIGHEST_RATE_SHIFT } from './halfband';
import { MOST_FINE_SHIFT, refinement } from './refine';
import { Limits, SpectrumBound, predictFor } from './spectrum-bound';
import { strandStart } from './strand';

export const ADAPTIVE = -1;

/** Noise reaches further, but its aliases are only more noise. */
const NOISE_HZ = 12000.0;

// By Quality. A strand's grade is how many of eight rates are predicted to be too low for it: the lowest rate times 1,
// 2, 4, 8, 16, 32, 128 and 512. The grade gives the rate that it runs at, and how finely it is then refined.
const GRADE_COUNT = 9;
// prettier-ignore
const RATE_SHIFTS: StaticArray<i32> = [
  0, 1, 2, 2, 2, 2, 2, 2, 2,
  0, 1, 2, 3, 4, 3, 3, 4, 5,
  1, 2, 3, 4, 5, 4, 5, 5, 5,
];
// prettier-ignore
const FINE_SHIFTS: StaticArray<i32> = [
  0, 0, 0, 0, 0, 0, 0, 0, 0,
  0, 0, 0, 0, 0, 2, 4, 5, 5,
  0, 0, 0, 0, 0, 2, 3, 5, 5,
];
/** The last that is not refined. */
const PLAIN_GRADE = 4;
const MOST_FINE_SAMPLES_PER_FRAME: StaticArray<i32> = [0, 128, 512];
/** Alias power over note power: -45, -77 and -95 dB. */
const TOLERANCES: StaticArray<f32> = [3.2e-5, 2e-8, 3.2e-10];
/** A fourth difference below this many times the RMS of the allowed aliases is not worth refining. */
const ROUGHNESS_PER_ALIAS: f32 = 400;
/** A lone oscillator is cheap and hides nothing, so it is held to 13, 9 and 13 dB less. */
const LONE_OSCILLATOR_SHARES: StaticArray<f32> = [0.05, 0.125, 0.05];
/** Notes below this power (-45 dB) are allowed the aliases that it would be, far under any converter's noise. */
const QUIET_POWER: f32 = 3.2e-5;

// A plan lasts this long, unless the note outgrows it.
const PLAN_FRAMES = 16 * BLOCK_FRAMES;
/**
 * The corners of an instant attack are not in the prediction, so a note's first frames are oversampled anyway. That
 * dulls the click of a pluck a little, which the first release's projects keep as it was.
 */
const ONSET_FRAMES = BLOCK_FRAMES;
const ONSET_GRADE = 2;
/** A fast sweep of pitch would outgrow it in every segment, and is followed only this often. */
const SWEEP_FRAMES = BLOCK_FRAMES / 2;
const GAIN_HEADROOM: f32 = 1.03;
const SEMITONE_HEADROOM = 0.5;
/** A strand moves down only with this much to spare, so that it does not flutter between two rates. */
const SPARE_TO_MOVE_DOWN: f32 = 0.7;

const signal = new SpectrumBound();
const partner = new SpectrumBound();
const lowLimits = new Limits();
const highLimits = new Limits();
let quality = Quality.Normal;
let fixedRateShift = ADAPTIVE;

export function setOversampling(newQuality: Quality): void {
  quality = newQuality;
  const lowest = f32x4.splat(<f32>(1 << RATE_SHIFTS[GRADE_COUNT * quality]));
  const audible = f32x4.splat(<f32>clock.audibleCyclesPerFrame);
  lowLimits.set(f32x4.sub(f32x4.mul(lowest, f32x4(1, 2, 4, 8)), audible));
  highLimits.set(f32x4.sub(f32x4.mul(lowest, f32x4(16, 32, 128, 512)), audible));
  refinement.mostPerFrame = MOST_FINE_SAMPLES_PER_FRAME[quality];
}

export function setFixedRateShift(rateShift: i32): void {
  fixedRateShift = rateShift;
}

function boundOscillator(bound: SpectrumBound, module: Module): void {
  const tone = module.wave == Wave.Noise1 ? 0 : module.cyclesPerFrame;
  bound.setOscillator(<f32>(tone + (module.isNoise ? NOISE_HZ * clock.secondsPerFrame : 0)), module.shape.edgeShare);
}

function boundFirst(first: Module, scale: f32): void {
  boundOscillator(partner, first);
  partner.scale(first.plannedGain * scale);
}

/** Mirrors `runLine` in strand.ts; `signal` comes in as the phase input, and leaves as the line's output. */
function boundLine(note: Note, secondIndex: i32): void {
  const first = note.module(secondIndex - 1);
  const second = note.module(secondIndex);
  if (second.mode == LineMode.Phase) {
    if (!second.fed) {
      boundOscillator(signal, first);
      signal.scale(first.plannedGain * note.plannedDepthCycles);
    } else if (first.plannedGain > 0) {
      boundFirst(first, note.plannedDepthCycles);
      signal.add(partner);
    }
  }
  if (second.drive == Drive.Oscillator || second.wave == Wave.Noise1) boundOscillator(signal, second);
  else signal.shape(second.shape.edgeShare, second.drive == Drive.Modulated ? <f32>second.cyclesPerFrame : 0);

  if (second.mode == LineMode.Ring && first.plannedGain > 0) {
    boundFirst(first, 1);
    if (second.ringsThroughSine) partner.bendBySine();
    signal.ring(second.plannedGain, partner);
  } else {
    signal.scale(second.plannedGain);
  }
  if (second.mode == LineMode.Ring && !second.endsStrand) signal.scale(<f32>laws.of(RING_INTO_SHAPER_GAIN));
  if (second.mode == LineMode.Mix && !second.endsStrand && first.plannedGain > 0) {
    boundFirst(first, 1);
    signal.add(partner);
  }
}

/** Leaves in `signal` what a strand puts out. */
function boundStrand(note: Note, last: i32, limits: Limits): void {
  const module = note.module(last);
  predictFor(limits);
  if (module.isLone) {
    boundOscillator(signal, module);
    signal.scale(module.plannedGain);
  } else {
    for (let index = strandStart(note, last); index <= last; index += 2) {
      boundLine(note, index);
      if (index < last) signal.scale(note.plannedDepthCycles);
    }
  }
  if (note.brightness != 0) signal.scale(greater(module.strandGain, module.endStrandGain));
}

/** How many of the four rates are too low for `signal`. */
function ratesTooLow(allowedPower: f32): i32 {
  return popcnt(i32x4.bitmask(f32x4.gt(signal.powerAbove(), f32x4.splat(allowedPower))));
}

function hasNoise(note: Note, last: i32): bool {
  for (let index = note.module(last).isLone ? last : strandStart(note, last) - 1; index <= last; index++)
    if (note.module(index).isNoise && note.module(index).plannedGain > 0) return true;
  return false;
}

function chooseGrade(note: Note, last: i32, allowedPower: f32, mayFall: bool): i32 {
  boundStrand(note, last, lowLimits);
  let passed = 0;
  // Noise is rough all over, and its aliases are only more noise.
  if (ratesTooLow(allowedPower) == PLAIN_GRADE && !hasNoise(note, last)) {
    boundStrand(note, last, highLimits);
    passed = PLAIN_GRADE;
  }
  const present = note.module(last).grade;
  const least = note.ageFrames < ONSET_FRAMES && !laws.hasFirstForms ? ONSET_GRADE : 0;
  const needed = greater(passed + ratesTooLow(allowedPower), least);
  if (needed >= present) return needed;
  return mayFall ? clamp(passed + ratesTooLow(SPARE_TO_MOVE_DOWN * allowedPower), needed, present) : present;
}

function setRates(module: Module): void {
  if (fixedRateShift == ADAPTIVE) {
    module.nextRateShift = RATE_SHIFTS[GRADE_COUNT * quality + module.grade];
    module.nextFineShift = FINE_SHIFTS[GRADE_COUNT * quality + module.grade];
  } else {
    module.nextRateShift = lesser(fixedRateShift, HIGHEST_RATE_SHIFT);
    module.nextFineShift = lesser(fixedRateShift - module.nextRateShift, MOST_FINE_SHIFT);
  }
  module.wantsCycle = fixedRateShift == ADAPTIVE && module.nextFineShift > 0;
}

/** Looks ahead along rising envelopes, so that an attack starts at the rate that its peak needs. Returns their power. */
function planGains(note: Note): f32 {
  const biasSteps = lesser(note.biasSteps, note.targetBiasSteps);
  let power: f32 = 0;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    const ahead = moduleGain(module, module.peakWithin(<f32>PLAN_FRAMES), biasSteps);
    module.plannedGain = GAIN_HEADROOM * greater(ahead, greater(module.gain, module.endGain));
    if (module.role == Role.Heard) power += (module.plannedGain * module.plannedGain) / 2;
  }
  return power;
}

/** Call between `beginSegment` and rendering. */
export function planRates(note: Note, frames: i32): void {
  note.framesUntilPlan -= frames;
  const pitchOutgrew = note.semitones > note.plannedSemitones && note.framesUntilPlan <= PLAN_FRAMES - SWEEP_FRAMES;
  if (note.framesUntilPlan >= 0 && !pitchOutgrew && note.endDepthCycles <= note.plannedDepthCycles) return;
  note.framesUntilPlan = note.ageFrames < ONSET_FRAMES ? ONSET_FRAMES : PLAN_FRAMES;
  note.plannedSemitones = note.semitones + SEMITONE_HEADROOM;
  note.plannedDepthCycles = greater(note.endDepthCycles, note.targetDepthCycles);
  const power = planGains(note);
  for (let last = 0; last < MODULE_COUNT; last++) {
    const module = note.module(last);
    if (!module.endsStrand) continue;
    const share: f32 = module.isLone ? LONE_OSCILLATOR_SHARES[quality] : 1;
    const allowedPower = TOLERANCES[quality] * (share * power + QUIET_POWER);
    module.roughness = ROUGHNESS_PER_ALIAS * sqrt(allowedPower);
    // A cross-fade over a short segment is less smooth, so only a rise, which cannot wait, happens there.
    module.grade = chooseGrade(note, last, allowedPower, frames >= BLOCK_FRAMES / 4);
    setRates(module);
    if (!note.hasStarted) module.rateShift = module.nextRateShift;
  }
}
