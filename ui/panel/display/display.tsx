import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { hasCommandKey, hinted, wheelSteps } from '../../controls';
import type { FrontPanel } from '../front-panel';
import * as keys from '../keys';
import { setLetter } from '../names';
import { drawDisplay } from './draw';
import { HEIGHT, WIDTH } from './screen';

const BLINK_MS = 450;
/** Then the cursor stays lit, so that an idle editor draws nothing. */
const BLINK_PHASES = 10;
const ARROWS: Record<string, keys.Key> = {
  ArrowLeft: keys.cursor(-1),
  ArrowRight: keys.cursor(1),
  ArrowUp: keys.yes,
  ArrowDown: keys.no,
};
const GAPS = [
  ...Array.from({ length: WIDTH + 1 }, (_, x) => `M${x} 0v${HEIGHT}`),
  ...Array.from({ length: HEIGHT + 1 }, (_, y) => `M0 ${y}h${WIDTH}`),
].join('');

/** Blinking starts again whenever `place` changes. */
function useBlink(place: string): boolean {
  const [isLit, setLit] = useState(true);
  useLayoutEffect(() => {
    setLit(true);
    if (!place || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    let phase = 0;
    const timer = setInterval(() => {
      setLit(++phase % 2 === 0);
      if (phase === BLINK_PHASES) clearInterval(timer);
    }, BLINK_MS);
    return () => clearInterval(timer);
  }, [place]);
  return isLit;
}

function onKeyDown(panel: FrontPanel, event: KeyboardEvent): void {
  const {
    field,
    state: { menu },
  } = panel;
  if (hasCommandKey(event)) return;
  if (event.key in ARROWS) keys.press(panel, ARROWS[event.key]);
  else if (event.key === 'Enter' && menu !== undefined) keys.press(panel, keys.menu(menu));
  else if (event.key === 'Escape') keys.press(panel, keys.play);
  else if (field.isLetter && setLetter(field, event.key)) keys.press(panel, keys.cursor(1));
  else return;
  event.preventDefault();
}

export function Display({ panel }: { panel: FrontPanel }): JSX.Element {
  const screen = drawDisplay(panel);
  const { name, value, format } = panel.field.binding;
  const isLit = useBlink(screen.cursor ? `${name} ${screen.cursor[1]}` : '');
  const onWheel = (event: WheelEvent): void => {
    const steps = wheelSteps(event);
    if (steps !== 0) keys.press(panel, keys.cursor(-steps));
  };
  return (
    <div
      class="vz-display"
      role="application"
      aria-label="Display"
      tabIndex={0}
      onKeyDown={(event) => onKeyDown(panel, event)}
      onWheel={onWheel}
      {...hinted(
        'Left and right move the cursor, down and up are NO and YES, Enter opens a function, and names can be typed.',
      )}
    >
      <svg viewBox={`-2 -2 ${WIDTH + 4} ${HEIGHT + 4}`} aria-hidden="true">
        <rect class="vz-unlit" width={WIDTH} height={HEIGHT} />
        <path class="vz-dots" d={screen.path(isLit)} />
        <path class="vz-gaps" d={GAPS} />
      </svg>
      <ul class="visually-hidden" aria-label="Display text">
        {screen.lines.filter(Boolean).map((text, i) => (
          <li key={i}>{text}</li>
        ))}
      </ul>
      <p class="visually-hidden" aria-live="polite">
        {screen.cursor ? `${name}: ${format(value)}` : screen.lines.join(' ')}
      </p>
    </div>
  );
}
