// Knobs whose travel is not their parameter's own range.
import { MONITOR_HOST_BPM } from '../../dsp/protocol';
import { homeOf, panFor, placeOf } from '../../lib/engine/pan';
import { clamp, useBinding, type Binding } from '../controls';
import { useEditorState, useMonitor, useParam } from '../model/hooks';

const TAPER = 2.5;

function remapped(binding: Binding, toShown: (value: number) => number, toValue: (shown: number) => number): Binding {
  return {
    ...binding,
    value: toShown(binding.value),
    min: toShown(binding.min),
    max: toShown(binding.max),
    initial: toShown(binding.initial),
    format: (shown) => binding.format(toValue(shown)),
    parse: (text) => toShown(binding.parse(text)),
    begin(options) {
      const gesture = binding.begin(options);
      return { set: (shown) => gesture.set(toValue(shown)), end: gesture.end };
    },
  };
}

/** Times and frequencies get most of the knob for their small values. */
export function useTaperedBinding(key: string): Binding {
  const binding = useBinding(key);
  const { min, max } = binding;
  return remapped(
    binding,
    (value) => 100 * ((value - min) / (max - min)) ** (1 / TAPER),
    (shown) => min + (max - min) * (shown / 100) ** TAPER,
  );
}

function formatPlace(place: number): string {
  const whole = Math.round(place);
  return whole === 0 ? 'Centre' : `${whole < 0 ? 'L' : 'R'} ${Math.abs(whole)}`;
}

function parsePlace(text: string): number {
  const [, side, number] = /^(l|r|c|)[a-z]*\s*([+-]?[\d.]*)\s*%?$/.exec(text.trim().toLowerCase()) ?? [];
  if (side === 'c') return 0;
  return clamp((side === 'l' ? -1 : 1) * (side && !number ? 100 : parseFloat(number)), -100, 100);
}

/** Shows where a part or area is heard, rather than how far it has been moved from its output. */
export function usePanBinding(player: string): Binding {
  const home = useEditorState(({ mirror }) => homeOf(mirror, player));
  const binding = useBinding(`stereo.${player}.pan`);
  return {
    ...remapped(
      binding,
      (pan) => placeOf(home, pan),
      (place) => panFor(home, place),
    ),
    format: formatPlace,
    parse: parsePlace,
  };
}

export function useTempo(): { bpm: number; isFromHost: boolean } {
  const hostBpm = useMonitor((values) => Math.round(10 * values[MONITOR_HOST_BPM]) / 10);
  const ownBpm = useParam('settings.tempo');
  return { bpm: hostBpm || ownBpm, isFromHost: hostBpm > 0 };
}
