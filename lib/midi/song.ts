// A MIDI file as messages with times in seconds.
import { InputError } from '../input-error';
import { isMidiFile, parseMidiFile, type MidiHeader } from './midi-file';
import type { Track } from './track-reader';

export interface Song {
  /** Channel messages, and SysEx that starts with F0, in order of time. */
  events: { seconds: number; message: ArrayLike<number> }[];
  /** In order of time. Before the first, the tempo is MIDI's 120. */
  tempos: { seconds: number; bpm: number }[];
  /** Where the last track ends. */
  seconds: number;
  warnings: string[];
}

const DEFAULT_MICROSECONDS_PER_BEAT = 500_000;

function secondsPerTick({ division }: MidiHeader, microsecondsPerBeat: number): number {
  const isSmpte = division >= 0x8000;
  const [framesPerSecond, ticksPerFrame] = [256 - (division >> 8), division & 0xff];
  if ((isSmpte ? ticksPerFrame : division) === 0) throw new InputError('The MIDI file has a time division of zero.');
  if (!isSmpte) return microsecondsPerBeat / 1e6 / division;
  // SMPTE time ignores the tempo, and 29 stands for the drop-frame rate.
  return 1 / (ticksPerFrame * (framesPerSecond === 29 ? 30_000 / 1001 : framesPerSecond));
}

/** Adds tracks that play together, and share their tempo changes, to the end of a song. */
function append(song: Song, header: MidiHeader, tracks: Track[]): void {
  let tempo = { tick: 0, seconds: song.seconds, tickSeconds: secondsPerTick(header, DEFAULT_MICROSECONDS_PER_BEAT) };
  if (song.tempos.length > 0) song.tempos.push({ seconds: song.seconds, bpm: 60e6 / DEFAULT_MICROSECONDS_PER_BEAT });
  const secondsAt = (tick: number): number => tempo.seconds + (tick - tempo.tick) * tempo.tickSeconds;
  for (const event of tracks.flatMap((track) => track.events).sort((a, b) => a.tick - b.tick)) {
    const seconds = secondsAt(event.tick);
    if ('message' in event) song.events.push({ seconds, message: event.message });
    else {
      tempo = { tick: event.tick, seconds, tickSeconds: secondsPerTick(header, event.microsecondsPerBeat) };
      song.tempos.push({ seconds, bpm: 60e6 / event.microsecondsPerBeat });
    }
  }
  song.seconds = secondsAt(tracks.reduce((last, track) => Math.max(last, track.endTick), 0));
}

/** The tracks of a format 2 file are separate pieces, and play one after the other. */
export function readSong(bytes: Uint8Array): Song {
  if (!isMidiFile(bytes)) throw new InputError('It is not a Standard MIDI File.');
  const { header, tracks, warnings } = parseMidiFile(bytes);
  if (tracks.every(({ damage, events }) => damage && events.length === 0))
    throw new InputError(['The MIDI file has no track that can be read.', ...warnings].join(' '));
  const song: Song = { events: [], tempos: [], seconds: 0, warnings };
  for (const group of header.format === 2 ? tracks.map((track) => [track]) : [tracks]) append(song, header, group);
  return song;
}
