// The global settings that have SysEx messages of their own. A setting's code is the byte that its message carries.
import { Message } from '../../dsp/sysex/format';
import { frameMessage, type Model } from './sysex';

interface SettingFormat {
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

const MINUS = 0x80;

export function settingValue(name: SettingName, code: number): number {
  return SETTINGS[name].isSigned && code & MINUS ? MINUS - code : code;
}

export function settingCode(value: number): number {
  return value < 0 ? MINUS - value : value;
}

export function settingMessage(name: SettingName, code: number, channel: number): Uint8Array {
  const { model, prefix, isSigned } = SETTINGS[name];
  return frameMessage(model, channel, prefix, isSigned ? [code >> 4, code & 15] : [code]);
}
