// What else plays a stored voice, and so changes with it.
import type { Engine } from '../../lib/engine/engine';
import { recordName, type SoundKind } from '../../lib/files';
import { playingAreas } from '../../lib/preset/playing';
import {
  BANKS,
  INTERNAL,
  isBlank,
  placeOf,
  programAt,
  samePlace,
  SLOTS,
  storedRecord,
  usedParts,
  type Place,
} from './memory';

/** Only operations in internal memory reach beyond their own bank. */
function voiceUses(engine: Engine, bank: number): { user: string; place: Place }[] {
  const operations = BANKS.filter((home) => home === INTERNAL || home === bank).flatMap((home) =>
    SLOTS.flatMap((slot) => {
      const record = storedRecord(engine, 'operation', { bank: home, slot });
      if (isBlank(engine, 'operation', record)) return [];
      const user = recordName('operation', record);
      return usedParts(engine, record).map((part) => ({ user, place: placeOf(engine, record[programAt(part)], home) }));
    }),
  );
  const areas = playingAreas(engine).map((area) => ({
    user: `area ${area + 1}`,
    place: placeOf(engine, engine.getParam(`area${area + 1}.voice`)),
  }));
  return [...operations, ...areas];
}

/** The names of the stored operations, and the sounding areas, that play the voice in this slot. */
export function usersOf(engine: Engine, place: Place): string[] {
  const uses = voiceUses(engine, place.bank).filter((use) => samePlace(use.place, place));
  return [...new Set(uses.map(({ user }) => user))];
}

/** Slots that are empty, and that nothing plays. */
export function freeSlots(engine: Engine, kind: SoundKind, bank: number): number[] {
  const uses = kind === 'voice' ? voiceUses(engine, bank) : [];
  return SLOTS.filter(
    (slot) =>
      isBlank(engine, kind, storedRecord(engine, kind, { bank, slot })) &&
      !uses.some(({ place }) => samePlace(place, { bank, slot })),
  );
}
