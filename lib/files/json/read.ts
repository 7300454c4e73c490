// Reads our JSON back. It is edited by hand, so anything unknown is an error that says where it is, never skipped.
import { NAME_BYTES, PART_COUNT } from '../../../dsp/state/layout';
import { fromHex } from '../../bytes';
import { CALIBRATION_FORMAT } from '../../calibration/file';
import type { EngineSource } from '../../engine/engine';
import { InputError, within } from '../../input-error';
import { parseJson } from '../../parse-json';
import { quoted } from '../../text';
import { emptyBank, emptyContents, holds, type Bank, type Contents, type Item } from '../contents';
import { spend, type Budget } from '../limits';
import { blankRecords } from '../memory';
import { parseSlot, recordName, RECORD_BYTES, slotLabel, SOUND_KINDS, withName, type RecordKind } from '../records';
import { SETTING_NAMES, settingCode, SETTINGS, settingValue } from '../settings';
import { FieldCodec, isObject } from './fields';
import { BANK_LISTS, JSON_FORMAT, JSON_VERSION } from './format';

type Members = Record<string, unknown>;

interface Tools {
  codec: FieldCodec;
  blanks: Record<RecordKind, Uint8Array>;
  budget: Budget;
}

function asObject(value: unknown, what: string): Members {
  if (!isObject(value)) throw new InputError(`${what} must be an object.`);
  return value;
}

function asList(value: unknown, what: string): unknown[] {
  if (!Array.isArray(value)) throw new InputError(`${what} must be a list.`);
  return value;
}

function asInteger(value: unknown, what: string, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw new InputError(`${what} must be a whole number from ${min} to ${max}.`);
}

function asBytes(value: unknown, count: number): Uint8Array {
  if (typeof value === 'string' && value.length === 2 * count && /^[0-9a-f]*$/i.test(value)) return fromHex(value);
  throw new InputError(`"bytes" must be ${2 * count} hexadecimal digits, or be left out.`);
}

function refuseOthers(others: Members): void {
  const [name] = Object.keys(others);
  if (name !== undefined) throw new InputError(`${quoted(name)} has no meaning here.`);
}

function readRecord(kind: RecordKind, members: Members, { codec, blanks }: Tools): Uint8Array {
  const { name, fields = {}, bytes, ...others } = members;
  refuseOthers(kind === 'multi' && name !== undefined ? { name } : others);
  const base = bytes === undefined ? blanks[kind] : asBytes(bytes, RECORD_BYTES[kind]);
  const record = codec.withFields(kind, base, asObject(fields, '"fields"'));
  if (kind === 'multi' || name === undefined || name === recordName(kind, record)) return record;
  if (typeof name !== 'string' || name.length > NAME_BYTES || /[^ -~]/.test(name)) {
    throw new InputError(`"name" must be at most ${NAME_BYTES} ASCII characters.`);
  }
  return withName(kind, record, name);
}

function readBank({ voices, operations, ...others }: Members, tools: Tools): Bank {
  refuseOthers(others);
  const bank = emptyBank();
  for (const kind of SOUND_KINDS) {
    asList({ voices, operations }[BANK_LISTS[kind]] ?? [], `"${BANK_LISTS[kind]}"`).forEach((entry, i) => {
      spend(tools.budget, 'messages');
      const { slot: label, ...members } = asObject(entry, `Each ${kind}`);
      const slot = typeof label === 'string' ? parseSlot(label) : undefined;
      if (slot === undefined) throw new InputError(`The "slot" of ${kind} number ${i + 1} must be "A-1" to "H-8".`);
      if (bank[kind][slot]) throw new InputError(`Two ${kind}s have the slot ${slotLabel(slot)}.`);
      bank[kind][slot] = within(`${kind} ${slotLabel(slot)}`, () => readRecord(kind, members, tools));
    });
  }
  if (!SOUND_KINDS.some((kind) => holds(bank, kind))) throw new InputError('The bank is empty.');
  return bank;
}

function readSetting({ name: givenName, value, bytes, ...others }: Members): Item {
  refuseOthers(others);
  const name = SETTING_NAMES.find((known) => known === givenName);
  if (!name) throw new InputError(`A setting's "name" must be one of ${SETTING_NAMES.join(', ')}.`);
  const { min, max, isSigned } = SETTINGS[name];
  const stored = bytes === undefined ? undefined : asBytes(bytes, 1)[0];
  const isUnedited = stored !== undefined && (isSigned || stored < 0x80) && settingValue(name, stored) === value;
  return { type: 'setting', name, code: isUnedited ? stored : settingCode(asInteger(value, '"value"', min, max)) };
}

function readItem({ type, ...members }: Members, tools: Tools): Item {
  if (type === 'bank') return readBank(members, tools);
  if (type === 'setting') return readSetting(members);
  if (type === 'operation' || type === 'multi') return { type, record: readRecord(type, members, tools) };
  if (type !== 'voice') throw new InputError('"type" must be bank, voice, operation, multi or setting.');
  const { part = 0, ...rest } = members;
  return { type, part: asInteger(part, '"part"', 0, PART_COUNT), record: readRecord(type, rest, tools) };
}

export function readJson(text: string, engine: EngineSource, budget: Budget): Contents {
  const { format, version, items, ...others } = asObject(parseJson(text), 'The file');
  if (format === CALIBRATION_FORMAT) throw new InputError('It is a calibration, and holds no sounds.');
  if (format !== JSON_FORMAT) throw new InputError(`It is JSON, but not ours: "format" is not "${JSON_FORMAT}".`);
  if (typeof version === 'number' && version > JSON_VERSION) {
    throw new InputError(`The JSON has version ${version}, which needs a newer Foldline.`);
  }
  if (version !== JSON_VERSION) throw new InputError(`"version" must be the number ${JSON_VERSION}.`);
  refuseOthers(others);
  const tools = { codec: FieldCodec.of(engine()), blanks: blankRecords(engine()), budget };
  const list = asList(items, '"items"');
  spend(budget, 'messages', list.length);
  const read = list.map((item, i) => within(`item ${i + 1}`, () => readItem(asObject(item, 'It'), tools)));
  if (read.length === 0) throw new InputError('The JSON has no items.');
  return { ...emptyContents(), items: read };
}
