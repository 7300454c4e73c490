// A module's role and level in steps, from a voice's panel values.
import type { Laws } from '../../dsp/laws/laws';
import { LINE_COUNT, LineMode, Role } from '../../dsp/laws/routing';
import { FULL_LEVEL_STEPS, PANEL_LEVEL_OFFSET } from '../../dsp/laws/units';
import { decibels } from './numbers';

/** Gives a panel value by its key within the voice, such as `m1.depth`. */
export type VoiceReader = (field: string) => number;

/** Depths and key-follow levels are stored as what they take away, and 0 takes all. */
export const attenuationSteps = (panel: number): number => (panel === 0 ? FULL_LEVEL_STEPS : 99 - panel);

export const levelSteps = (panel: number): number => (panel === 0 ? 0 : panel + PANEL_LEVEL_OFFSET);

export const lineModeOf = (get: VoiceReader, line: number): LineMode => get(`line${'ABCD'[line]}.mode`);

export function roleOf(laws: Laws, get: VoiceReader, module: number): Role {
  const line = module >> 1;
  const [fed, feeding] = [line, line + 1].map(
    (it) => it > 0 && it < LINE_COUNT && get(`line${'ABCD'[it]}.externalPhase`) === 1,
  );
  const nextMode = feeding ? lineModeOf(get, line + 1) : LineMode.Mix;
  return laws.moduleRole(module % 2 === 1, lineModeOf(get, line), fed, feeding, nextMode);
}

/** A gain in decibels from that of a heard module at full level. */
export const fromFullDb = (laws: Laws, gain: number): number =>
  decibels(gain / laws.levelGain(Role.Heard, FULL_LEVEL_STEPS));

/** What a RING line makes of its second module's gain while the first is silent. */
export const dryRingGain = (laws: Laws, gain: number): number =>
  laws.ringsThroughSine ? Math.sin(Math.asin(gain) / 2) : gain;
