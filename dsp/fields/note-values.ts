// Lengths in the host's tempo. Portable: TypeScript imports it too. Both lists are permanent, shortest first.

/** T is a triplet and D is dotted. */
// prettier-ignore
export const NOTE_VALUES: string[] = [
  '1/32', '1/16 T', '1/16', '1/8 T', '1/16 D', '1/8', '1/4 T', '1/8 D', '1/4', '1/2 T', '1/4 D', '1/2', '1/2 D', '1/1',
  '2/1', '4/1',
];

/** In quarter notes, which are the beats of hosts and of MIDI files. */
// prettier-ignore
export const NOTE_BEATS: f64[] = [
  0.125, 1.0 / 6, 0.25, 1.0 / 3, 0.375, 0.5, 2.0 / 3, 0.75, 1, 4.0 / 3, 1.5, 2, 3, 4,
  8, 16,
];

export const LONGEST_ECHO_SECONDS = 3.0;

/** A note value that is too long for the delay is halved, which keeps it on the beat. */
export function echoBeats(note: i32, beatsPerSecond: f64): f64 {
  let beats = NOTE_BEATS[note];
  while (beats > LONGEST_ECHO_SECONDS * beatsPerSecond) beats /= 2;
  return beats;
}
