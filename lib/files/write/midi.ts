// SysEx as a MIDI file that can be played into a real instrument.
import { writeMidi, type MidiEvent } from 'midi-file';

/** At this tempo and division a tick is a millisecond. */
const MICROSECONDS_PER_BEAT = 500_000;
const TICKS_PER_BEAT = 500;
/** A MIDI cable carries 3,125 bytes a second. The margin is for interfaces that are a little slower. */
const MS_PER_BYTE = (1000 / 3125) * 1.1;
/** Time for the instrument to act on a message, and to answer it. */
const PAUSE_MS = 250;

/** Each message stays one event, because many sequencers drop SysEx that is cut into packets. */
export function toMidiFile(messages: readonly Uint8Array[]): Uint8Array {
  const track: MidiEvent[] = [{ type: 'setTempo', deltaTime: 0, microsecondsPerBeat: MICROSECONDS_PER_BEAT }];
  let deltaTime = PAUSE_MS;
  for (const message of messages) {
    track.push({ type: 'sysEx', deltaTime, data: message.subarray(1) });
    deltaTime = Math.ceil(message.length * MS_PER_BYTE) + PAUSE_MS;
  }
  track.push({ type: 'endOfTrack', deltaTime });
  return Uint8Array.from(
    writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: TICKS_PER_BEAT }, tracks: [track] }),
  );
}
