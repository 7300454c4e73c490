// The four lines, from left to right, over the bus that leads to the output.
import type { JSX } from 'preact';
import { LineMode } from '../../../dsp/laws/routing';
import { Choice } from '../../controls';
import { useEditorState } from '../../model/hooks';
import { useVoiceKey } from '../selection';
import { carriesSignal, LINE_LETTERS, lineKey, readFlow, type LineFlow } from '../signal-flow';
import { ModuleCard } from './module-card';
import { Wiring } from './wiring';
import './diagram.css';

function PhaseArrow({ flow }: { flow: LineFlow }): JSX.Element {
  return (
    <svg class="phase-arrow" viewBox="0 0 16 16" aria-hidden="true">
      {flow.mode === LineMode.Phase && (
        <path class={flow.modules[0].sounds ? 'wire live' : 'wire'} d="M8 0V15m-4 -5l4 5l4 -5" />
      )}
    </svg>
  );
}

export function Diagram(): JSX.Element {
  const voice = useVoiceKey();
  const lines = useEditorState((editor) => readFlow(editor.mirror, voice));
  const firstHeard = lines.findIndex((flow) => !flow.feeding && carriesSignal(flow));
  return (
    <section class="diagram sheet" aria-label="Signal flow">
      {lines.map((flow, line) => (
        <div key={line} class={`line hue-${line + 1}`} role="group" aria-label={`Line ${LINE_LETTERS[line]}`}>
          <div class="line-head">
            <h2>Line {LINE_LETTERS[line]}</h2>
            <Choice param={`${lineKey(voice, line)}.mode`} />
          </div>
          <ModuleCard module={2 * line} line={flow} />
          <PhaseArrow flow={flow} />
          <ModuleCard module={2 * line + 1} line={flow} />
          <Wiring voice={voice} line={line} flow={flow} />
          <span class={firstHeard >= 0 && line >= firstHeard ? 'bus live' : 'bus'} />
        </div>
      ))}
    </section>
  );
}
