// The scope and the spectrum, or the reason why the voice being edited cannot be heard.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Mode, MONITOR_KEYS, MONITOR_SAMPLE_RATE, MONITOR_SCOPE, MONITOR_SCOPE_FRAMES } from '../../dsp/protocol';
import { KEY_COUNT } from '../../dsp/state/layout';
import { selectVoiceCommand } from '../../lib/engine/commands';
import { Button, clamp, hinted, Panel } from '../controls';
import { playedArea } from '../keyboard/channel';
import { useEditor, useEditorState, useParam, useSignal } from '../model/hooks';
import { playingParts } from '../model/programs';
import { frequencyX, scopeLine, spectrumLine } from './graphs/output-analysis';
import { areaPath, Drawing, gridPath, linePath } from './graphs/plot';

const SCOPE_CYCLES = 3;
const FEWEST_SCOPE_FRAMES = 32;
const MARKED_HZ = { '100': 100, '1k': 1000, '10k': 10000 };

function Displays(): JSX.Element {
  const { monitor } = useEditor();
  const scope = useRef<SVGPathElement>(null);
  const spectrum = useRef<SVGPathElement>(null);
  useEffect(() => {
    let lowestKey = 60;
    const draw = (): void => {
      const values = monitor.value;
      const samples = values.subarray(MONITOR_SCOPE);
      const sampleRate = values[MONITOR_SAMPLE_RATE];
      if (sampleRate === 0) return;
      const key = values.subarray(MONITOR_KEYS, MONITOR_KEYS + KEY_COUNT).indexOf(1);
      if (key >= 0) lowestKey = key;
      const frames = Math.round((SCOPE_CYCLES * sampleRate) / (440 * 2 ** ((lowestKey - 69) / 12)));
      scope.current?.setAttribute(
        'd',
        linePath(scopeLine(samples, clamp(frames, FEWEST_SCOPE_FRAMES, MONITOR_SCOPE_FRAMES / 2))),
      );
      spectrum.current?.setAttribute('d', areaPath(spectrumLine(samples, sampleRate)));
    };
    draw();
    return monitor.subscribe(draw);
  }, [monitor]);
  return (
    <div class="output-displays">
      <div
        class="graph"
        role="img"
        aria-label="Scope"
        {...hinted('The output’s waveform, magnified to fit: three cycles of the lowest key.')}
      >
        <div class="plot">
          <Drawing>
            <path class="grid" d={gridPath([1 / 3, 2 / 3], [0.5])} />
            <path ref={scope} class="thin" />
          </Drawing>
        </div>
      </div>
      <div
        class="graph spectrum"
        role="img"
        aria-label="Spectrum"
        {...hinted('The output’s spectrum, from 50 Hz to 20 kHz and from −90 to −12 dB.')}
      >
        <div class="plot">
          <Drawing>
            <path class="grid" d={gridPath(Object.values(MARKED_HZ).map(frequencyX), [0, 1 / 3, 2 / 3])} />
            <path ref={spectrum} class="thin area" />
          </Drawing>
          {Object.entries(MARKED_HZ).map(([text, hz]) => (
            <span key={text} class="tick" style={{ left: `${100 * frequencyX(hz)}%` }}>
              {text}
            </span>
          ))}
        </div>
      </div>
    </div>
  );
}

function MultiChannelNote(): JSX.Element {
  const editor = useEditor();
  const area = useSignal(playedArea) + 1;
  const editVoice = (): void =>
    editor.transact(`Edit the voice of area ${area}`, (mirror) => {
      mirror.setParam('settings.mode', Mode.Normal);
      mirror.command(selectVoiceCommand(0, mirror.getParam(`area${area}.voice`)));
    });
  return (
    <div class="unheard">
      <p>Multi Channel mode plays stored voices, so edits here are not heard. Edit one in Normal mode, then save it.</p>
      <Button primary onClick={editVoice}>
        Edit area {area}’s voice
      </Button>
    </div>
  );
}

export function OutputPanel(): JSX.Element {
  const editor = useEditor();
  const isMulti = useParam('settings.mode') === Mode.Multi;
  const { part, playing } = useEditorState(() => ({ part: editor.part, playing: playingParts(editor.mirror) }));
  return (
    <Panel title="Output" class="output-panel">
      {isMulti ? (
        <MultiChannelNote />
      ) : playing.includes(part) ? (
        <Displays />
      ) : (
        <div class="unheard">
          <p>Part {part + 1} does not play in this mode and layout, so edits to it are not heard.</p>
          <Button primary onClick={() => editor.selectPart(playing[0])}>
            Edit part {playing[0] + 1}
          </Button>
        </div>
      )}
    </Panel>
  );
}
