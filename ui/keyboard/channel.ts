import { Mode } from '../../dsp/protocol';
import type { Editor } from '../model/editor';
import { Signal } from '../model/signal';

/** The Multi Channel area, from 0, that the on-screen keyboard plays. */
export const playedArea = new Signal(0);

/** A MIDI channel, from 0, on which the instrument hears the on-screen keyboard. */
export function playingChannel(editor: Editor): number {
  const isMulti = editor.value('settings.mode') === Mode.Multi;
  return Math.max(editor.value(isMulti ? `area${playedArea.value + 1}.channel` : 'settings.channel') - 1, 0);
}
