// Finds the kit's notes in a recording, by their lengths and their order. A sequencer may pause for each dump, so every
// note is looked for from the one before it.
import { InputError } from '../../input-error';
import { cheapest, median, quantile } from '../numbers';
import { meanSquare, spansAbove, trackAt, trackOf, type Signal, type Span } from '../signal';
import { FIRST_PART_NOTES, type KitNote } from './plan';

export interface Located {
  /** For all the notes, or for the first part's. */
  spans: Span[];
  /** Seconds of the recording for each second of the file. */
  clockRatio: number;
}

const [WINDOW_SECONDS, HOP_SECONDS] = [0.004, 0.002];
/** Only the quiet notes are this far below the loud ones, since the others have one tone at full level. */
const THRESHOLD_SHARE = 10 ** (-18 / 10);
const GAP_SECONDS = 0.04;
const TEMPO_TOLERANCE = 0.06;
const LENGTH_TOLERANCE_SECONDS = 0.06;
const [MOST_EARLY_SECONDS, MOST_LATE_SECONDS] = [0.4, 2];
const HUM_CUT_HZ = 400;

/** Two first-order high-pass sections. */
function withoutHum({ samples, rate }: Signal): Signal {
  const share = 1 - Math.exp((-2 * Math.PI * HUM_CUT_HZ) / rate);
  const filtered = new Float32Array(samples.length);
  let [first, second] = [0, 0];
  for (let i = 0; i < samples.length; i++) {
    first += share * (samples[i] - first);
    second += share * (samples[i] - first - second);
    filtered[i] = samples[i] - first - second;
  }
  return { samples: filtered, rate };
}

function soundingSpans(recording: Signal): Span[] {
  const track = trackOf(withoutHum(recording), WINDOW_SECONDS, HOP_SECONDS, meanSquare);
  return spansAbove(track, THRESHOLD_SHARE * quantile(track.values, 0.97), GAP_SECONDS).map(({ from, to }) => {
    // The start is where half of the note's own power is reached, whatever the threshold.
    const half = trackAt(track, from + 2 * WINDOW_SECONDS) / 2;
    let start = from;
    while (trackAt(track, start) < half) start += HOP_SECONDS / 8;
    return { from: start, to };
  });
}

function hasLength({ from, to }: Span, { heldSeconds }: KitNote): boolean {
  return Math.abs(to - from - heldSeconds) <= LENGTH_TOLERANCE_SECONDS + TEMPO_TOLERANCE * heldSeconds;
}

/** As many of the notes as follow each other from `first`. */
function follow(first: Span, spans: readonly Span[], notes: readonly KitNote[]): Span[] {
  const found = [first];
  for (let i = 1; i < notes.length; i++) {
    const previous = found[i - 1];
    const due = previous.to + notes[i].onSeconds - notes[i - 1].onSeconds - notes[i - 1].heldSeconds;
    const next = spans.find(
      (span) =>
        span.from > Math.max(previous.to, due - MOST_EARLY_SECONDS) &&
        span.from < due + MOST_LATE_SECONDS &&
        hasLength(span, notes[i]),
    );
    if (!next) break;
    found.push(next);
  }
  return found;
}

function withQuietNotes(loud: readonly Span[], notes: readonly KitNote[]): Span[] {
  const spans: Span[] = [];
  let next = 0;
  for (const { isQuiet, heldSeconds } of notes) {
    if (next === loud.length) break;
    const middle = isQuiet ? (loud[next - 1].to + loud[next].from) / 2 : NaN;
    spans.push(isQuiet ? { from: middle - heldSeconds / 2, to: middle + heldSeconds / 2 } : loud[next++]);
  }
  return spans;
}

export function locateNotes(recording: Signal, notes: readonly KitNote[]): Located {
  const loud = notes.filter(({ isQuiet }) => !isQuiet);
  const sounding = soundingSpans(recording);
  const runs = sounding.filter((span) => hasLength(span, notes[0])).map((first) => follow(first, sounding, loud));
  const spans = withQuietNotes(cheapest(runs, (run) => -run.length) ?? [], notes);
  if (spans.length < 3) {
    throw new InputError(
      'The start of the kit is not in the recording. Record before you play the file, at its own tempo, ' +
        'and check that the VZ takes the dumps: its display should show KIT 1, KIT 2 and so on.',
    );
  }
  if (spans.length < notes.length && spans.length !== FIRST_PART_NOTES) {
    throw new InputError(
      `Only the first ${spans.length} of the kit's ${notes.length} notes were found, up to ` +
        `${spans.at(-1)!.to.toFixed(1)} s. The recording ends early, or a note or dump was lost or drowned there.`,
    );
  }
  // Pauses for dumps do not stretch a held note, or the time between two notes of one voice.
  const ratios = notes.flatMap((note, i) => {
    const run = notes.findIndex((later, j) => j > i && later.dumpSeconds !== undefined) - 1;
    return note.dumpSeconds !== undefined && run > i && run < spans.length
      ? [(spans[run].from - spans[i].from) / (notes[run].onSeconds - note.onSeconds)]
      : [];
  });
  return { spans, clockRatio: median(ratios) };
}
