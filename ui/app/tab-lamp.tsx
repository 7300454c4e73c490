import type { JSX } from 'preact';

/** For a page's tab, so that every page shows that this one is changing the sound. */
export function TabLamp({ isOn }: { isOn: boolean }): JSX.Element {
  return <span class={isOn ? 'lamp board-lamp lit' : 'lamp board-lamp'} role="img" aria-label={isOn ? 'on' : 'off'} />;
}
