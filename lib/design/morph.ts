// A voice between two others. What has no values in between, such as the routing, changes half way.
import { DB_PER_LEVEL_STEP } from '../../dsp/laws/calibration';
import type { Laws } from '../../dsp/laws/laws';
import { Role, Wave } from '../../dsp/laws/routing';
import { roleOf } from '../analysis/module-levels';
import { calibrationOf } from '../calibration/record';
import type { Engine } from '../engine/engine';
import { envelopeFields, prefixed, type VoiceFields } from '../files/voice-record';
import { benchLike } from './audition';
import {
  detuneFields,
  detuneOf,
  envelopeOf,
  fieldsUnder,
  MODULES,
  valuesOf,
  withValues,
  type Step,
} from './voice-values';

const GRADUAL = /(^totalLevel|\.depth|\.rate|\.delay|[sS]ensitivity|[kK]eyFollow\.(key|level|rate)\d)$/;
/** Further apart than half a semitone, the pitches between would be out of tune. */
const MOST_GLIDING_STEPS = 32;
const MOST_STEPS = 8;

/** From the nearer voice's value toward the other's. */
type Blend = (near: number, far: number) => number;

/** Repeating a step adds one that goes nowhere, and so takes no time. */
function padded(steps: Step[], count: number): Step[] {
  return Array.from(
    { length: count },
    (_, i) => steps[i === count - 1 ? steps.length - 1 : Math.min(i, steps.length - 1)],
  );
}

/** What plays while the key is down, and after. Without a step after the sustain, a release goes to the end step. */
function phasesOf(values: VoiceFields, owner: string): Step[][] {
  const { steps, sustain } = envelopeOf(values, owner);
  const hasRelease = sustain > 0 && sustain < steps.length;
  return hasRelease ? [steps.slice(0, sustain), steps.slice(sustain)] : [steps, steps.slice(-1)];
}

/** Attacks meet attacks and releases meet releases, however many steps each has. */
function envelopeBetween(voices: VoiceFields[], owner: string, blendRate: Blend, blendLevel: Blend): VoiceFields {
  const [near, far] = voices.map((voice) => phasesOf(voice, owner));
  if (JSON.stringify(near) === JSON.stringify(far)) return {};
  const counts = near.map((steps, phase) => Math.max(steps.length, far[phase].length));
  const [held, release] = near.map((own, phase) => {
    const count = counts[0] + counts[1] <= MOST_STEPS ? counts[phase] : own.length;
    const targets = padded(far[phase], count);
    return padded(own, count).map(([rate, level], i): Step => [
      blendRate(rate, targets[i][0]),
      blendLevel(level, targets[i][1]),
    ]);
  });
  const fits = held.length + release.length <= MOST_STEPS;
  return prefixed(owner, fits ? envelopeFields([...held, ...release], held.length) : envelopeFields(held, 0));
}

function isHeard(laws: Laws, voice: VoiceFields, module: string): boolean {
  return roleOf(laws, (field) => voice[field], MODULES.indexOf(module)) === Role.Heard;
}

/** A module that is off fades in as the other voice has it. One whose job differs stays as the nearer voice has it. */
function matchModule(laws: Laws, [near, far]: VoiceFields[], module: string): void {
  const [isNearOn, isFarOn] = [near, far].map((voice) => voice[`${module}.on`] === 1);
  const hasSameJob = isHeard(laws, near, module) === isHeard(laws, far, module);
  if (isNearOn && isFarOn && hasSameJob) return;
  const [from, to] = !isNearOn && isFarOn && hasSameJob ? [far, near] : [near, far];
  for (const field of fieldsUnder(from, module)) to[field] = from[field];
  if (isNearOn !== isFarOn && hasSameJob) to[`${module}.depth`] = 0;
}

function moduleBetween(voices: VoiceFields[], module: string, blend: Blend, blendLevel: Blend): VoiceFields {
  const both = (field: string): [number, number] => [voices[0][`${module}.${field}`], voices[1][`${module}.${field}`]];
  const own: VoiceFields = { depth: blendLevel(...both('depth')) };
  if (Math.max(...both('wave')) < Wave.Noise1) own.wave = blend(...both('wave'));
  const [near, far] = voices.map((voice) => detuneOf(voice, module));
  if (near !== far && Math.abs(near - far) <= MOST_GLIDING_STEPS) Object.assign(own, detuneFields(blend(near, far)));
  return { ...prefixed(module, own), ...envelopeBetween(voices, module, blend, blendLevel) };
}

/** `position` runs from 0, which gives `a` itself, to 1. The name is that of the nearer voice. */
export function morph(source: Engine, a: Uint8Array, b: Uint8Array, position: number): Uint8Array {
  const records = position < 0.5 ? [a, b] : [b, a];
  const share = Math.min(position, 1 - position);
  if (share <= 0) return records[0];
  const bench = benchLike(source);
  const { laws } = calibrationOf(source);
  const blend: Blend = (near, far) => near + (far - near) * share;
  // Loudness moves in amplitude, or whatever is loud in only one of the two would be faint half way.
  const neper = 20 / Math.LN10 / laws.of(DB_PER_LEVEL_STEP);
  const blendLoudness: Blend = (near, far) => neper * Math.log(blend(Math.exp(near / neper), Math.exp(far / neper)));

  const voices = records.map((record) => valuesOf(bench, record));
  const [near, far] = voices;
  for (const module of MODULES) matchModule(laws, voices, module);
  const values = { ...near, ...envelopeBetween(voices, 'pitch', blend, blend) };
  for (const field of Object.keys(near)) if (GRADUAL.test(field)) values[field] = blend(near[field], far[field]);
  for (const module of MODULES)
    Object.assign(values, moduleBetween(voices, module, blend, isHeard(laws, near, module) ? blendLoudness : blend));
  return withValues(bench, records[0], values);
}
