// Sends SysEx no faster than a MIDI cable and a real VZ take it, and knows its own messages when they come back.
import { sameBytes } from '../../../lib/bytes';
import { cableMs } from '../../../lib/midi/cable';

/** How long after its last byte a message may still come back. */
const ECHO_MS = 2000;

export class SysexSender {
  private freeAtMs = 0;
  private sent: { bytes: Uint8Array; untilMs: number }[] = [];

  /** Dumps wait their turn. */
  send(port: MIDIOutput, bytes: Uint8Array): void {
    const startMs = Math.max(performance.now(), this.freeAtMs);
    port.send(bytes, startMs);
    this.freeAtMs = startMs + cableMs(bytes);
    this.forgetOld();
    this.sent.push({ bytes, untilMs: this.freeAtMs + ECHO_MS });
  }

  /** A loopback port or a MIDI thru returns what we send, and a returned card bank would replace internal memory. */
  isEcho(bytes: Uint8Array): boolean {
    this.forgetOld();
    return this.sent.some((message) => sameBytes(message.bytes, bytes));
  }

  private forgetOld(): void {
    this.sent = this.sent.filter(({ untilMs }) => untilMs > performance.now());
  }
}
