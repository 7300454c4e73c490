// One of a note's nine envelopes: straight ramps, in level steps or in semitones, read from the voice as it goes.
import { SAFETY_FADE_RATE_CODE } from '../laws/fixed';
import { clock } from '../base/clock';
import { clamp, greater, lesser } from '../base/fast-math';
import { EnvelopeFields, PITCH_ENVELOPE, VOICE } from '../fields/voice-fields';
import { FASTEST_RATE_CODE } from '../laws/units';
import { laws } from '../state/laws-in-use';

export enum Stage {
  Moving,
  Sustaining,
  Ended,
  FadingOut,
  Silenced,
}

const NO_SUSTAIN = -1;
const NEVER: f32 = 1e30;

/** The performance controls set the `speed`, and cannot take a rate beyond the hardware's range. */
export function ampStepsPerSecond(code: f64, speed: f32): f64 {
  return clamp(
    laws.ampStepsPerSecond(code) * speed,
    laws.ampStepsPerSecond(0),
    laws.ampStepsPerSecond(FASTEST_RATE_CODE),
  );
}

@unmanaged
export class Envelope {
  /** Until the target is reached. The value is worked out from this, since adding up tiny steps would drift. */
  framesLeft: f64 = 0;
  value: f32 = 0;
  target: f32 = 0;
  /** Per frame, with its sign. */
  slope: f32 = 0;
  /** One over the slope's magnitude. */
  framesPerUnit: f32 = 0;
  stepStart: f32 = 0;
  /** What an edit moved `value` by, to be let in gradually. */
  lag: f32 = 0;
  stage: Stage = Stage.Moving;
  step: i32 = 0;
  released: bool = false;

  index: i32 = 0;
  /** From this envelope to its note's copy of the voice. Being relative, it survives copying the note. */
  voiceOffset: i32 = 0;
  /** Steps taken off an amplitude envelope's levels, or semitones per level of the pitch envelope. */
  levelScaling: f32 = 0;
  /** Where it starts, and the least that an amplitude envelope aims for. */
  lowest: f32 = 0;
  keyRateCodes: i32 = 0;
  velocityRateCodes: i32 = 0;
  attackSpeed: f32 = 1;
  releaseSpeed: f32 = 1;

  start(levelScaling: f32, lowest: f32): void {
    this.levelScaling = levelScaling;
    this.value = this.lowest = lowest;
    this.enter(0);
    this.advance(0);
  }

  /** Without a sustain step, a key-off goes to the end step. */
  release(): void {
    this.released = true;
    if (this.stage > Stage.Sustaining) return;
    const sustain = this.sustainStep;
    const next = sustain == NO_SUSTAIN ? this.endStep : lesser(sustain + 1, this.endStep);
    this.enter(greater(this.step, next));
  }

  fadeOut(): void {
    this.head(0, laws.ampStepsPerSecond(SAFETY_FADE_RATE_CODE));
    this.stage = Stage.FadingOut;
  }

  /** Takes up an edit of the voice without a jump in the sound. */
  follow(levelScaling: f32, lowest: f32): void {
    const before = this.value;
    if (this.index != PITCH_ENVELOPE)
      this.value = before > this.lowest ? clamp<f32>(before + this.levelScaling - levelScaling, lowest, 127) : lowest;
    this.levelScaling = levelScaling;
    this.lowest = lowest;
    if (this.stage <= Stage.Ended) {
      const stage = this.stage;
      const stepStart = this.stepStart;
      this.enter(lesser(this.step, this.endStep));
      this.stepStart = stepStart;
      if (stage != Stage.Moving) this.framesLeft = 0;
      if (stage == Stage.Ended) this.rest(Stage.Ended);
      this.advance(0);
    }
    this.lag += before - this.value;
  }

  advance(frames: f64): void {
    if (frames >= this.framesLeft) frames = this.passCorners(frames);
    this.advanceWithinStep(frames);
  }

  advanceWithinStep(frames: f64): void {
    this.framesLeft -= frames;
    this.value = this.target - this.slope * <f32>this.framesLeft;
  }

  /** Returns the frames that remain after the last corner. */
  private passCorners(frames: f64): f64 {
    while (frames >= this.framesLeft) {
      frames -= this.framesLeft;
      this.arrive();
    }
    return frames;
  }

  get hasEnded(): bool {
    return this.stage == Stage.Ended || this.stage == Stage.Silenced;
  }

  /** The frames to the next corner; or, if sooner, the longer of `leastFrames` and the time to move by `distance`. */
  framesWithin(distance: f32, leastFrames: f32): f32 {
    return lesser(<f32>this.framesLeft, greater(this.framesPerUnit * distance, leastFrames));
  }

  /** The highest value on the present step within so many frames. */
  peakWithin(frames: f32): f32 {
    return this.slope > 0 ? lesser(this.target, this.value + this.slope * frames) : this.value;
  }

  /** The step, plus the share of it that is done. */
  get position(): f32 {
    const span = this.target - this.stepStart;
    const done = this.stage == Stage.Moving && span != 0 ? (this.value - this.stepStart) / span : <f32>1;
    return <f32>this.step + clamp<f32>(done, 0, 0.999);
  }

  private get voice(): usize {
    return changetype<usize>(this) + this.voiceOffset;
  }

  private get fields(): EnvelopeFields {
    return this.index == PITCH_ENVELOPE ? VOICE.pitchEnvelope : VOICE.modules[this.index].envelope;
  }

  private get endStep(): i32 {
    return this.fields.endStep.stored(this.voice);
  }

  private get sustainStep(): i32 {
    const step = this.fields.sustainStep.get(this.voice) - 1;
    return step > this.endStep ? NO_SUSTAIN : step;
  }

  private arrive(): void {
    this.value = this.target;
    if (this.stage == Stage.FadingOut) this.rest(Stage.Silenced);
    else if (!this.released && this.step == this.sustainStep) this.rest(Stage.Sustaining);
    else if (this.step >= this.endStep) this.rest(Stage.Ended);
    else this.enter(this.step + 1);
  }

  private rest(stage: Stage): void {
    this.stage = stage;
    this.value = this.target;
    this.slope = 0;
    this.framesLeft = this.framesPerUnit = NEVER;
  }

  private head(target: f32, perSecond: f64): void {
    const framesPerUnit = clock.sampleRate / perSecond;
    this.target = target;
    this.slope = copysign(<f32>(perSecond * clock.secondsPerFrame), target - this.value);
    this.framesLeft = abs(target - this.value) * framesPerUnit;
    this.framesPerUnit = <f32>framesPerUnit;
  }

  private enter(step: i32): void {
    const fields = this.fields;
    const voice = this.voice;
    const boost = this.keyRateCodes + (fields.velocityFlags[step].stored(voice) ? this.velocityRateCodes : 0);
    const code = lesser<f64>(fields.rates[step].stored(voice) + boost, FASTEST_RATE_CODE);
    if (this.index == PITCH_ENVELOPE) {
      this.head(<f32>fields.levels[step].get(voice) * this.levelScaling, laws.pitchSemitonesPerSecond(code));
    } else {
      const speed = this.released ? this.releaseSpeed : step == 0 ? this.attackSpeed : <f32>1;
      this.head(
        greater<f32>(<f32>fields.levels[step].stored(voice) - this.levelScaling, this.lowest),
        ampStepsPerSecond(code, speed),
      );
    }
    this.stepStart = this.value;
    this.step = step;
    this.stage = Stage.Moving;
  }
}
