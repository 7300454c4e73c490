// What Bright does beyond driving the shapers, so that it reaches every voice; docs/development/sound-design.md has
// the reasons. A note whose brightness is 0 comes nowhere near this file.
import { approach, clock } from '../base/clock';
import { clamp, exp2, greater, lesser } from '../base/fast-math';
import { LineMode, Role, Wave } from '../laws/routing';
import { MODULE_COUNT } from '../state/layout';
import { Drive, Module } from './module';
import { Note } from './note';

/** At either end of the control, the shapers are driven this many octaves harder or softer. */
export const DRIVE_OCTAVES = 1.5;
/** At the ends, a strand's gain follows this power of its pitch: 2 dB an octave up, and 4 down. */
const RISING_TILT: f32 = 0.33;
const FALLING_TILT: f32 = 0.66;
const LOWEST_TILTED_HZ: f32 = 50;
const HIGHEST_TILTED_HZ: f32 = 8000;
const NOISE_PITCH_HZ: f32 = 2000;
const HIGHEST_HEARD_HZ: f32 = 18000;
const RING_OCTAVES = 2.0;
const NOISE_OCTAVES = 3.0;
/** The sine of a sine has the power of a full wave from about this many radians on. */
const FULL_POWER_RADIANS: f32 = 1.1;
const MOST_MAKE_UP: f32 = 8;
/** Each segment cross-fades two waveforms, and the corners of a steeper fade would click. */
const FASTEST_PER_SECOND = 30.0;

/** The share of a RING line's first module that is left. Half of what it loses goes to the plain tone. */
export function ringShare(first: Module, second: Module): f32 {
  return first.brightness < 0 && !second.isLfo ? <f32>exp2(RING_OCTAVES * first.brightness) : 1;
}

export function plainRingGain(firstGain: f32, secondGain: f32, share: f32): f32 {
  return secondGain + ((1 - share) * firstGain) / 2;
}

/** Slower bits make a darker noise of the same power. */
export function noiseSpeed(note: Note): f64 {
  return note.brightness < 0 ? exp2(NOISE_OCTAVES * note.brightness) : 1;
}

/** For the modules of a strand that are heard as they are. */
export function brightenStrand(note: Note, last: i32, brightness: f32): void {
  const first = note.module(last).mode == LineMode.Ring ? last - 1 : last;
  for (let index = first; index <= last; index++) {
    const module = note.module(index);
    const isPlain = module.role == Role.Heard && module.drive == Drive.Oscillator && !module.isLfo;
    module.brighten(isPlain ? brightness : 0);
  }
}

/** Roughly the size, 0 to 1, of a module's waveform. Only a shaper with a weak input has less than 1. */
function waveSize(note: Note, index: i32, depthCycles: f32): f32 {
  const module = note.module(index);
  if (module.drive != Drive.Shaper || module.wave == Wave.Noise1) return 1;
  let input = module.mode == LineMode.Phase ? note.module(index - 1).endGain : <f32>0;
  if (module.fed) {
    const second = note.module(index - 2);
    const size = waveSize(note, index - 2, depthCycles);
    const firstShare = second.mode == LineMode.Mix ? <f32>1 : second.mode == LineMode.Ring ? size : <f32>0;
    input += size * second.endGain + firstShare * note.module(index - 3).endGain;
  }
  return lesser<f32>((Mathf.PI * depthCycles * input) / (module.edgeShare * FULL_POWER_RADIANS), 1);
}

/** That of the oscillator that a module's waveform comes from. */
function pitchHz(note: Note, index: i32): f32 {
  const module = note.module(index);
  if (module.isNoise) return NOISE_PITCH_HZ;
  if (module.drive != Drive.Shaper) return <f32>(module.cyclesPerFrame * clock.sampleRate);
  return pitchHz(note, module.fed ? index - 2 : index - 1);
}

function ringPower(firstGain: f32, secondGain: f32): f32 {
  return secondGain * secondGain + (firstGain * firstGain) / 2;
}

/** Tilts the strands by their pitches, and gives the note back the power that it would have without Bright. */
function balanceStrands(note: Note): void {
  const tilt = note.brightness * (note.brightness > 0 ? RISING_TILT : FALLING_TILT);
  const plainDepthCycles = note.endDepthCycles * <f32>exp2(-DRIVE_OCTAVES * note.brightness);
  let plainPower: f32 = 0;
  let tiltedPower: f32 = 0;
  for (let last = 0; last < MODULE_COUNT; last++) {
    const module = note.module(last);
    if (!module.endsStrand) continue;
    const plainSize = waveSize(note, last, plainDepthCycles);
    const size = waveSize(note, last, note.endDepthCycles);
    let makeUp = size > 0 ? lesser(plainSize / size, MOST_MAKE_UP) : <f32>1;
    let power = module.endGain * module.endGain;
    let hz = pitchHz(note, last);
    if (module.mode == LineMode.Ring) {
      const first = note.module(last - 1);
      const share = ringShare(first, module);
      const left = ringPower(share * first.endGain, plainRingGain(first.endGain, module.endGain, share));
      const whole = ringPower(first.endGain, module.endGain);
      if (left > 0) {
        makeUp *= sqrt(whole / left);
        hz += (greater(pitchHz(note, last - 1), hz) - hz) * (1 - power / whole);
      }
      power = whole;
    }
    const weight = Mathf.pow(clamp(hz, LOWEST_TILTED_HZ, HIGHEST_TILTED_HZ), tilt);
    module.endStrandGain = makeUp * weight;
    // A trace of power keeps the gains in bounds while all is silent.
    power = (hz < HIGHEST_HEARD_HZ ? power * plainSize * plainSize : 0) + <f32>1e-12;
    plainPower += power;
    tiltedPower += power * weight * weight;
  }
  const scale = sqrt(plainPower / tiltedPower);
  for (let last = 0; last < MODULE_COUNT; last++) {
    const module = note.module(last);
    if (module.endsStrand) module.endStrandGain *= scale;
  }
}

/** Call once the segment's gains and pitches are known. */
export function advanceBrightness(note: Note, frames: i32): void {
  note.formerBrightness = note.brightness;
  const mostStep = <f32>(FASTEST_PER_SECOND * frames * clock.secondsPerFrame);
  const glided = approach(note.brightness, note.targetBrightness, clock.levelShare(frames), 1e-4);
  note.brightness = clamp(glided, note.brightness - mostStep, note.brightness + mostStep);
  if (note.brightness != note.formerBrightness) note.framesUntilPlan = 0;
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    module.strandGain = module.endStrandGain;
    module.endStrandGain = 1;
    if (module.endsStrand) brightenStrand(note, index, note.brightness);
    else if (module.role != Role.Heard) module.brighten(0);
  }
  if (note.brightness != 0) balanceStrands(note);
  if (note.hasStarted) return;
  for (let index = 0; index < MODULE_COUNT; index++) note.module(index).strandGain = note.module(index).endStrandGain;
}
