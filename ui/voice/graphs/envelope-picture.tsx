// An envelope's outline and the place that the newest note has reached on it.
import type { JSX } from 'preact';
import { MONITOR_ENVELOPES } from '../../../dsp/protocol';
import { useEditorState, useMonitor } from '../../model/hooks';
import { voiceKey } from '../selection';
import { PITCH_ENVELOPE, readEnvelope, type Envelope, type EnvelopeShape } from './envelope';
import { areaPath, Drawing, gridPath, linePath, placedAt } from './plot';

/** Finer movement would not show, and would only cost redrawing. */
const POSITIONS_PER_STEP = 100;

export function useEnvelope(index: number): Envelope {
  return useEditorState((editor) => readEnvelope(editor.mirror, voiceKey(editor), index));
}

export function Playhead({ index, shape }: { index: number; shape: EnvelopeShape }): JSX.Element | null {
  const part = useEditorState((editor) => editor.part);
  const at = MONITOR_ENVELOPES + 2 * (part * (PITCH_ENVELOPE + 1) + index);
  const position = useMonitor((values) => Math.floor(values[at] * POSITIONS_PER_STEP) / POSITIONS_PER_STEP);
  const segment = shape.segments[Math.floor(position)];
  if (!segment) return null;
  const { from, to } = segment;
  const done = position % 1;
  const { left, top } = placedAt([from[0] + done * (to[0] - from[0]), from[1] + done * (to[1] - from[1])]);
  return (
    <span class="playhead" style={{ left }}>
      <span style={{ top }} />
    </span>
  );
}

/** The line is the envelope as programmed, and the filled area is what depth and key follow leave of it. */
export function EnvelopeOutline({ shape, detailed }: { shape: EnvelopeShape; detailed?: boolean }): JSX.Element {
  const { hold, baseline, programmed, effective, segments } = shape;
  return (
    <Drawing>
      {hold && (
        <path
          class="band"
          d={areaPath([
            [hold[0], 1],
            [hold[1], 1],
          ])}
        />
      )}
      {detailed && (
        <path
          class="grid"
          d={gridPath(
            segments.map(({ to }) => to[0]),
            [0, 0.25, 0.5, 0.75, 1],
          )}
        />
      )}
      <path class="area" d={areaPath(effective, baseline)} />
      <path class={detailed ? 'curve' : 'thin'} d={linePath(programmed)} />
    </Drawing>
  );
}
