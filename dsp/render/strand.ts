// Turns a note's routing into runs of the kernel. A strand is one term of the note's output with all that feeds it: a
// heard RING or PHASE line, or either module of a heard MIX line. Each strand runs at the rate that it needs.
import { NOISE_BITS_PER_SECOND, SHORTEST_EDGE_SECONDS } from '../calibration';
import { BLOCK_FRAMES, clock } from '../clock';
import { clamp, phaseBits } from '../fast-math';
import { MODULE_COUNT } from '../state/layout';
import { Module } from '../voice/module';
import { Note, SIDE_COUNT } from '../voice/note';
import { LineMode, Role, Wave } from '../voice/routing';
import { busAddress } from './buses';
import { HIGHEST_RATE_SHIFT } from './halfband';
import { Drive, NO_RING, pass, runPass } from './kernel';
import { renderNoise } from './noise';

const SCRATCH_BYTES = (4 * BLOCK_FRAMES) << HIGHEST_RATE_SHIFT;
/** What goes into the next shaper, in cycles. */
const PHASE_INPUT = memory.data(SCRATCH_BYTES, 16);
const RING_INPUT = memory.data(SCRATCH_BYTES, 16);
const NOISE_BITS = memory.data(SCRATCH_BYTES, 16);
const NOISE_WAVE = memory.data(SCRATCH_BYTES, 16);

/** A lone oscillator above this, in cycles per frame, would only be removed again by the decimator. */
const STOP_BAND = 0.58;

let passRateShift = 0;

/** An oscillator's edge cannot be shorter than a fixed time, so its share of the cycle grows with pitch. */
export function oscillatorEdgeShare(module: Module): f32 {
  return clamp<f32>(<f32>(module.cyclesPerFrame * clock.sampleRate * SHORTEST_EDGE_SECONDS), module.edgeShare, 0.5);
}

/** The second module of the first line that a strand depends on. */
export function strandStart(note: Note, last: i32): i32 {
  let index = last;
  while (note.module(index).fed) index -= 2;
  return index;
}

export function isSilentStrand(note: Note, last: i32): bool {
  const module = note.module(last);
  if (module.mode == LineMode.Ring) return !module.isSounding && !note.module(last - 1).isSounding;
  const alone = module.mode == LineMode.Mix && ((last & 1) == 0 || !module.fed);
  return !module.isSounding || (alone && !module.isNoise && module.cyclesPerFrame > STOP_BAND);
}

/** Makes the pass's waveform in advance: NOISE1 is the bits upside down, and NOISE2 the bits times the sine. */
function prepareNoise(note: Note, module: Module): f32 {
  const bitsPerFrame = <u64>(NOISE_BITS_PER_SECOND * clock.secondsPerFrame * 4294967296.0);
  const seed = (note.pressSerial * 16 + note.player) * MODULE_COUNT + module.index;
  renderNoise(NOISE_BITS, pass.samples, seed, <u64>note.ageFrames * bitsPerFrame, bitsPerFrame >> passRateShift, module.role == Role.Heard);
  if (module.wave == Wave.Noise2) {
    pass.out = NOISE_WAVE;
    pass.adds = false;
    pass.ring = NOISE_BITS;
    pass.gain = pass.endGain = 0;
    runPass();
  }
  pass.drive = Drive.Ready;
  pass.input = module.wave == Wave.Noise2 ? NOISE_WAVE : NOISE_BITS;
  return module.wave == Wave.Noise2 ? 1 : -1;
}

function runModule(note: Note, module: Module, shapes: bool, ring: usize, out: usize, adds: bool, scale: f32, endScale: f32): void {
  pass.drive = !shapes ? Drive.Oscillator : note.phaseModulation ? Drive.Modulated : Drive.Shaper;
  pass.input = PHASE_INPUT;
  pass.edgeShare = pass.drive == Drive.Shaper ? module.edgeShare : oscillatorEdgeShare(module);
  pass.phase = phaseBits(module.phase);
  pass.phasePerSample = phaseBits(module.cyclesPerFrame * reinterpret<f64>(<i64>(1023 - passRateShift) << 52));
  const sign = module.isNoise ? prepareNoise(note, module) : <f32>1;
  pass.out = out;
  pass.adds = adds;
  pass.ring = ring;
  pass.gain = sign * module.gain * scale;
  pass.endGain = sign * module.endGain * endScale;
  runPass();
}

/** A line that is heard adds itself to `out`, but for the first module of a MIX; any other replaces the phase input. */
function runLine(note: Note, secondIndex: i32, out: usize, scale: f32, endScale: f32): void {
  const first = note.module(secondIndex - 1);
  const second = note.module(secondIndex);
  const heard = second.endsStrand;
  let ring = NO_RING;
  if (first.isSounding && second.mode == LineMode.Phase) {
    runModule(note, first, false, NO_RING, PHASE_INPUT, second.fed, note.depthCycles, note.endDepthCycles);
  } else if (first.isSounding && second.mode == LineMode.Ring) {
    ring = RING_INPUT;
    runModule(note, first, false, NO_RING, ring, false, scale, endScale);
  }
  runModule(note, second, second.fed || second.mode == LineMode.Phase, ring, out, heard, scale, endScale);
  if (first.isSounding && second.mode == LineMode.Mix && !heard) runModule(note, first, false, NO_RING, out, true, scale, endScale);
}

function runStrand(note: Note, last: i32, frames: i32, side: i32, rateShift: i32, gain: f32, endGain: f32): void {
  const out = busAddress(side, rateShift, note.frame);
  passRateShift = rateShift;
  pass.samples = frames << rateShift;
  if ((last & 1) == 0) {
    runModule(note, note.module(last), false, NO_RING, out, true, gain, endGain);
    return;
  }
  for (let index = strandStart(note, last); index < last; index += 2) {
    runLine(note, index, PHASE_INPUT, note.depthCycles, note.endDepthCycles);
  }
  runLine(note, last, out, gain, endGain);
}

export function renderStrands(note: Note, frames: i32): void {
  for (let last = 0; last < MODULE_COUNT; last++) {
    const module = note.module(last);
    if (!module.endsStrand) continue;
    const rateShift = module.rateShift;
    module.rateShift = module.nextRateShift;
    if (isSilentStrand(note, last)) continue;
    for (let side = 0; side < SIDE_COUNT; side++) {
      const output = note.output(side);
      if (output.gain == 0 && output.endGain == 0) continue;
      if (module.rateShift == rateShift) {
        runStrand(note, last, frames, side, rateShift, output.gain, output.endGain);
      } else {
        // A change of rate is a cross-fade; a cut would alias differently on the two buses, and click.
        runStrand(note, last, frames, side, rateShift, output.gain, 0);
        runStrand(note, last, frames, side, module.rateShift, 0, output.endGain);
      }
    }
  }
}
