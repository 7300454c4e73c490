// The plugins with stand-in/switch.cpp in them, in which a test can make things go wrong.
import { join } from 'node:path';
import { BUILD } from '../../harness/paths';

export const standInPath = (format) => join(BUILD, `test/realtime/stand-in-${format}.so`);

/** Each first wrecks the engine's memory. The last two exhaust the stack. */
export const TRAPS = [
  'unreachable',
  'load',
  'store',
  'copy',
  'division',
  'overflow',
  'conversion',
  'recursion',
  'mutualRecursion',
];

/**
 * Orders a trap, or an offence of stand-in/offences.cpp, in the engine's export `call` (or several, with commas),
 * once `after` calls have gone well. `instance` may also be 'mirror' or 'any'.
 * It replaces the last order. Returns a function that tells how often it has happened, up to 100.
 */
export function order(plugin, mishap, call, { instance = 'player', after = 0, times = 1 } = {}) {
  plugin.parse('brightness', `!${mishap} ${instance} ${call} ${after} ${times}`);
  return () => Math.round(plugin.parse('brightness', '?'));
}
