// The framing of the VZ's SysEx messages.
import { CASIO, CHANNEL_BASE, CZ_FAMILY, END, Message, START, VZ_FAMILY } from '../../dsp/sysex/format';
import { concatBytes } from '../bytes';

export {
  BankKind as BulkType,
  CASIO,
  CHANNEL_BASE as CHANNEL_BYTE,
  END as SYSEX_END,
  Message as Code,
  NORMAL_BUFFER as EDIT_BUFFER,
  START as SYSEX_START,
} from '../../dsp/sysex/format';

export const MODELS = { vz: [VZ_FAMILY, 0x00], vz8m: [VZ_FAMILY, 0x02], cz: [CZ_FAMILY, 0x00] } as const;
export type Model = keyof typeof MODELS;

/** A voice sent to a CZ, one sent to a CZ-1, and one sent by either. The first two are followed by a slot number. */
export const CZ_VOICE_CODES = [0x20, 0x21, 0x30];

export interface SettingFormat {
  model: Model;
  prefix: readonly number[];
  /** Sent as two nibbles, with bit 7 for minus. */
  isSigned: boolean;
  min: number;
  max: number;
}

export const SETTINGS = {
  masterTune: { model: 'vz', prefix: [Message.Setting, 0x00], isSigned: true, min: -64, max: 64 },
  transpose: { model: 'vz', prefix: [Message.Setting, 0x01], isSigned: true, min: -5, max: 6 },
  mode: { model: 'vz', prefix: [Message.Mode], isSigned: false, min: 0, max: 5 },
  cardBank: { model: 'vz', prefix: [Message.CardBank], isSigned: false, min: 0, max: 3 },
  bendRange: { model: 'cz', prefix: [Message.Setting], isSigned: false, min: 0, max: 48 },
} as const satisfies Record<string, SettingFormat>;
export type SettingName = keyof typeof SETTINGS;
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** `channel` is 1 to 16. */
export function frameMessage(model: Model, channel: number, ...body: ArrayLike<number>[]): Uint8Array {
  return concatBytes([[START, CASIO], MODELS[model], [CHANNEL_BASE + channel - 1], ...body, [END]]);
}

export function settingMessage(name: SettingName, code: number, channel: number): Uint8Array {
  const { model, prefix, isSigned } = SETTINGS[name];
  return frameMessage(model, channel, prefix, isSigned ? [code >> 4, code & 15] : [code]);
}
