// A song as events for the engine, with what the engine cannot take from MIDI by itself.
import { SLOT_COUNT } from '../dsp/state/layout';
import type { Engine } from '../lib/engine/engine';
import type { TimedEvent } from '../lib/engine/render';
import { loadSounds, storeBank } from '../lib/files';
import { emptyBank } from '../lib/files/contents';
import { fullBudget, type Budget } from '../lib/files/limits';
import { czDumpProgram, isCzVoice } from '../lib/files/read/cz';
import { splitMessages, withoutRealTime } from '../lib/files/read/messages';
import { readStream } from '../lib/files/read/stream';
import { engineModule } from '../lib/engine/node';
import type { Song } from '../lib/midi/song';
import { counted } from '../lib/text';

type SongEvent = Song['events'][number];

const isNoteOn = ({ message }: SongEvent): boolean => message[0] >> 4 === 0x9 && message[2] > 0;
const isProgramChange = ({ message }: SongEvent): boolean => message[0] >> 4 === 0xc;

/** The song's own choice of sound gives way to the user's. Events at the time of the first note count as before it. */
function withoutFirstPrograms(events: SongEvent[], warnings: string[]): SongEvent[] {
  const start = events.find(isNoteOn)?.seconds ?? Infinity;
  const kept = events.filter((event) => !isProgramChange(event) || event.seconds > start);
  const later = kept.filter(isProgramChange);
  if (later.length > 0) {
    warnings.push(
      `The song leaves the chosen sound at ${later[0].seconds.toFixed(2)} s: ` +
        `it has ${counted(later.length, 'program change')} after its first note. --set settings.programNumbers=DIS ignores them.`,
    );
  }
  return kept;
}

/** The voices of any CZ dumps in a message, each with the program that a CZ would store it under. */
function czVoicesIn(
  message: ArrayLike<number>,
  budget: Budget,
  warnings: string[],
): { record: Uint8Array; program?: number }[] {
  if (message[0] !== 0xf0) return [];
  const bytes = withoutRealTime(Uint8Array.from(message));
  const dumps = [...splitMessages(bytes).messages].filter(({ model, body }) => model === 'cz' && isCzVoice(body));
  if (dumps.length === 0) return [];
  const contents = readStream(bytes, engineModule, budget);
  warnings.push(...contents.warnings);
  const records = contents.items.flatMap((item) =>
    item.type === 'bank' ? item.voice : item.type === 'voice' ? [item.record] : [],
  );
  return dumps.flatMap(({ body }, i) => (records[i] ? [{ record: records[i], program: czDumpProgram(body) }] : []));
}

function takeCzVoice(engine: Engine, record: Uint8Array, program: number | undefined, plays: boolean): void {
  if (program !== undefined) {
    const bank = emptyBank();
    bank.voice[program % SLOT_COUNT] = record;
    storeBank(engine, bank, program < SLOT_COUNT ? 0 : engine.getParam('settings.cardBank'));
  }
  if (plays) loadSounds(engine, [{ type: 'voice', part: 0, record }]);
}

export function songEvents(
  song: Song,
  rate: number,
  keepsSound: boolean,
): { events: TimedEvent[]; warnings: string[] } {
  const warnings = [...song.warnings];
  const budget = fullBudget();
  // Of a bank's dumps, which come with no note between them, the first plays.
  let isInBank = false;
  const events = (keepsSound ? withoutFirstPrograms(song.events, warnings) : song.events).flatMap(
    (event): TimedEvent[] => {
      const frame = event.seconds * rate;
      if (isNoteOn(event)) isInBank = false;
      const voices = czVoicesIn(event.message, budget, warnings);
      if (voices.length === 0) return [{ frame, midi: event.message }];
      return voices.map(({ record, program }) => {
        const plays = !isInBank || program === undefined;
        isInBank = true;
        return { frame, run: (engine) => takeCzVoice(engine, record, program, plays) };
      });
    },
  );
  const tempos = song.tempos.map(({ seconds, bpm }): TimedEvent => ({
    frame: seconds * rate,
    run: (engine) => engine.exports.setTempo(bpm),
  }));
  return { events: [...tempos, ...events], warnings: [...new Set(warnings)] };
}
