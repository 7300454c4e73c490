// Items as the SysEx messages that a VZ takes.
import { BankKind, Message, NORMAL_BUFFER } from '../../../dsp/sysex/format';
import { holds, type Bank, type VzItem } from '../contents';
import { blankRecords } from '../memory';
import { emptySlots, encodeRecord, slotRanges, SOUND_KINDS } from '../records';
import type { EngineSource } from '../../engine/engine';
import { settingMessage } from '../settings';
import { frameMessage } from '../sysex';

export interface Messages {
  messages: Uint8Array[];
  warnings: string[];
}

/** A bulk dump always has 64 records of a kind, so empty slots get initialised ones, and the others keep their places. */
function bankMessages(bank: Bank, channel: number, engine: EngineSource, warnings: string[]): Uint8Array[] {
  const kinds = SOUND_KINDS.filter((kind) => holds(bank, kind));
  if (kinds.length === 0) return [];
  const records = kinds.flatMap((kind) => {
    const empty = emptySlots(bank[kind]);
    if (empty.length === 0) return bank[kind] as Uint8Array[];
    warnings.push(`Empty slots were filled with an initialised ${kind}: ${slotRanges(empty)}.`);
    const blank = blankRecords(engine())[kind];
    return bank[kind].map((record) => record ?? blank);
  });
  const type = kinds.length > 1 ? BankKind.Both : kinds[0] === 'voice' ? BankKind.Voices : BankKind.Operations;
  return [
    frameMessage('vz', channel, [Message.Open, type]),
    frameMessage('vz', channel, [Message.Data], ...records.map(encodeRecord)),
    frameMessage('vz', channel, [Message.Close]),
  ];
}

/** `channel` is 1 to 16. */
export function toMessages(items: readonly VzItem[], channel: number, engine: EngineSource): Messages {
  const warnings: string[] = [];
  const single = (code: Message, target: number, record: Uint8Array): Uint8Array[] => [
    frameMessage('vz', channel, [code, target], encodeRecord(record)),
  ];
  const messages = items.flatMap((item) => {
    switch (item.type) {
      case 'bank':
        return bankMessages(item, channel, engine, warnings);
      case 'voice':
        return single(Message.Voice, NORMAL_BUFFER + item.part, item.record);
      case 'operation':
        return single(Message.Operation, NORMAL_BUFFER, item.record);
      case 'multi':
        return single(Message.Multi, 0, item.record);
      case 'setting':
        return [settingMessage(item.name, item.code, channel)];
    }
  });
  return { messages, warnings };
}
