// Sends dumps to the MIDI output. A bank overwrites the instrument, so it is asked about first, and takes long.
import type { JSX } from 'preact';
import { Transmission } from '../../dsp/protocol';
import { sendCommand } from '../../lib/engine/commands';
import { cableMs } from '../../lib/midi/cable';
import { ConfirmDialog } from './dialogs';
import type { Library } from './library';
import { bankName } from './memory';

const BANK_CONTENTS: Partial<Record<Transmission, string>> = {
  [Transmission.WholeBank]: '64 voices and 64 operations',
  [Transmission.VoiceBank]: '64 voices',
  [Transmission.OperationBank]: '64 operations',
};
const TICK_MS = 200;

/** Neither a host nor Web MIDI tells how far a message has got, so this goes by the speed of the cable. */
function showProgress(library: Library, title: string, totalMs: number): void {
  const startMs = performance.now();
  const tick = (): void => {
    const leftMs = startMs + totalMs - performance.now();
    const text = `Sending ${title}: ${Math.ceil(leftMs / 1000)} s left. Leave the instrument switched on.`;
    library.sending.value = leftMs > 0 ? { text, done: 1 - leftMs / totalMs } : undefined;
    if (leftMs > 0) setTimeout(tick, TICK_MS);
    else library.editor.notify(`${title} has been sent. The instrument's display tells whether it took it.`);
  };
  tick();
}

export function sendDump(library: Library, transmission: Transmission, partOrBank: number): void {
  const { editor, engine } = library;
  const command = sendCommand(transmission, partOrBank);
  const contents = BANK_CONTENTS[transmission];
  const obstacle = library.sending.value ? 'a bank is still on its way' : editor.bridge.dumpObstacle?.();
  if (obstacle) return editor.notify(`Nothing was sent, because ${obstacle}.`, 'warning');
  if (!contents) return editor.bridge.command(command);

  engine.command(command);
  const totalMs = engine.takeMessages().reduce((sum, message) => sum + cableMs(message), 0);
  const title = bankName(partOrBank);
  const send = (): void => {
    editor.bridge.command(command);
    if (!editor.bridge.dumpObstacle?.()) showProgress(library, title, totalMs);
  };
  library.dialog.value = (): JSX.Element => (
    <ConfirmDialog title={`Send ${title} to the instrument?`} action="Send and overwrite" onConfirm={send}>
      <p>
        This overwrites all {contents} in the internal memory of the VZ at the MIDI output, and Undo cannot reach them.
      </p>
      <p>
        Switch its memory protect off first. Sending takes about {Math.round(totalMs / 1000)} seconds, and cannot be
        stopped.
      </p>
    </ConfirmDialog>
  );
}
