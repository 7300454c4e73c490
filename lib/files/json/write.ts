import { toHex } from '../../bytes';
import type { EngineSource } from '../../engine/engine';
import type { Item } from '../contents';
import { recordName, slotLabel, SOUND_KINDS, type RecordKind } from '../records';
import { settingValue } from '../settings';
import { FieldCodec, isObject } from './fields';
import { BANK_LISTS, JSON_FORMAT, JSON_VERSION } from './format';

function describeItem(item: Item, codec: FieldCodec): object {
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

/** Like JSON.stringify with indents, but a group of plain values, such as an envelope, takes one line. */
function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close] = isObject(value) ? '{}' : '[]';
  const members = Object.entries(value).map(
    ([name, member]) => (isObject(value) ? `${JSON.stringify(name)}: ` : '') + layOut(member, inner),
  );
  if (Object.values(value).every((member) => typeof member !== 'object')) return open + members.join(', ') + close;
  return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

export function writeJson(items: readonly Item[], engine: EngineSource): string {
  const codec = FieldCodec.of(engine());
  const document = {
    format: JSON_FORMAT,
    version: JSON_VERSION,
    items: items.map((item) => describeItem(item, codec)),
  };
  return `${layOut(document, '')}\n`;
}
