// Reads the sounds that the engine has kept (dsp/state/kept-format.ts).
import {
  ENTRY_BANK_AT,
  ENTRY_CAUSE_AT,
  ENTRY_CONTENT_AT,
  ENTRY_HEADER_BYTES,
  ENTRY_ID_AT,
  ENTRY_WORTH_AT,
  KeptContent,
  SOUND_HEAD_BYTES,
  SOUND_NAME_BYTES,
  SOUND_TAIL_BYTES,
  type Cause,
  type Worth,
} from '../../dsp/state/kept-format';
import {
  AREA_VOICES_AT,
  AREA_VOICES_BYTES,
  BANK_COUNT,
  BOARD_AT,
  KEPT_AT,
  KEPT_BYTES,
  SLOT_COUNT,
} from '../../dsp/state/layout';
import type { ImageRange } from '../../lib/engine/commands';
import { emptyBank, type Bank } from '../../lib/files';
import { RECORD_BYTES } from '../../lib/files/records';

interface Entry {
  id: number;
  worth: Worth;
  cause: Cause;
  /** The room that it takes in the store. */
  bytes: number;
}

/** What was playing, as ranges of the image. The name is empty unless it began as a preset. */
export type KeptSound = Entry & { ranges: ImageRange[]; presetName: string };
/** Slots of one bank of the memory. */
export type KeptSlots = Entry & { bank: number; records: Bank };
export type Kept = KeptSound | KeptSlots;

function readSlots(content: Uint8Array): Bank {
  const bank = emptyBank();
  for (let at = 0; at < content.length;) {
    const index = content[at++];
    const kind = index < SLOT_COUNT ? 'voice' : 'operation';
    const record = content.slice(at, (at += RECORD_BYTES[kind]));
    if (record.length === RECORD_BYTES[kind]) bank[kind][index % SLOT_COUNT] = record;
  }
  return bank;
}

function readSound(content: Uint8Array): Pick<KeptSound, 'ranges' | 'presetName'> {
  let at = 0;
  const take = (bytes: number): Uint8Array => content.slice(at, (at += bytes));
  const [head, tail, name, areaVoices] = [SOUND_HEAD_BYTES, SOUND_TAIL_BYTES, SOUND_NAME_BYTES, AREA_VOICES_BYTES].map(
    take,
  );
  return {
    ranges: [
      { offset: 0, bytes: head },
      { offset: BOARD_AT, bytes: tail },
      { offset: AREA_VOICES_AT, bytes: areaVoices },
    ],
    // As a stream, it holds back a last character that was cut.
    presetName: new TextDecoder().decode(name, { stream: true }).split('\0')[0],
  };
}

/** Oldest first. */
export function readKept(image: Uint8Array): Kept[] {
  const store = image.subarray(KEPT_AT, KEPT_AT + KEPT_BYTES);
  const view = new DataView(store.buffer, store.byteOffset, store.length);
  const entries: Kept[] = [];
  for (let at = 0; at + ENTRY_HEADER_BYTES <= store.length;) {
    const bytes = view.getUint16(at, true);
    if (bytes < ENTRY_HEADER_BYTES || at + bytes > store.length) break;
    const id = view.getUint32(at + ENTRY_ID_AT, true);
    const entry = { id, worth: store[at + ENTRY_WORTH_AT], cause: store[at + ENTRY_CAUSE_AT], bytes };
    const content = store.subarray(at + ENTRY_HEADER_BYTES, at + bytes);
    entries.push(
      store[at + ENTRY_CONTENT_AT] === KeptContent.Slots
        ? { ...entry, bank: store[at + ENTRY_BANK_AT] % BANK_COUNT, records: readSlots(content) }
        : { ...entry, ...readSound(content) },
    );
    at += bytes;
  }
  return entries;
}
