// Turns a frequency knob and a control voltage into cycles per sample.
import { clamp, exp2, lesser } from '../base/fast-math';
import { FULL_SCALE_VOLTS } from '../fields/board-knobs';
import { Rate } from './rate';

const HIGHEST_HZ = 20000.0;
const HIGHEST_CYCLES_PER_SAMPLE = 0.4;

export class Frequency {
  cyclesPerSample: f64 = 0;
  private octaves: f32 = NaN;
  private octavesPerUnit: f32;

  constructor(voltsPerOctave: f64) {
    this.octavesPerUnit = <f32>(FULL_SCALE_VOLTS / voltsPerOctave);
  }

  forget(): void {
    this.octaves = NaN;
  }

  /** Returns whether it has changed. Control inputs invert, as on the original: a negative voltage raises it. */
  follow(knobOctaves: f32, voltage: f32): bool {
    const octaves = knobOctaves - voltage * this.octavesPerUnit;
    if (octaves == this.octaves) return false;
    this.octaves = octaves;
    const hz = lesser(exp2(clamp<f64>(octaves, -10, 15)), HIGHEST_HZ);
    this.cyclesPerSample = lesser(hz * Rate.secondsPerSample, HIGHEST_CYCLES_PER_SAMPLE);
    return true;
  }
}
