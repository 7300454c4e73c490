// What each module really does in a voice, which the switches alone do not tell.
import { isShaper, LINE_COUNT, LineMode, Role, Wave } from '../../dsp/laws/routing';
import type { Engine } from '../../lib/engine/engine';
import { calibrationInUse } from '../model/calibration';
import { moduleKey, moduleName } from './selection';

export const LINE_LETTERS = 'ABCD';

export interface ModuleFlow {
  on: boolean;
  role: Role;
  isShaper: boolean;
  /** It keeps a low level even when it is switched off. */
  hasFloor: boolean;
  /** Its level is above nothing, and reaches the output. */
  sounds: boolean;
  /** It is the second module of a RING line, whose waveform multiplies the first at any level. */
  rings: boolean;
  usesPitch: boolean;
}

export interface LineFlow {
  mode: LineMode;
  /** The line before is its phase input. */
  fed: boolean;
  /** It is the next line's phase input, and so is not heard. */
  feeding: boolean;
  modules: [ModuleFlow, ModuleFlow];
}

export function lineKey(voice: string, line: number): string {
  return `${voice}.line${LINE_LETTERS[line]}`;
}

export function carriesSignal({ modules }: LineFlow): boolean {
  return modules.some((module) => module.sounds);
}

export function readFlow(engine: Engine, voice: string): LineFlow[] {
  const { laws } = calibrationInUse(engine);
  const shapersKeepPitch = engine.getParam('settings.phaseModulation') === 1;
  const lines: LineFlow[] = [];
  // From the last line back, since a line that feeds another matters only if that one's shaper does.
  for (let line = LINE_COUNT - 1; line >= 0; line--) {
    const next = lines.at(0);
    const mode: LineMode = engine.getParam(`${lineKey(voice, line)}.mode`);
    const fed = line > 0 && engine.getParam(`${lineKey(voice, line)}.externalPhase`) === 1;
    const feeding = next?.fed ?? false;
    const arrives = !next?.fed || next.modules[1].sounds || next.modules[1].rings;
    const [first, second] = [false, true].map((isSecond): ModuleFlow => {
      const key = moduleKey(voice, 2 * line + Number(isSecond));
      const on = engine.getParam(`${key}.on`) === 1;
      const role = laws.moduleRole(isSecond, mode, fed, feeding, next?.mode ?? LineMode.Mix);
      const hasFloor = role === Role.Exciter || role === Role.Conduit;
      const shapes = isShaper(isSecond, mode, fed);
      const sounds = arrives && (hasFloor || (on && engine.getParam(`${key}.depth`) > 0));
      const usesPitch = (!shapes || shapersKeepPitch) && engine.getParam(`${key}.wave`) !== Wave.Noise1;
      return { on, role, isShaper: shapes, hasFloor, sounds, rings: false, usesPitch };
    });
    if (mode === LineMode.Phase) first.sounds &&= second.sounds;
    second.rings = mode === LineMode.Ring && first.sounds;
    lines.unshift({ mode, fed, feeding, modules: [first, second] });
  }
  return lines;
}

export interface ModuleAccount {
  /** A word or two for the diagram. */
  tag: string;
  sentence: string;
}

function shaperInputs(line: number, { mode, fed }: LineFlow): string {
  const inputs = [fed && `line ${LINE_LETTERS[line - 1]}`, mode === LineMode.Phase && moduleName(2 * line)];
  return inputs.filter(Boolean).join(' and ');
}

export function describeModule(module: number, lineFlow: LineFlow): ModuleAccount {
  const line = module >> 1;
  const flow = lineFlow.modules[module & 1];
  const isFirst = (module & 1) === 0;
  const partner = moduleName(module ^ 1);
  const target = isFirst && lineFlow.mode === LineMode.Phase ? partner : moduleName(2 * line + 3);
  const isHeard = flow.role === Role.Heard;

  if (!flow.sounds) {
    if (flow.rings)
      return { tag: 'Still rings', sentence: `Silent itself, but its waveform still multiplies ${partner}.` };
    if (!flow.on) return { tag: 'Off', sentence: 'Switched off.' };
    return {
      tag: 'Not heard',
      sentence: isHeard
        ? 'Not heard: its depth is 0.'
        : `Not heard: its depth is 0, or nothing comes out of ${target}.`,
    };
  }
  if (!flow.on)
    return { tag: 'Stays on', sentence: `Switched off, but it still drives ${target} at a low, steady level.` };
  const effect = isHeard ? 'Its level is loudness.' : `Its level is the brightness of ${target}.`;
  if (flow.isShaper) {
    return {
      tag: 'Shaper',
      sentence: `Shapes ${shaperInputs(line, lineFlow)}${flow.usesPitch ? '' : ', with no pitch of its own'}. ${effect}`,
    };
  }
  if (isFirst && lineFlow.mode === LineMode.Ring) {
    return {
      tag: isHeard ? `Rings ${partner}` : `Drives ${target}`,
      sentence: `An oscillator, multiplied by ${partner}. ${effect}`,
    };
  }
  return isHeard
    ? { tag: 'Heard', sentence: `An oscillator that is heard as it is. ${effect}` }
    : {
        tag: `Drives ${target}`,
        sentence: `An oscillator that is heard only through ${target}. Its level is brightness.`,
      };
}
