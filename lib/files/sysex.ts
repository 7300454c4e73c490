// The framing of the VZ's SysEx messages.
import { CASIO, CHANNEL_BASE, CZ_FAMILY, END, START, VZ_FAMILY } from '../../dsp/sysex/format';
import { concatBytes } from '../bytes';

export const MODELS = { vz: [VZ_FAMILY, 0x00], vz8m: [VZ_FAMILY, 0x02], cz: [CZ_FAMILY, 0x00] } as const;
export type Model = keyof typeof MODELS;

/** A voice sent to a CZ, one sent to a CZ-1, and one sent by either. The first two are followed by a slot number. */
export const CZ_VOICE_CODES = [0x20, 0x21, 0x30];

/** `channel` is 1 to 16. */
export function frameMessage(model: Model, channel: number, ...body: ArrayLike<number>[]): Uint8Array {
  return concatBytes([[START, CASIO], MODELS[model], [CHANNEL_BASE + channel - 1], ...body, [END]]);
}
