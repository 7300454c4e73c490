// Pointer drags and wheel turns, in the editor's logical pixels.

const LOGICAL_PIXELS_PER_REM = 10;
const FINE_SHARE = 0.15;
const WHEEL_PIXELS_PER_STEP = 30;

/** CSS pixels for each logical one. */
export function uiScale(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / LOGICAL_PIXELS_PER_REM;
}

export interface DragHandlers {
  /** How far the pointer has gone, right and down. Movement with Shift held counts for less. */
  move(dx: number, dy: number, event: PointerEvent): void;
  end(): void;
}

/** Call from a pointerdown handler. `end` always follows, even if the element disappears or the window loses focus. */
export function startDrag(down: PointerEvent, { move, end }: DragHandlers): void {
  const scale = uiScale();
  const finished = new AbortController();
  const options = { signal: finished.signal };
  let [last, dx, dy] = [down, 0, 0];
  const finish = (event: Event): void => {
    if (event instanceof PointerEvent && event.pointerId !== down.pointerId) return;
    finished.abort();
    end();
  };
  (down.currentTarget as Element).setPointerCapture(down.pointerId);
  window.addEventListener(
    'pointermove',
    (event) => {
      if (event.pointerId !== down.pointerId) return;
      const share = (event.shiftKey ? FINE_SHARE : 1) / scale;
      dx += (event.clientX - last.clientX) * share;
      dy += (event.clientY - last.clientY) * share;
      last = event;
      move(dx, dy, event);
    },
    options,
  );
  for (const type of ['pointerup', 'pointercancel', 'blur']) window.addEventListener(type, finish, options);
}

let wheelPixels = 0;

/** 1 for a notch up, -1 for one down, and 0 while a touchpad has not yet gone far enough. */
export function wheelSteps(event: WheelEvent): number {
  event.preventDefault();
  // Shift turns a vertical wheel into a horizontal one.
  const delta = event.deltaY || event.deltaX;
  wheelPixels += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? delta : Math.sign(delta) * WHEEL_PIXELS_PER_STEP;
  if (Math.abs(wheelPixels) < WHEEL_PIXELS_PER_STEP) return 0;
  const steps = -Math.sign(wheelPixels);
  wheelPixels = 0;
  return steps;
}
