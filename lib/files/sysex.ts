// The framing of the VZ's SysEx messages.
import { concatBytes } from '../bytes';

export const SYSEX_START = 0xf0;
export const SYSEX_END = 0xf7;
export const CASIO = 0x44;
/** Its low four bits are the MIDI channel. */
export const CHANNEL_BYTE = 0x70;

export const MODELS = { vz: [0x03, 0x00], vz8m: [0x03, 0x02], cz: [0x00, 0x00] } as const;
export type Model = keyof typeof MODELS;

export enum Code {
  Voice = 0x00,
  Operation = 0x01,
  Multi = 0x02,
  Open = 0x70,
  Close = 0x71,
  Ok = 0x72,
  Error = 0x73,
  Data = 0x74,
}

/** The byte that follows `Code.Open`. A VZ-8M also sends 3, for both kinds and its own settings. */
export enum BulkType { Voices, Operations, Both }

/** The byte that follows the code of a single record; a Combination's part number is added to it. */
export const EDIT_BUFFER = 0x40;

export interface SettingFormat {
  model: Model;
  prefix: readonly number[];
  /** Sent as two nibbles, with bit 7 for minus. */
  isSigned: boolean;
  min: number;
  max: number;
}

export const SETTINGS = {
  masterTune: { model: 'vz', prefix: [0x40, 0x00], isSigned: true, min: -64, max: 64 },
  transpose: { model: 'vz', prefix: [0x40, 0x01], isSigned: true, min: -5, max: 6 },
  mode: { model: 'vz', prefix: [0x50], isSigned: false, min: 0, max: 5 },
  cardBank: { model: 'vz', prefix: [0x51], isSigned: false, min: 0, max: 3 },
  bendRange: { model: 'cz', prefix: [0x40], isSigned: false, min: 0, max: 48 },
} as const satisfies Record<string, SettingFormat>;
export type SettingName = keyof typeof SETTINGS;
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** `channel` is 1 to 16. */
export function frameMessage(model: Model, channel: number, ...body: ArrayLike<number>[]): Uint8Array {
  return concatBytes([[SYSEX_START, CASIO], MODELS[model], [CHANNEL_BYTE + channel - 1], ...body, [SYSEX_END]]);
}

export function settingMessage(name: SettingName, code: number, channel: number): Uint8Array {
  const { model, prefix, isSigned } = SETTINGS[name];
  return frameMessage(model, channel, prefix, isSigned ? [code >> 4, code & 15] : [code]);
}
