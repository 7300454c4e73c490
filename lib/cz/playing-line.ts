// A CZ line as it plays middle C: its envelopes in time, and what is typical of it while it can be heard.
import { heldCourse, releaseCourse, valueAt, type Contour, type Course } from '../analysis/contour';
import { indices, sum } from '../analysis/numbers';
import { ampGain, czContour, lineGain, waveDepth } from './laws';
import { MIDDLE_KEY } from './panel';
import type { EnvelopeKind } from './values';
import type { CzLine } from './voice';

export interface Moment extends Record<EnvelopeKind, number> {
  seconds: number;
  gain: number;
}

/** From 10 ms to 4 s after the key-on, ever further apart. */
const MOMENT_SECONDS = indices(27).map((i) => 0.01 * 2 ** (i / 3));
const LONGEST_TYPICAL_NOTE_SECONDS = 1.5;

function momentsOf(courses: Course[]): Moment[] {
  return MOMENT_SECONDS.map((seconds) => {
    const [amp, wave, pitch] = courses.map((course) => valueAt(course, course.seconds[0] + seconds));
    return { seconds, amp, wave, pitch, gain: ampGain(amp) };
  });
}

export class PlayingLine {
  readonly contours: Record<EnvelopeKind, Contour>;
  /** With the key held. */
  readonly moments: Moment[];
  /** Timed from a key-off after a second. */
  readonly releaseMoments: Moment[];
  readonly loudness: number;

  constructor(
    readonly settings: CzLine,
    readonly octave: number,
  ) {
    const [amp, wave, pitch] = (['amp', 'wave', 'pitch'] as const).map((kind) => czContour(settings, kind, MIDDLE_KEY));
    this.contours = { amp, wave, pitch };
    this.moments = momentsOf([amp, wave, pitch].map(heldCourse));
    this.releaseMoments = momentsOf([amp, wave, pitch].map((contour) => releaseCourse(contour, 1)));
    this.loudness = lineGain(settings) * sum(this.moments.map(({ gain }) => gain));
  }

  get isSilent(): boolean {
    return this.contours.amp.ramps.every(({ level }) => level === 0);
  }

  /** The latest moment of a note of ordinary length at which the line is still strong. */
  get keyOffSeconds(): number {
    const moments = this.moments.filter(({ seconds }) => seconds < LONGEST_TYPICAL_NOTE_SECONDS);
    const peak = Math.max(...moments.map(({ gain }) => gain));
    return moments.findLast(({ gain }) => gain >= peak / 4)!.seconds;
  }

  depth(waveLevel: number, key = MIDDLE_KEY): number {
    return waveDepth(this.settings, waveLevel, key, this.octave);
  }

  /** The mean over the moments, in which the louder ones count for more. */
  typical(valueOf: (moment: Moment, index: number) => number): number {
    const weights = this.moments.map(({ gain }) => gain + 1e-9);
    return sum(this.moments.map((moment, i) => weights[i] * valueOf(moment, i))) / sum(weights);
  }
}
