// A pan parameter moves a player from its own line output, as dsp/voice/pan.ts does. A place is where that leaves it.
// Both run from -100 for left to 100 for right.
import { Mode } from '../../dsp/protocol';
import { AREA_COUNT } from '../../dsp/state/layout';
import type { Engine } from './engine';

/** Where a VZ has a player such as `part2` or `area5`. */
export function homeOf(engine: Engine, player: string): number {
  const index = Number(player.at(-1)) - 1;
  if (player.startsWith('area')) return index < AREA_COUNT / 2 ? -100 : 100;
  if (engine.getParam('settings.mode') === Mode.Normal || engine.getParam('operation.layout') === 0) return 0;
  const isPair = /^\d\+\d$/.test(engine.formatParam('operation.layout'));
  return (isPair ? index % 2 === 1 : index >= 2) ? 100 : -100;
}

export function placeOf(home: number, pan: number): number {
  return home + ((100 * Math.sign(pan) - home) * Math.abs(pan)) / 100;
}

export function panFor(home: number, place: number): number {
  return place === home ? 0 : (100 * (place - home)) / Math.abs(100 * Math.sign(place - home) - home);
}
