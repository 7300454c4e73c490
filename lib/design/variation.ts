// One throw of the dice over a voice's values. mutate.ts decides whether the result is kept.
import type { Laws } from '../../dsp/laws/laws';
import { isShaper, LineMode, Role, Wave } from '../../dsp/laws/routing';
import { harmonicFineSteps } from '../../dsp/laws/units';
import { roleOf } from '../analysis/module-levels';
import { clamp } from '../analysis/numbers';
import { prefixed, type VoiceFields } from '../files/voice-record';
import { detuneFields, detuneOf, envelopeOf, fieldsUnder, LINES, MODULES, OCTAVE_STEPS } from './voice-values';

export interface Locks {
  /** Detunes, fixed pitches and vibrato. */
  pitch: boolean;
  /** The steps of every envelope. */
  envelopes: boolean;
  /** Line modes, EXT PHASE and the modules' switches. */
  routing: boolean;
}

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** In panel units, the most that a value moves at a strength of 1. */
const REACH = { drive: 26, loudness: 16, rate: 14, level: 16, velocity: 6, lfo: 10, fine: 4 };
/** A small variation keeps the routing and the harmonics. */
const RESTRUCTURES_FROM = 0.5;
const HARMONICS = [1, 1, 2, 2, 3, 4, 5, 6, 7, 8];
/** How far from a harmonic a module may be led, in fine steps: 9 cents. */
const MOST_MISTUNING = 6;
/** A fall from full level then takes under three seconds. */
const SLOWEST_RELEASE = 30;
const SLOWEST_ATTACK = 40;
/** Beyond this a shaper turns to noise, and below the other a module may as well be off. */
const [MOST_DRIVE, LEAST_LOUDNESS] = [85, 55];

export class Variation {
  private readonly values: VoiceFields;

  /** `strength` runs from 0 to 1. */
  constructor(
    parent: VoiceFields,
    private readonly laws: Laws,
    private readonly strength: number,
    private readonly locks: Locks,
    private readonly random: Random,
  ) {
    this.values = { ...parent };
  }

  make(): VoiceFields {
    const { locks, values } = this;
    if (!locks.routing && this.strength >= RESTRUCTURES_FROM) this.varyRouting();
    for (const module of this.modulesOn()) {
      this.varyTone(module);
      if (!locks.pitch) this.varyPitch(module);
      if (!locks.envelopes) this.varyEnvelope(module);
    }
    for (const lfo of locks.pitch ? ['tremolo'] : ['tremolo', 'vibrato'])
      if (values[`${lfo}.depth`] > 0) this.nudge(`${lfo}.rate`, REACH.lfo, 30, 85);
    return values;
  }

  private chance(atFullStrength: number): boolean {
    return this.random() < atFullStrength * this.strength;
  }

  private pick<T>(options: readonly T[]): T {
    return options[Math.floor(this.random() * options.length)];
  }

  /** Never close to nothing, so that a variation is heard. */
  private offset(reach: number): number {
    return this.pick([-1, 1]) * (0.35 + 0.65 * this.random()) * reach * this.strength;
  }

  /** A value that is beyond the limits already may stay there. */
  private nudge(field: string, reach: number, low: number, high: number, offset = this.offset(reach)): void {
    const value = this.values[field];
    this.values[field] = Math.round(clamp(value + offset, Math.min(low, value), Math.max(high, value)));
  }

  private modulesOn(): string[] {
    return MODULES.filter((module) => this.values[`${module}.on`] === 1);
  }

  private isHeard(module: string): boolean {
    return roleOf(this.laws, (field) => this.values[field], MODULES.indexOf(module)) === Role.Heard;
  }

  private shapes(module: string): boolean {
    const index = MODULES.indexOf(module);
    const line = LINES[index >> 1];
    return isShaper(index % 2 === 1, this.values[`${line}.mode`], this.values[`${line}.externalPhase`] === 1);
  }

  /** It takes after one that plays, so that it fits the voice. */
  private switchOn(module: string, depth: number): void {
    const { values, locks } = this;
    if (values[`${module}.on`] === 1) return;
    const model = this.pick(this.modulesOn()) ?? module;
    const sections = ['keyFollow', 'velocity', ...(locks.envelopes ? [] : ['env'])];
    for (const field of sections.flatMap((section) => fieldsUnder(values, `${model}.${section}`)))
      values[field.replace(model, module)] = values[field];
    const pitch = locks.pitch ? {} : { fixed: 0, ...detuneFields(harmonicFineSteps(this.pick(HARMONICS))) };
    Object.assign(values, prefixed(module, { on: 1, wave: Wave.Sine, depth, ...pitch }));
  }

  private varyRouting(): void {
    const { values } = this;
    const index = Math.floor(this.random() * LINES.length);
    const [line, first, second] = [LINES[index], MODULES[2 * index], MODULES[2 * index + 1]];
    const wasHeard = MODULES.filter((module) => this.isHeard(module));
    const wasOn = this.modulesOn();
    if (wasOn.length > 4 && this.chance(0.2)) values[`${this.pick(wasOn)}.on`] = 0;
    else if (index > 0 && this.chance(0.3)) {
      values[`${line}.externalPhase`] ^= 1;
      this.switchOn(second, 99);
    } else {
      values[`${line}.mode`] = this.pick([LineMode.Mix, LineMode.Ring, LineMode.Phase, LineMode.Phase]);
      this.switchOn(first, 78);
      this.switchOn(second, wasOn.includes(first) ? values[`${first}.depth`] : 84);
    }
    // What was loudness would be far too much drive.
    for (const module of wasHeard)
      if (!this.isHeard(module)) values[`${module}.depth`] = Math.min(values[`${module}.depth`], 45);
  }

  private varyTone(module: string): void {
    const { values } = this;
    const isHeard = this.isHeard(module);
    if (isHeard) this.nudge(`${module}.depth`, REACH.loudness, LEAST_LOUDNESS, 99);
    else this.nudge(`${module}.depth`, REACH.drive, 5, MOST_DRIVE);
    if (values[`${module}.wave`] < Wave.Noise1 && this.chance(0.5)) {
      const steps = this.pick([-1, 1]) * Math.ceil(2 * this.strength * this.random());
      this.nudge(`${module}.wave`, 0, Wave.Sine, this.shapes(module) ? Wave.Saw2 : Wave.Saw5, steps);
    }
    if (!isHeard && this.chance(0.5)) this.nudge(`${module}.velocity.sensitivity`, REACH.velocity, 0, 16);
  }

  private varyPitch(module: string): void {
    const { values } = this;
    if (values[`${module}.fixed`] === 1 || this.shapes(module)) return;
    const steps = detuneOf(values, module);
    const harmonic = harmonicFineSteps(Math.max(Math.round(2 ** (steps / OCTAVE_STEPS)), 1));
    let next = steps;
    if (this.strength >= RESTRUCTURES_FROM && this.chance(0.3)) next = harmonicFineSteps(this.pick(HARMONICS));
    else if (Math.abs(steps - harmonic) <= MOST_MISTUNING && this.chance(0.6))
      next = clamp(Math.round(steps + this.offset(REACH.fine)), harmonic - MOST_MISTUNING, harmonic + MOST_MISTUNING);
    if (next !== steps) Object.assign(values, prefixed(module, detuneFields(next)));
  }

  /** Its peaks and its silences stay, and so does the kind of sound that it makes. */
  private varyEnvelope(module: string): void {
    const { steps, sustain } = envelopeOf(this.values, module);
    const peak = Math.max(...steps.map(([, level]) => level));
    const pace = this.offset(REACH.rate);
    steps.forEach(([rate, level], i) => {
      const [rateField, levelField] = ['rate', 'level'].map((field) => `${module}.env.${field}${i + 1}`);
      const isRelease = i === steps.length - 1 || (sustain > 0 && i >= sustain);
      if (isRelease) this.values[rateField] = Math.max(rate, SLOWEST_RELEASE);
      const slowest = isRelease ? SLOWEST_RELEASE : i === 0 ? SLOWEST_ATTACK : 15;
      this.nudge(rateField, 0, slowest, i === 0 ? 99 : 80, (pace + this.offset(REACH.rate)) / 2);
      if (level > 0 && level < peak && !isRelease) this.nudge(levelField, REACH.level, 30, peak - 1);
    });
  }
}
