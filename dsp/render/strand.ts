// Turns a note's routing into runs of the kernel. A strand is one term of the note's output with all that feeds it: a
// heard RING or PHASE line, or either module of a heard MIX line. Each strand runs at the rate that it needs.
import { NOISE_BITS_PER_SECOND } from '../laws/fixed';
import { BLOCK_FRAMES, clock } from '../base/clock';
import { RING_INTO_SHAPER_GAIN } from '../laws/calibration';
import { laws } from '../state/laws-in-use';
import { MODULE_COUNT } from '../state/layout';
import { brightenStrand, noiseSpeed, plainRingGain, ringShare } from '../voice/brightness';
import { Drive, Module } from '../voice/module';
import { Note, SIDE_COUNT } from '../voice/note';
import { LineMode, Role, Wave } from '../laws/routing';
import { routes } from './buses';
import { HIGHEST_RATE_SHIFT } from './halfband';
import { NO_RING, Pass, runPass } from './kernel';
import { renderNoise, sharpenNoise } from './noise';
import { ringSine, ringThroughSine } from './ring';

const SCRATCH_BYTES = (4 * BLOCK_FRAMES) << HIGHEST_RATE_SHIFT;
/** What goes into the next shaper, in cycles. */
const PHASE_INPUT = memory.data(SCRATCH_BYTES, 16);
const RING_INPUT = memory.data(SCRATCH_BYTES, 16);
const NOISE_BITS = memory.data(SCRATCH_BYTES, 16);
const NOISE_WAVE = memory.data(SCRATCH_BYTES, 16);

/** A lone oscillator above this, in cycles per frame, would only be removed again by the decimator. */
const STOP_BAND = 0.58;

let passRateShift = 0;
let framesPerSample = 1.0;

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
  const position = <u64>note.ageFrames * bitsPerFrame - <u64>(note.noiseLagFrames * <f64>bitsPerFrame);
  const perSample = (<u64>(<f64>bitsPerFrame * noiseSpeed(note))) >> passRateShift;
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
  Pass.shape = changetype<usize>(module.shape);
  Pass.input = PHASE_INPUT;
  Pass.cycles = module.phase;
  Pass.cyclesPerSample = module.cyclesPerFrame * framesPerSample;
  if (module.isNoise) prepareNoise(note, module);
  Pass.out = out;
  Pass.adds = adds;
  Pass.ring = ring;
  Pass.gain = gain * factor;
  Pass.endGain = endGain * factor;
  runPass();
}

function runModule(note: Note, module: Module, out: usize, adds: bool, scale: f32, endScale: f32): void {
  runWave(note, module, NO_RING, out, adds, module.gain * scale, module.endGain * endScale);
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
    ringThroughSine(RING_INPUT, gain, endGain, scale * factor, endScale * factor);
    gain = endGain = 0;
  } else {
    gain = ringSine(gain);
    endGain = ringSine(endGain);
  }
  runWave(
    note,
    second,
    first.isSounding ? RING_INPUT : NO_RING,
    out,
    second.endsStrand,
    gain * scale,
    endGain * endScale,
  );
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
  runModule(note, second, out, heard, scale, endScale);
  if (second.mode == LineMode.Mix && !heard && first.isSounding) runModule(note, first, out, true, scale, endScale);
}

function runStrand(note: Note, last: i32, frames: i32, side: i32, rateShift: i32, gain: f32, endGain: f32): void {
  const route = routes[note.player];
  const out = route.open(side, rateShift, note.frame, frames << rateShift);
  passRateShift = rateShift;
  framesPerSample = reinterpret<f64>((<i64>(1023 - rateShift)) << 52);
  Pass.samples = frames << rateShift;
  Pass.perSample = 1 / <f32>Pass.samples;
  if ((last & 1) == 0) {
    runModule(note, note.module(last), out, true, gain, endGain);
  } else {
    for (let index = strandStart(note, last); index < last; index += 2) {
      runLine(note, index, PHASE_INPUT, note.depthCycles, note.endDepthCycles);
    }
    runLine(note, last, out, gain, endGain);
  }
  route.close(side, rateShift, note.frame, frames << rateShift);
}

export function renderStrands(note: Note, frames: i32): void {
  for (let last = 0; last < MODULE_COUNT; last++) {
    const module = note.module(last);
    if (!module.endsStrand) continue;
    const rateShift = module.rateShift;
    module.rateShift = module.nextRateShift;
    if (isSilentStrand(note, last)) continue;
    const isBrightMoving = note.brightness != note.formerBrightness;
    for (let side = 0; side < SIDE_COUNT; side++) {
      const output = note.output(side);
      if (output.gain == 0 && output.endGain == 0) continue;
      const gain = output.gain * module.strandGain;
      const endGain = output.endGain * module.endStrandGain;
      if (module.rateShift == rateShift && !isBrightMoving) {
        runStrand(note, last, frames, side, rateShift, gain, endGain);
      } else {
        // A change of rate or of waveform is a cross-fade. A cut would click, if only by aliasing differently.
        if (isBrightMoving) brightenStrand(note, last, note.formerBrightness);
        runStrand(note, last, frames, side, rateShift, gain, 0);
        if (isBrightMoving) brightenStrand(note, last, note.brightness);
        runStrand(note, last, frames, side, module.rateShift, 0, endGain);
      }
    }
  }
}
