import type { PanelFunction } from '../panel-function';
import { EFFECT_MENU } from './effect';
import { TOTAL_MENU } from './total';
import { VOICE_MENU } from './voice';

/** A function's number is its place in its menu. */
export const MENUS: { title: string; functions: PanelFunction[] }[] = [
  { title: 'VOICE', functions: VOICE_MENU },
  { title: 'EFFECT', functions: EFFECT_MENU },
  { title: 'TOTAL CONTROL', functions: TOTAL_MENU },
];

export function functionNumber(selected: PanelFunction): string {
  return String(Math.max(...MENUS.map(({ functions }) => functions.indexOf(selected)))).padStart(2, '0');
}
