// The built-in sounds as a VZ's records. The engine's own parameters write the bytes, and refuse what a VZ cannot hold.
import { SLOT_COUNT } from '../../dsp/state/layout';
import { blankRecords, withName, type Bank, type SoundKind } from '../../lib/files';
import { FieldCodec } from '../../lib/files/json/fields';
import { OPERATIONS, VOICES } from '..';
import { operationFields } from './operation';
import type { FieldValues } from './units';
import { voiceFields } from './voice';

/** What can be typed on a VZ's panel. */
const PANEL_NAME = /^[A-Z0-9 ./-]{1,12}$/;

/** Needs an engine only for its parameters, so one without the built-in sounds will do. */
export function encodePresets(module: WebAssembly.Module): Bank {
  const codec = new FieldCodec(module);
  const blanks = blankRecords(module);
  const encode = <Sound extends { name: string }>(
    kind: SoundKind,
    sounds: readonly Sound[],
    fieldsOf: (sound: Sound) => FieldValues,
  ): Uint8Array[] => {
    if (sounds.length !== SLOT_COUNT) throw new Error(`A bank has ${SLOT_COUNT} ${kind}s, not ${sounds.length}.`);
    return sounds.map((sound) => {
      try {
        if (!PANEL_NAME.test(sound.name)) throw new Error('A name is up to 12 of A-Z, 0-9, space, ".", "-" and "/".');
        return withName(kind, codec.withFields(kind, blanks[kind], fieldsOf(sound)), sound.name);
      } catch (error) {
        throw new Error(`The ${kind} ${sound.name}: ${(error as Error).message}`, { cause: error });
      }
    });
  };
  const voiceNames = VOICES.map(({ name }) => name);
  return {
    type: 'bank',
    voice: encode('voice', VOICES, voiceFields),
    operation: encode('operation', OPERATIONS, (operation) => operationFields(operation, voiceNames)),
  };
}
