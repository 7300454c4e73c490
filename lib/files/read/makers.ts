// Says whose SysEx a stream holds, when it is not a VZ's. The IDs are those that the MIDI Association assigns.
import { CASIO, END, START } from '../../../dsp/sysex/format';
import { hasBytesAt, toHex } from '../../bytes';
import { MODELS } from '../sysex';

const MAKERS: Record<string, string> = {
  '01': 'Sequential',
  '04': 'Moog',
  '06': 'Lexicon',
  '07': 'Kurzweil',
  '08': 'Fender',
  '0F': 'Ensoniq',
  '10': 'Oberheim',
  '11': 'Apple',
  '13': 'Digidesign',
  '18': 'E-mu',
  '1A': 'ART',
  '1C': 'Eventide',
  '21': 'Siel',
  '22': 'Synthaxe',
  '24': 'Hohner',
  '26': 'Solton',
  '29': 'PPG',
  '2F': 'Elka',
  '30': 'Dynacord',
  '31': 'Viscount',
  '33': 'Clavia',
  '35': 'GeneralMusic',
  '36': 'Cheetah',
  '3A': 'Steinberg',
  '3B': 'Wersi',
  '3E': 'Waldorf',
  '3F': 'Quasimidi',
  '40': 'Kawai',
  '41': 'Roland',
  '42': 'Korg',
  '43': 'Yamaha',
  '44': 'Casio',
  '47': 'Akai',
  '48': 'JVC',
  '4C': 'Sony',
  '4E': 'Teac',
  '50': 'Technics',
  '51': 'Fostex',
  '52': 'Zoom',
  '55': 'Suzuki',
  '00 00 0E': 'Alesis',
  '00 00 10': 'DigiTech',
  '00 00 1B': 'Peavey',
  '00 00 66': 'Mackie',
  '00 01 05': 'M-Audio',
  '00 01 0C': 'Line 6',
  '00 20 1F': 'TC Electronic',
  '00 20 20': 'Doepfer',
  '00 20 29': 'Novation',
  '00 20 32': 'Behringer',
  '00 20 33': 'Access',
  '00 20 3C': 'Elektron',
  '00 20 6B': 'Arturia',
};
const UNIVERSAL_IDS = ['7E', '7F'];
const MOST_NAMED = 5;

function describe(message: Uint8Array): string {
  const id = toHex(message.subarray(1, message[1] === 0 ? 4 : 2), ' ');
  if (UNIVERSAL_IDS.includes(id)) return 'universal SysEx';
  return MAKERS[id] ? `${MAKERS[id]} SysEx` : `SysEx of the maker with ID ${id}`;
}

function isReadElsewhere(stream: Uint8Array, at: number): boolean {
  return stream[at + 1] === CASIO && Object.values(MODELS).some((model) => hasBytesAt(stream, at + 2, model));
}

/** Descriptions such as "Yamaha SysEx", and how many bytes those messages take. */
export function findOtherMakers(stream: Uint8Array): { descriptions: string[]; byteCount: number } {
  const descriptions = new Map<number, string>();
  let byteCount = 0;
  for (let at = stream.indexOf(START); at >= 0; at = stream.indexOf(START, at + 1)) {
    let end = at + 1;
    while (stream[end] < 0x80) end++;
    if (end - at < 4 || (end < stream.length && stream[end] !== END && stream[end] !== START)) continue;
    if (isReadElsewhere(stream, at)) continue;
    byteCount += end - at + 1;
    const id = stream[at + 1] || (1 << 16) + (stream[at + 2] << 8) + stream[at + 3];
    if (descriptions.size < MOST_NAMED && !descriptions.has(id)) descriptions.set(id, describe(stream.subarray(at)));
  }
  return { descriptions: [...descriptions.values()], byteCount };
}
