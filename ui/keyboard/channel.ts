import { Mode } from '../../dsp/protocol';
import { CHANNEL_COUNT } from '../../dsp/state/layout';
import type { Editor } from '../model/editor';
import { Signal } from '../model/signal';

/** The Multi Channel area, from 0, that the on-screen keyboard plays. */
export const playedArea = new Signal(0);

/** A MIDI channel, from 0, on which the instrument hears the on-screen keyboard. */
export function playingChannel(editor: Editor): number {
  const isMulti = editor.value('settings.mode') === Mode.Multi;
  // Only on MPE's manager channel do the wheels reach every note.
  if (!isMulti && editor.value('settings.mpe.on')) return editor.value('settings.mpe.zone') ? CHANNEL_COUNT - 1 : 0;
  return Math.max(editor.value(isMulti ? `area${playedArea.value + 1}.channel` : 'settings.channel') - 1, 0);
}
