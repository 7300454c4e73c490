import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { MidiStyle } from '../../dsp/protocol';
import { InputError } from '../../lib/input-error';
import { counted, printable } from '../../lib/text';
import { parseScale, type Scale } from '../../lib/tuning/scala';
import { hasMidiTuning, loadTuning, tuningSourceOf, type TuningSource } from '../../lib/tuning/tuning';
import { CalibrationRow } from '../calibration/calibration-row';
import { Button, Choice, Knob, Panel, Switch } from '../controls';
import { loadTuningFiles, tuningKind } from '../library/load';
import type { Editor } from '../model/editor';
import { useEditor, useEditorState, useParam } from '../model/hooks';

const SEMITONES = Array.from({ length: 12 }, (_, i) => 100 * (i + 1));
const EQUAL_TEMPERAMENT: Scale = { description: 'Twelve-tone equal temperament', cents: SEMITONES };

function scaleOf({ scl }: TuningSource): Scale {
  try {
    return scl ? parseScale(scl.text) : EQUAL_TEMPERAMENT;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { description: `The scale’s text cannot be shown. ${error.message}`, cents: [] };
  }
}

async function openTuning(editor: Editor): Promise<void> {
  try {
    const files = await editor.bridge.openFiles();
    const other = files.find(({ name }) => !tuningKind(name));
    if (other) throw new InputError(`${printable(other.name)} is not a Scala .scl or .kbm file.`);
    if (files.length > 0) editor.transact('Load the tuning', (mirror) => loadTuningFiles(mirror, files));
  } catch (error) {
    editor.notify(`The tuning was not changed. ${error instanceof Error ? error.message : error}`, 'error');
  }
}

function clearTuning(editor: Editor): void {
  editor.transact('Clear the tuning', (mirror) => {
    loadTuning(mirror, {});
    mirror.setParam('settings.customTuning', 0);
  });
}

/** One turn is the scale's period. The ticks outside are equal semitones. */
function ScaleWheel({ cents }: Scale): JSX.Element {
  const period = Math.abs(cents.at(-1) ?? 0) || 1200;
  const at = (pitch: number, radius: number): string =>
    [Math.sin((2 * Math.PI * pitch) / period), -Math.cos((2 * Math.PI * pitch) / period)]
      .map((share) => (share * radius).toFixed(2))
      .join(' ');
  const semitones = Array.from({ length: Math.min(Math.ceil(period / 100), 128) }, (_, i) => 100 * i);
  return (
    <svg class="scale-wheel" viewBox="-100 -100 200 200" aria-hidden="true">
      <circle r="80" />
      <path class="scale-ticks" d={semitones.map((pitch) => `M${at(pitch, 87)}L${at(pitch, 96)}`).join('')} />
      <path class="scale-spokes" d={cents.map((pitch) => `M${at(pitch, 34)}L${at(pitch, 80)}`).join('')} />
      <path
        class="scale-degrees"
        stroke-width={Math.min(9, 300 / (cents.length || 1))}
        d={cents.map((pitch) => `M${at(pitch, 80)}h0`).join('')}
      />
      <text y="7">{counted(cents.length, 'note')}</text>
    </svg>
  );
}

export function TuningPanel(): JSX.Element {
  const editor = useEditor();
  const revision = useEditorState(() => editor.memoryRevision);
  const source = useMemo(() => tuningSourceOf(editor.mirror.image), [revision]);
  const scale = useMemo(() => scaleOf(source), [source]);
  const isLoaded = Boolean(source.scl ?? source.kbm);
  const isBypassed = useParam('settings.customTuning') === 0 && isLoaded;
  const isRetuned = useEditorState(() => hasMidiTuning(editor.mirror.image));
  const isModern = useParam('settings.midiStyle') === MidiStyle.Modern;
  return (
    <Panel title="Tuning" class="tuning">
      <div class="tuning-master">
        <Knob param="settings.tune" label="Master tune" size="large" />
        <Choice param="settings.transpose" label="Transpose" />
      </div>
      <div class="tuning-files">
        <Switch param="settings.customTuning" label="Scala tuning" dimmed={!isLoaded} />
        <Button
          hint="Opens a Scala scale (.scl), a keyboard mapping (.kbm) or both. They can also be dropped on the window."
          onClick={() => void openTuning(editor)}
        >
          Load .scl / .kbm
        </Button>
        <Button
          hint="Forgets the scale, the mapping and any tuning that came by MIDI, and returns to equal temperament."
          disabled={!isLoaded && !isRetuned}
          onClick={() => clearTuning(editor)}
        >
          Clear
        </Button>
      </div>
      <dl class="tuning-names">
        <dt class="label">Scale</dt>
        <dd>
          {[source.scl?.name, scale.description]
            .filter(Boolean)
            .map((text) => printable(text ?? ''))
            .join(' · ')}
        </dd>
        <dt class="label">Mapping</dt>
        <dd>{source.kbm ? printable(source.kbm.name) : 'One degree for each key, from C4'}</dd>
        {isRetuned && isModern && (
          <>
            <dt class="label">MIDI</dt>
            <dd>Retuned by MIDI tuning messages</dd>
          </>
        )}
      </dl>
      <div class={isBypassed ? 'scale dimmed' : 'scale'}>
        <ScaleWheel {...scale} />
        <ol class="scale-list" tabIndex={0} aria-label="The scale’s degrees in cents">
          {scale.cents.map((pitch, i) => (
            <li key={i}>
              <span class="label">{i + 1}</span>
              {pitch.toFixed(1)} ¢
            </li>
          ))}
        </ol>
      </div>
      <CalibrationRow />
    </Panel>
  );
}
