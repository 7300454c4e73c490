import { toHex } from '../../bytes';
import type { EngineSource } from '../../engine/engine';
import type { VzItem } from '../contents';
import { recordName, slotLabel, SOUND_KINDS, type RecordKind } from '../records';
import { settingValue } from '../settings';
import { FieldCodec } from './fields';
import { BANK_LISTS, JSON_FORMAT, JSON_VERSION } from './format';
import { layOut } from './lay-out';

function describeItem(item: VzItem, codec: FieldCodec): object {
  const describe = (kind: RecordKind, record: Uint8Array): object => ({
    ...(kind !== 'multi' && { name: recordName(kind, record) }),
    fields: codec.toFields(kind, record),
    bytes: toHex(record),
  });
  const { type } = item;
  switch (type) {
    case 'bank': {
      const lists = SOUND_KINDS.map((kind) => [
        BANK_LISTS[kind],
        item[kind].flatMap((record, slot) => (record ? [{ slot: slotLabel(slot), ...describe(kind, record) }] : [])),
      ]);
      return { type, ...Object.fromEntries(lists) };
    }
    case 'setting':
      return {
        type,
        name: item.name,
        value: settingValue(item.name, item.code),
        bytes: toHex(Uint8Array.of(item.code)),
      };
    case 'voice':
      return { type, ...(item.part > 0 && { part: item.part }), ...describe(type, item.record) };
    default:
      return { type, ...describe(type, item.record) };
  }
}

export function writeJson(items: readonly VzItem[], engine: EngineSource): string {
  const codec = FieldCodec.of(engine());
  const document = {
    format: JSON_FORMAT,
    version: JSON_VERSION,
    items: items.map((item) => describeItem(item, codec)),
  };
  return `${layOut(document, '')}\n`;
}
