// The control work of a note. It moves in segments over which gains are straight and pitch is steady: as long as a
// block while little happens, and short at envelope corners and on fast ramps.
import { REFERENCE_A4_HZ } from '../laws/fixed';
import { BLOCK_FRAMES, GRAIN_FRAMES, approach, clock, wholeGrains } from '../base/clock';
import { clamp, exp2, greater, lesser, nearestInteger, wrapCycles } from '../base/fast-math';
import { MODULE_COUNT } from '../state/layout';
import { advanceBrightness, noiseSpeed } from './brightness';
import { Envelope, Stage } from './envelope';
import { lookUpLevel } from './level-curves';
import { Module } from './module';
import { Note, SIDE_COUNT } from './note';
import { Role } from '../laws/routing';

// How far things may move in one segment. A straight line stays within 0.15 % of a decibel ramp of 1.5 steps, and as
// close to full level on the longer ramps allowed to what is 24 dB down. What only feeds a shaper gets those too.
const LOUD_STEPS_PER_SEGMENT: f32 = 1.5;
const STEPS_PER_SEGMENT: f32 = 6;
const LOUD_WITHIN_STEPS: f32 = 54;
const SEMITONES_PER_SEGMENT: f32 = 0.25;
const FADE_PER_SEGMENT: f32 = 0.12;
/** Bounds the cost of a chord's attack: only a loud ramp, a corner or an event makes a segment shorter. */
const SHORT_FRAMES = <f32>GRAIN_FRAMES * 2;
/** While all envelopes are slow, the gains coast along one straight line for several blocks, at most this far. */
const COASTING_STEPS: f32 = 1;
const LEAST_COAST_FRAMES = <f32>BLOCK_FRAMES * 2;
const MOST_COAST_FRAMES = <f32>BLOCK_FRAMES * 16;
/** The fastest that an edit moves a sounding level. */
const EDIT_STEPS_PER_SECOND = 2500.0;

/** Keeps absurd sums of tuning, bend and envelope within the oscillators' arithmetic. */
const LOWEST_SEMITONES = -200.0;
const HIGHEST_SEMITONES = 200.0;

function isLoweringSteady(note: Note): bool {
  return note.biasSteps == note.targetBiasSteps && note.tremolo.depth == 0 && note.tremolo.targetDepth == 0;
}

export function segmentFrames(note: Note, mostFrames: i32): i32 {
  let frames = note.pitchEnvelope.framesWithin(SEMITONES_PER_SEGMENT, SHORT_FRAMES);
  for (let index = 0; index < MODULE_COUNT && note.coastFrames < mostFrames; index++) {
    const module = note.module(index);
    if (!module.on) continue;
    const loud =
      module.role == Role.Heard && module.value > greater(module.stepStart, module.target) - LOUD_WITHIN_STEPS;
    frames = lesser(
      frames,
      loud ? module.framesWithin(LOUD_STEPS_PER_SEGMENT, 0) : module.framesWithin(STEPS_PER_SEGMENT, SHORT_FRAMES),
    );
  }
  if (note.fadePerFrame != 0) frames = lesser(frames, FADE_PER_SEGMENT / abs(note.fadePerFrame));
  if (frames >= <f32>mostFrames) return mostFrames;
  return greater(wholeGrains(nearestInteger(frames)), GRAIN_FRAMES);
}

/** The gain at a level, after tremolo and bias have lowered it. */
export function moduleGain(module: Module, steps: f32, loweringSteps: f32): f32 {
  const live = module.on ? steps + module.lag - module.ampSensitivity * loweringSteps : <f32>0;
  return lookUpLevel(module.levelTable, clamp<f32>(live, module.floorSteps, 127));
}

/** A note begins with its smoothed values at their targets. */
export function settleBeforeStart(note: Note): void {
  note.vibrato.start();
  note.tremolo.start();
  note.bendSemitones = note.targetBendSemitones;
  note.biasSteps = note.targetBiasSteps;
  note.depthCycles = note.targetDepthCycles;
  note.brightness = note.targetBrightness;
  for (let side = 0; side < SIDE_COUNT; side++) {
    const output = note.output(side);
    output.gain = output.smoothed = output.target;
  }
  restateGains(note);
}

/** For a note that is silent at this instant, and so need not ramp from its old gains. */
export function restateGains(note: Note): void {
  const loweringSteps = note.tremolo.attenuationSteps + note.biasSteps;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    module.gain = moduleGain(module, module.value, loweringSteps);
    module.strandGain = module.endStrandGain = 1;
  }
}

function advanceEnvelope(envelope: Envelope, frames: i32): void {
  if (frames < envelope.framesLeft) envelope.advanceWithinStep(frames);
  else envelope.advance(frames);
  if (envelope.lag != 0) catchUpWithEdit(envelope, frames);
}

function catchUpWithEdit(envelope: Envelope, frames: i32): void {
  const reach = <f32>(EDIT_STEPS_PER_SECOND * clock.secondsPerFrame * frames);
  envelope.lag = clamp(
    approach(envelope.lag, 0, clock.levelShare(frames), 1e-3),
    envelope.lag - reach,
    envelope.lag + reach,
  );
}

function movingSemitones(note: Note): f32 {
  return (
    note.pitchEnvelope.value +
    note.pitchEnvelope.lag +
    note.vibrato.semitones +
    note.bendSemitones +
    note.glideSemitones
  );
}

function advancePitch(note: Note, frames: i32): void {
  const reach = note.glidePerFrame * <f32>frames;
  const glide = note.glideSemitones;
  // A glide shorter than the segment is a jump.
  if (abs(glide) <= reach) note.glideSemitones = 0;
  const before = movingSemitones(note);
  if (abs(glide) > reach) note.glideSemitones = glide - copysign(reach, glide);
  advanceEnvelope(note.pitchEnvelope, frames);
  note.vibrato.advance(frames);
  note.bendSemitones = approach(note.bendSemitones, note.targetBendSemitones, clock.bendShare(frames), 1e-4);

  const semitones = note.keySemitones + note.tuningSemitones + <f64>(before + movingSemitones(note)) / 2;
  if (semitones == note.semitones) return;
  note.semitones = semitones;
  const octaves = (clamp(semitones, LOWEST_SEMITONES, HIGHEST_SEMITONES) - 69) * (1.0 / 12);
  const cyclesPerFrame = REFERENCE_A4_HZ * clock.secondsPerFrame * exp2(octaves);
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    module.tune(module.fixed ? module.ratio : module.ratio * cyclesPerFrame);
  }
}

function planCoast(note: Note): void {
  let frames = MOST_COAST_FRAMES;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    frames = lesser(frames, module.framesWithin(COASTING_STEPS, 0) - 1);
    if (frames < LEAST_COAST_FRAMES || module.lag != 0) return;
  }
  const perFrame: f32 = 1 / frames;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    const gain = moduleGain(module, module.value + module.slope * frames, note.biasSteps);
    module.gainPerFrame = (gain - module.endGain) * perFrame;
  }
  note.coastFrames = nearestInteger(frames);
}

function coastModules(note: Note, frames: i32): void {
  note.coastFrames -= frames;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    module.advanceWithinStep(frames);
    module.endGain = module.gain + module.gainPerFrame * <f32>frames;
    if (module.endGain > module.plannedGain) note.framesUntilPlan = 0;
  }
}

function advanceModules(note: Note, frames: i32): void {
  note.biasSteps = approach(note.biasSteps, note.targetBiasSteps, clock.levelShare(frames), 1e-3);
  const loweringSteps = note.tremolo.attenuationSteps + note.biasSteps;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    advanceEnvelope(module, frames);
    module.endGain = moduleGain(module, module.value, loweringSteps);
    if (module.endGain > module.plannedGain) note.framesUntilPlan = 0;
  }
  note.coastFrames = 0;
  if (isLoweringSteady(note)) planCoast(note);
}

function advanceOutputs(note: Note, frames: i32): void {
  const share = clock.levelShare(frames);
  note.endDepthCycles = approach(note.depthCycles, note.targetDepthCycles, share, 1e-5);
  note.fade = clamp<f32>(note.fade + note.fadePerFrame * <f32>frames, 0, 1);
  if (note.fade == 1) note.fadePerFrame = 0;
  // This curve and its mirror image add up to one, and have no corners.
  const fadeGain = note.fade * note.fade * (3 - 2 * note.fade);
  for (let side = 0; side < SIDE_COUNT; side++) {
    const output = note.output(side);
    output.smoothed = approach(output.smoothed, output.target, share, 1e-7);
    output.endGain = output.smoothed * fadeGain;
  }
}

/** Works out the pitch during the segment and the gains at its end. */
export function beginSegment(note: Note, frames: i32): void {
  advancePitch(note, frames);
  const coasts = note.coastFrames >= frames && isLoweringSteady(note);
  note.tremolo.advance(frames);
  if (coasts) coastModules(note, frames);
  else advanceModules(note, frames);
  advanceOutputs(note, frames);
  if (note.brightness != 0 || note.formerBrightness != 0 || note.targetBrightness != 0) advanceBrightness(note, frames);
}

/** Whether a heard module can still make a sound. Under a held key that includes those that might be switched on. */
function keepsNoteAlive(note: Note, module: Module): bool {
  if (module.role != Role.Heard || (note.released && !module.on)) return false;
  if (note.released && module.stage == Stage.Ended && module.value > 0) {
    module.fadeOut();
    note.coastFrames = 0;
  }
  return !module.hasEnded || module.value > 0 || module.gain > 0;
}

export function endSegment(note: Note, frames: i32): void {
  let alive = false;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    module.phase = wrapCycles(module.phase + module.cyclesPerFrame * frames);
    module.gain = module.endGain;
    if ((!alive || note.released) && keepsNoteAlive(note, module)) alive = true;
  }
  for (let side = 0; side < SIDE_COUNT; side++) note.output(side).gain = note.output(side).endGain;
  note.depthCycles = note.endDepthCycles;
  if (note.brightness < 0) note.noiseLagFrames += frames * (1 - noiseSpeed(note));
  note.frame += frames;
  note.ageFrames += frames;
  note.ended = !alive || (note.isDamped && note.fade == 0);
}
