import type { FrontPanel } from '../front-panel';
import type { Content } from '../page';
import { EFFECT_MENU } from './effect';
import { TOTAL_MENU } from './total';
import { VOICE_MENU } from './voice';

export interface PanelFunction {
  /** At most 12 letters, or 9 where a module is shown beside it. */
  name: string;
  /** Whether the mode and the layout have it; by default they all do. */
  isOffered?(panel: FrontPanel): boolean;
  content(panel: FrontPanel): Content;
}

/** A function's number is its place in its menu. */
export const MENUS: { title: string; functions: PanelFunction[] }[] = [
  { title: 'VOICE', functions: VOICE_MENU },
  { title: 'EFFECT', functions: EFFECT_MENU },
  { title: 'TOTAL CONTROL', functions: TOTAL_MENU },
];

export function functionNumber(selected: PanelFunction): string {
  return String(Math.max(...MENUS.map(({ functions }) => functions.indexOf(selected)))).padStart(2, '0');
}
