/** A bank is shown as on the VZ: eight letters across, and eight numbers down. */
const GRID_SIDE = 8;

/** Where an arrow, Home or End leads from `at`, which it may be, or undefined for any other key. */
export function slotAfterKey(event: KeyboardEvent, at: number, count: number): number | undefined {
  const next = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    ArrowRight: at + GRID_SIDE,
    ArrowLeft: at - GRID_SIDE,
    Home: 0,
    End: count - 1,
  }[event.key];
  if (next === undefined) return undefined;
  event.preventDefault();
  return next >= 0 && next < count ? next : at;
}
