// Plays a song to the chosen MIDI output.
import type { Song } from '../../lib/midi/song';
import type { Midi } from '../bridge/browser/midi';

/** A tab behind the recorder's window may wake only once a second, and what has been handed over cannot be recalled. */
const [AHEAD_MS, TICK_MS] = [2500, 250];
const [NOTE_OFF, NOTE_ON] = [0x80, 0x90];

/** Calls `onEnd` when it is over, with the obstacle if there was one. Returns the way to stop it. */
export function playSong(
  midi: Midi,
  { events, seconds }: Song,
  onProgress: (share: number) => void,
  onEnd: (obstacle?: string) => void,
): () => void {
  const startMs = performance.now();
  let next = 0;
  const sendUntil = (untilMs: number): void => {
    for (; next < events.length && startMs + 1000 * events[next].seconds <= untilMs; next++)
      midi.schedule(Uint8Array.from(events[next].message), startMs + 1000 * events[next].seconds);
  };
  const stop = (): void => {
    clearInterval(timer);
    const [status, key] = Array.from(events[next - 1]?.message ?? []);
    if ((status & 0xf0) === NOTE_ON) {
      const atMs = Math.max(performance.now(), startMs + 1000 * events[next - 1].seconds + TICK_MS);
      midi.schedule(Uint8Array.of(NOTE_OFF | (status & 0x0f), key, 0), atMs);
    }
    next = 0;
  };
  const tick = (): void => {
    const share = (performance.now() - startMs) / 1000 / seconds;
    const obstacle = midi.sendDump([]);
    if (!obstacle) sendUntil(performance.now() + AHEAD_MS);
    if (!obstacle && share < 1) return onProgress(share);
    stop();
    onEnd(obstacle);
  };
  const timer = setInterval(tick, TICK_MS);
  return stop;
}
