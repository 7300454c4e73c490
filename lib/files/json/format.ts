// What the JSON reader and writer agree on; docs/files.md describes the format.
import { SETTINGS, type SettingName } from '../sysex';

export const JSON_FORMAT = 'foldline-sounds';
export const JSON_VERSION = 1;
export const BANK_LISTS = { voice: 'voices', operation: 'operations' } as const;

const MINUS = 0x80;

export function settingValue(name: SettingName, code: number): number {
  return SETTINGS[name].isSigned && code & MINUS ? MINUS - code : code;
}

export function settingCode(value: number): number {
  return value < 0 ? MINUS - value : value;
}
