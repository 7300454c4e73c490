// Turns a note's routing into runs of the kernel. A strand is one term of the note's output with all that feeds it: a
// heard RING or PHASE line, or either module of a heard MIX line. Each strand runs at the rate that it needs.
import { NOISE_BITS_PER_SECOND } from '../laws/fixed';
import { BLOCK_FRAMES, clock } from '../base/clock';
import { RING_INTO_SHAPER_GAIN } from '../laws/calibration';
import { laws } from '../state/laws-in-use';
import { MODULE_COUNT } from '../state/layout';
import { brightenStrand, noiseSpeed, plainRingGain, ringShare } from '../voice/brightness';
import { Drive, Module } from '../voice/module';
import { Note, SIDE_COUNT, Side } from '../voice/note';
import { LineMode, Role, Wave } from '../laws/routing';
import { SCRATCH_BYTES, routes } from './buses';
import {
  CYCLE_RATE_SHIFT,
  Cycle,
  FINE_SAMPLES_PER_CYCLE,
  FINE_SAMPLES_PER_PIECE,
  findCycle,
  hasFreeLevel,
} from './cycle';
import { NO_RING, Pass, ringSine, runPass } from './kernel';
import { renderNoise, sharpenNoise } from './noise';
import { MARGIN_SAMPLES, refinement } from './refine';

/** What goes into the next shaper, in cycles. */
const PHASE_INPUT = memory.data(SCRATCH_BYTES, 64);
const RING_INPUT = memory.data(SCRATCH_BYTES, 64);
const NOISE_BITS = memory.data(SCRATCH_BYTES, 64);
const NOISE_WAVE = memory.data(SCRATCH_BYTES, 64);
/** A strand by itself, and one of its rough stretches. */
const STRAND = memory.data(SCRATCH_BYTES, 64);
const STRETCH = memory.data(SCRATCH_BYTES, 64);

/** A lone oscillator above this, in cycles per frame, would only be removed again by the decimator. */
const STOP_BAND = 0.58;

/** Whether what is heard is added to what is there. */
let strandAdds: bool = true;
/** Whether a strand that is made apart keeps the gains that it has at the start of the segment. */
let holdsGains: bool = false;

/** `first` counts from the start of the segment. */
function setSpan(frames: i32, rateShift: i32, first: i32, samples: i32, holds: bool = false): void {
  const framesPerSample = reinterpret<f32>((127 - rateShift) << 23);
  Pass.samples = samples;
  Pass.framesPerSample = framesPerSample;
  Pass.startFrames = <f32>first * framesPerSample;
  Pass.perSample = holds ? 0 : framesPerSample / <f32>frames;
  Pass.start = <f32>first * Pass.perSample;
}

/** The second module of the first line that a strand depends on. */
export function strandStart(note: Note, last: i32): i32 {
  let index = last;
  while (note.module(index).fed) index -= 2;
  return index;
}

function isSilentStrand(note: Note, last: i32): bool {
  const module = note.module(last);
  if (module.mode == LineMode.Ring) return !module.isSounding && !note.module(last - 1).isSounding;
  const alone = module.drive == Drive.Oscillator;
  return !module.isSounding || (alone && !module.isNoise && module.cyclesPerFrame > STOP_BAND);
}

/** What the module's gain and its ring input must be multiplied by. NOISE1 is the bits upside down. */
function waveFactor(module: Module): f32 {
  return module.wave == Wave.Noise1 ? -1 : module.shape.factor;
}

/** Makes the pass's waveform in advance: the bits, which for NOISE2 gate the sine. */
function prepareNoise(note: Note, module: Module): void {
  const bitsPerFrame = <u64>(NOISE_BITS_PER_SECOND * clock.secondsPerFrame * 4294967296.0);
  const seed = (note.pressSerial * 16 + note.player) * MODULE_COUNT + module.index;
  const speed = <f64>bitsPerFrame * noiseSpeed(note);
  const lag = <i64>(note.noiseLagFrames * <f64>bitsPerFrame - Pass.startFrames * speed);
  const position = <u64>note.ageFrames * bitsPerFrame - lag;
  const perSample = <u64>(speed * Pass.framesPerSample);
  const filtered = module.role == Role.Heard;
  renderNoise(NOISE_BITS, Pass.samples, seed, position, perSample, filtered);
  if (note.brightness > 0) {
    renderNoise(NOISE_WAVE, Pass.samples, seed, position + ((<u64>1) << 32), perSample, filtered);
    sharpenNoise(NOISE_BITS, NOISE_WAVE, Pass.samples, note.brightness);
  }
  if (module.wave == Wave.Noise2) {
    Pass.out = NOISE_WAVE;
    Pass.adds = false;
    Pass.ring = NOISE_BITS;
    Pass.gain = Pass.endGain = 0;
    runPass();
  }
  Pass.drive = Drive.Ready;
  Pass.input = module.wave == Wave.Noise2 ? NOISE_WAVE : NOISE_BITS;
}

/** With `ring`, that is added to the gain at each sample. */
function runWave(note: Note, module: Module, ring: usize, out: usize, adds: bool, gain: f32, endGain: f32): void {
  const factor = waveFactor(module);
  Pass.drive = module.drive;
  Pass.module = changetype<usize>(module);
  Pass.input = PHASE_INPUT;
  if (module.isNoise) prepareNoise(note, module);
  Pass.out = out;
  Pass.adds = adds;
  Pass.ring = ring;
  Pass.gain = gain * factor;
  Pass.endGain = endGain * factor;
  runPass();
}

function runModule(note: Note, module: Module, out: usize, adds: bool, scale: f32, endScale: f32): void {
  const gain = module.gain * scale;
  const endGain = module.endGain * endScale;
  inline.always(runWave(note, module, NO_RING, out, adds, gain, endGain));
}

function runRing(note: Note, first: Module, second: Module, out: usize, scale: f32, endScale: f32): void {
  const factor = waveFactor(second);
  const share = ringShare(first, second);
  let gain = plainRingGain(first.gain, second.gain, share);
  let endGain = plainRingGain(first.endGain, second.endGain, share);
  if (!second.ringsThroughSine) {
    if (first.isSounding) runModule(note, first, RING_INPUT, false, scale * factor * share, endScale * factor * share);
  } else if (first.isSounding) {
    runModule(note, first, RING_INPUT, false, share, share);
    Pass.drive = Drive.Angle;
    Pass.angle = gain;
    Pass.endAngle = endGain;
    Pass.gain = scale * factor;
    Pass.endGain = endScale * factor;
    runPass();
    gain = endGain = 0;
  } else {
    gain = ringSine(gain);
    endGain = ringSine(endGain);
  }
  const ring = first.isSounding ? RING_INPUT : NO_RING;
  runWave(note, second, ring, out, second.endsStrand && strandAdds, gain * scale, endGain * endScale);
}

/** A line that is heard adds itself to `out`, but for the first module of a MIX; any other replaces the phase input. */
function runLine(note: Note, secondIndex: i32, out: usize, scale: f32, endScale: f32): void {
  const first = note.module(secondIndex - 1);
  const second = note.module(secondIndex);
  const heard = second.endsStrand;
  if (second.mode == LineMode.Ring) {
    const gain: f32 = heard ? 1 : <f32>laws.of(RING_INTO_SHAPER_GAIN);
    runRing(note, first, second, out, scale * gain, endScale * gain);
    return;
  }
  if (second.mode == LineMode.Phase && first.isSounding)
    runModule(note, first, PHASE_INPUT, second.fed, note.depthCycles, note.endDepthCycles);
  runModule(note, second, out, heard && strandAdds, scale, endScale);
  if (second.mode == LineMode.Mix && !heard && first.isSounding) runModule(note, first, out, true, scale, endScale);
}

function runSpan(note: Note, last: i32, out: usize, adds: bool, gain: f32, endGain: f32): void {
  strandAdds = adds;
  if (note.module(last).isLone) {
    runModule(note, note.module(last), out, adds, gain, endGain);
    return;
  }
  for (let index = strandStart(note, last); index <= last; index += 2) {
    const heard = index == last;
    runLine(
      note,
      index,
      heard ? out : PHASE_INPUT,
      heard ? gain : note.depthCycles,
      heard ? endGain : note.endDepthCycles,
    );
  }
}

/** Renders a strand by itself, refined if it is to be, and returns where. */
function runApart(note: Note, last: i32, frames: i32): usize {
  const module = note.module(last);
  const samples = frames << module.rateShift;
  const margin = module.fineShift > 0 ? MARGIN_SAMPLES : 0;
  setSpan(frames, module.rateShift, -margin, samples + 2 * margin, holdsGains);
  runSpan(note, last, STRAND, false, module.strandGain, module.endStrandGain);
  if (margin == 0) return STRAND;
  refinement.find(STRAND + 4 * margin, frames, module);
  const shift = refinement.fineShift;
  for (let stretch = 0; stretch < refinement.count; stretch++) {
    const first = refinement.first(stretch) << shift;
    setSpan(frames, module.rateShift + shift, first, refinement.length(stretch) << shift, holdsGains);
    runSpan(note, last, STRETCH, false, module.strandGain, module.endStrandGain);
    refinement.correct(stretch, STRETCH);
  }
  return STRAND + 4 * margin;
}

/** The finished cycle that can play in a strand's place, or 0. Each segment brings an unfinished one further. */
function readyCycle(note: Note, last: i32, frames: i32): usize {
  const module = note.module(last);
  const level: f32 = hasFreeLevel(module) ? module.gain : 1;
  const cycle = level > 0 ? findCycle(note, strandStart(note, last) - 1, module) : null;
  if (!cycle) return 0;
  const source = note.module(cycle.source);
  for (cycle.work(frames); cycle.needsSamples; cycle.take(STRAND)) {
    Pass.samples = FINE_SAMPLES_PER_PIECE;
    Pass.framesPerSample = 1 / (source.cyclesPerFrame * FINE_SAMPLES_PER_CYCLE);
    Pass.startFrames = cycle.fineSamplesTaken * Pass.framesPerSample - source.phase / source.cyclesPerFrame;
    Pass.start = Pass.perSample = 0;
    runSpan(note, last, STRAND, false, 1 / level, 1 / level);
  }
  // A cross-fade over a short segment is less smooth.
  return cycle.isReady && (module.cycle != 0 || frames >= BLOCK_FRAMES / 4) ? changetype<usize>(cycle) : 0;
}

function playCycle(note: Note, module: Module, frames: i32): usize {
  const gain = module.strandGain * (hasFreeLevel(module) ? module.gain : 1);
  const endGain = module.endStrandGain * (hasFreeLevel(module) ? module.endGain : 1);
  changetype<Cycle>(module.cycle).play(note, STRAND, frames, gain, holdsGains ? gain : endGain);
  return STRAND;
}

function addReady(out: usize, ready: usize, gain: f32, endGain: f32): void {
  Pass.drive = Drive.Ready;
  Pass.input = ready;
  Pass.ring = NO_RING;
  Pass.out = out;
  Pass.adds = true;
  Pass.gain = gain;
  Pass.endGain = endGain;
  runPass();
}

/** The general way. `sides` has a bit for each that the note sounds in. */
function runIntoSides(note: Note, last: i32, frames: i32, sides: i32, fade: f32, endFade: f32): void {
  const module = note.module(last);
  const rateShift = module.cycle ? CYCLE_RATE_SHIFT : module.rateShift;
  const samples = frames << rateShift;
  const route = routes[note.player];
  const apart = module.cycle ? playCycle(note, module, frames) : runApart(note, last, frames);
  setSpan(frames, rateShift, 0, samples);
  for (; sides != 0; sides &= sides - 1) {
    const side: Side = ctz(sides);
    const output = note.output(side);
    addReady(route.open(side, rateShift, note.frame, samples), apart, output.gain * fade, output.endGain * endFade);
    route.close(side, rateShift, note.frame, samples);
  }
}

/** Most strands need not be made apart, and go straight into their one bus. */
function runStrand(note: Note, last: i32, frames: i32, sides: i32): void {
  const module = note.module(last);
  if (module.fineShift > 0 || (sides & (sides - 1)) != 0) {
    runIntoSides(note, last, frames, sides, 1, 1);
    return;
  }
  const samples = frames << module.rateShift;
  const route = routes[note.player];
  const side: Side = ctz(sides);
  const gain = note.output(side).gain * module.strandGain;
  const endGain = note.output(side).endGain * module.endStrandGain;
  setSpan(frames, module.rateShift, 0, samples);
  runSpan(note, last, route.open(side, module.rateShift, note.frame, samples), true, gain, endGain);
  route.close(side, module.rateShift, note.frame, samples);
}

export function renderStrands(note: Note, frames: i32): void {
  let sides = 0;
  for (let side = 0; side < SIDE_COUNT; side++)
    if (note.output(side).gain != 0 || note.output(side).endGain != 0) sides |= 1 << side;
  const isBrightMoving = note.brightness != note.formerBrightness;
  for (let last = 0; last < MODULE_COUNT; last++) {
    const module = note.module(last);
    if (!module.endsStrand) continue;
    const isHeard = sides != 0 && !isSilentStrand(note, last);
    const cycle = isHeard && module.wantsCycle ? readyCycle(note, last, frames) : 0;
    // A change of rate, method or waveform is a cross-fade. A cut would click, if only by aliasing differently.
    const crossfades = isHeard && (module.rateShift != module.nextRateShift || module.cycle != cycle || isBrightMoving);
    holdsGains = crossfades && module.cycle != 0 && cycle == 0;
    if (crossfades) {
      if (isBrightMoving) brightenStrand(note, last, note.formerBrightness);
      runIntoSides(note, last, frames, sides, 1, 0);
      if (isBrightMoving) brightenStrand(note, last, note.brightness);
    }
    module.rateShift = module.nextRateShift;
    module.fineShift = module.nextFineShift;
    module.cycle = cycle;
    if (holdsGains) {
      // A table cannot follow the change that ends it. So the strand takes over at once, and all that fades out is how
      // the table differs from the strand as it was.
      runIntoSides(note, last, frames, sides, -1, 0);
      holdsGains = false;
      runStrand(note, last, frames, sides);
    } else if (crossfades) runIntoSides(note, last, frames, sides, 0, 1);
    else if (isHeard) runStrand(note, last, frames, sides);
  }
}
