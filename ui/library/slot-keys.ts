/** A bank is shown as on the VZ: eight letters across, and eight numbers down. */
const GRID_SIDE = 8;

/**
 * Where an arrow, Home or End leads from `at`, which it may be, or undefined for any other key. A bank runs down its
 * columns, and search results along their rows.
 */
export function slotAfterKey(
  event: KeyboardEvent,
  at: number,
  count: number,
  flow: 'down' | 'along' = 'down',
): number | undefined {
  const [down, right] = flow === 'down' ? [1, GRID_SIDE] : [GRID_SIDE, 1];
  const next = {
    ArrowDown: at + down,
    ArrowUp: at - down,
    ArrowRight: at + right,
    ArrowLeft: at - right,
    Home: 0,
    End: count - 1,
  }[event.key];
  if (next === undefined) return undefined;
  event.preventDefault();
  return next >= 0 && next < count ? next : at;
}
