// What each effect does, drawn from its settings. Time runs to the right; the left side is above the right.
import type { ComponentChildren, JSX } from 'preact';
import { echoBeats } from '../../dsp/fields/note-values';
import { useEditorState } from '../model/hooks';
import { formatSeconds } from '../model/quantities';
import { useTempo } from './bindings';

const WIDTH = 400;
const HALF_HEIGHT = 46;
const MARGIN = 12;
const STEPS = Array.from({ length: 201 }, (_, i) => i / 200);

function useSettings(effect: string, ...names: string[]): number[] {
  return useEditorState((editor) => names.map((name) => editor.value(`effects.${effect}.${name}`)));
}

const xOf = (share: number): string => (MARGIN + share * (WIDTH - 2 * MARGIN)).toFixed(1);
const curve = (heightAt: (share: number) => number): string =>
  `M${STEPS.map((share) => `${xOf(share)} ${(-HALF_HEIGHT * heightAt(share)).toFixed(1)}`).join('L')}`;
const bar = (share: number, left: number, right: number): string =>
  `M${xOf(share)} ${-HALF_HEIGHT * left}V${HALF_HEIGHT * right}`;

function Picture({ caption, children }: { caption: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="effect-picture">
      <svg viewBox={`0 -50 ${WIDTH} 100`} preserveAspectRatio="none" aria-hidden="true">
        <path class="grid" d={`M0 0H${WIDTH}`} />
        {children}
      </svg>
      <span>{caption}</span>
    </div>
  );
}

export function ChorusPicture(): JSX.Element {
  const [isEnsemble, hz, depth] = useSettings('chorus', 'mode', 'rate', 'depth');
  const seconds = 3;
  const sway = (phase: number) => (share: number) => {
    const wave = (waveHz: number): number => Math.sin(2 * Math.PI * (waveHz * seconds * share + phase));
    return (depth / 100) * (0.72 * wave(hz) + 0.06 * isEnsemble * wave(5.9));
  };
  return (
    <Picture caption={`${isEnsemble ? 'Four' : 'Two'} copies over ${seconds} s`}>
      {(isEnsemble ? [0, 0.5, 0.25, 0.75] : [0, 0.5]).map((phase, i) => (
        <path key={phase} class={i % 2 ? 'line faint' : 'line'} d={curve(sway(phase))} />
      ))}
    </Picture>
  );
}

export function DelayPicture(): JSX.Element {
  const [isSynced, note, ms, feedback, pingPong, mix] = useSettings(
    'delay',
    'sync',
    'note',
    'time',
    'feedback',
    'pingPong',
    'mix',
  );
  const beatSeconds = 60 / useTempo().bpm;
  const seconds = isSynced ? echoBeats(note, 1 / beatSeconds) * beatSeconds : ms / 1000;
  const span = Math.max(Math.min(8 * beatSeconds, 40 * seconds), 2 * seconds);
  const upTo = (count: number): number[] => Array.from({ length: Math.floor(count + 1e-6) }, (_, i) => i + 1);
  const echoes = upTo(span / seconds).map((echo) => {
    const height = Math.sqrt(Math.min(mix / 50, 1) * (feedback / 100) ** (echo - 1));
    return bar((echo * seconds) / span, pingPong && echo % 2 === 0 ? 0 : height, pingPong && echo % 2 ? 0 : height);
  });
  const dry = Math.sqrt(Math.min(2 - mix / 50, 1));
  return (
    <Picture caption={`Every ${formatSeconds(seconds)}`}>
      <path
        class="grid"
        d={upTo(span / beatSeconds)
          .map((beat) => bar((beat * beatSeconds) / span, 2, 2))
          .join('')}
      />
      <path class="bar dry" d={bar(0, dry, dry)} />
      <path class="bar" d={echoes.join('')} />
    </Picture>
  );
}

export function ReverbPicture(): JSX.Element {
  const [decayMs, preDelayMs, dampingHz] = useSettings('reverb', 'decay', 'preDelay', 'damping');
  const spanMs = [1000, 3000, 10000].find((span) => span > decayMs + preDelayMs) ?? 21000;
  // In decibels a decay is a straight line.
  const wedge = (lastsMs: number): string =>
    `M${xOf(preDelayMs / spanMs)} ${-0.8 * HALF_HEIGHT}v${1.6 * HALF_HEIGHT}L${xOf((preDelayMs + lastsMs) / spanMs)} 0Z`;
  const highsMs = decayMs / (1 + (5000 / dampingHz) ** 2);
  return (
    <Picture caption={`Lows ${formatSeconds(decayMs / 1000)}, 5 kHz about ${formatSeconds(highsMs / 1000)}`}>
      <path class="bar dry" d={bar(0, 1, 1)} />
      <path class="area" d={wedge(decayMs)} />
      <path class="area" d={wedge(highsMs)} />
    </Picture>
  );
}
