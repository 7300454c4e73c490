// Mutations that keep a file's checksums, lengths or syntax, and so get past the first checks. Each gives nothing for a
// file that is not of its kind.
import { unzipSync, zipSync } from 'fflate';
import { RECORD_BYTES } from '../../../lib/files/records';
import type { Dice } from '../../seeded';
import { mutateFreely, pick } from './libfuzzer';

type Mutation = (bytes: Uint8Array, dice: Dice) => Uint8Array | undefined;

const RECORD_SIZES = Object.values(RECORD_BYTES);
const ODD_NUMBERS = [
  '0',
  '-1',
  '127',
  '128',
  '100000',
  '-100000',
  '4294967296',
  '1e9',
  '0.5',
  '1/0',
  '3/2',
  '9'.repeat(40),
  `${'9'.repeat(308)}.`,
  '9'.repeat(400),
  `0.${'0'.repeat(322)}1`,
];
const ODD_VALUES = [
  null,
  true,
  '',
  'ON',
  'SAW3',
  'C4',
  '+1',
  'H-8',
  'bank',
  'multi',
  '__proto__',
  -1,
  0.5,
  1e99,
  [],
  [{}],
  {},
];

const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
const replaced = (bytes: Uint8Array, from: number, to: number, piece: Uint8Array): Uint8Array =>
  Buffer.concat([bytes.subarray(0, from), piece, bytes.subarray(to)]);

function someMatch(bytes: Uint8Array, pattern: RegExp, dice: Dice): { at: number; text: string } | undefined {
  const match = pick([...latin1(bytes).matchAll(pattern)], dice);
  return match && { at: match.index, text: match[0] };
}

export const mutateNumberInText: Mutation = (bytes, dice) => {
  const number = someMatch(bytes, /-?[\d.]+/g, dice);
  const text = dice(2) ? pick(ODD_NUMBERS, dice) : String(dice(2 << dice(12)));
  return number && replaced(bytes, number.at, number.at + number.text.length, Buffer.from(text));
};

/** A CZ voice has no checksum, so any run of nibbles will do. A VZ record is a run that ends with its checksum. */
const mutateNibbles: Mutation = (bytes, dice) => {
  // eslint-disable-next-line no-control-regex -- nibbles are control characters
  const run = someMatch(bytes, /[^\x10-\xff]{200,}/g, dice);
  if (!run) return undefined;
  const end = run.at + run.text.length;
  const nibbleCount = 2 * (RECORD_SIZES.find((count) => Math.abs(run.text.length - 2 * count) <= 2) ?? 0);
  const checksumAt = bytes[end] === 0xf7 ? end - 1 : end;
  const copy = bytes.slice();
  for (let count = 1 << dice(6); count > 0; count--) copy[run.at + dice(run.text.length)] = dice(16);
  if (nibbleCount > 0) {
    const nibbles = copy.subarray(checksumAt - nibbleCount, checksumAt);
    copy[checksumAt] = -nibbles.reduce((sum, nibble, i) => sum + (i % 2 ? nibble : 16 * nibble), 0) & 0x7f;
  }
  return copy;
};

/** As a capture that overran its buffer, or a program that wrote a stretch twice. */
const loseOrRepeat: Mutation = (bytes, dice) => {
  const at = dice(bytes.length);
  const end = at + pick([1, 201, 255, 264, 673], dice) * (1 + dice(3));
  return dice(2) ? replaced(bytes, at, end, new Uint8Array()) : replaced(bytes, at, at, bytes.subarray(at, end));
};

const mutateJson: Mutation = (bytes, dice) => {
  const members: [Record<string, unknown>, string][] = [];
  const root = JSON.parse(latin1(bytes), function (this: Record<string, unknown>, name, value) {
    members.push([this, name]);
    return value;
  });
  const [owner, name] = pick(members, dice);
  const [otherOwner, otherName] = pick(members, dice);
  const value = structuredClone(pick([pick(ODD_VALUES, dice), dice(130), otherOwner[otherName], undefined], dice));
  if (typeof owner[name] === 'string' && dice(2)) owner[name] = latin1(mutateFreely(Buffer.from(owner[name])));
  else owner[dice(4) ? name : otherName] = value;
  return Buffer.from(JSON.stringify(root));
};

const zipped = (files: Record<string, Uint8Array>, dice: Dice): Uint8Array =>
  zipSync(files, { level: dice(2) ? 1 : 0, mtime: '2000-01-01T12:00' });

const mutateEntry: Mutation = (bytes, dice) => {
  const files = unzipSync(bytes, { filter: ({ originalSize }) => originalSize < 100_000 });
  const name = pick(Object.keys(files), dice);
  return zipped({ ...files, [dice(4) ? name : `${name}2`]: mutateFile(files[name], dice) }, dice);
};

const mutateTrack: Mutation = (bytes, dice) => {
  const at = someMatch(bytes, /MTrk/g, dice)?.at;
  if (at === undefined) return undefined;
  const end = at + 8 + Buffer.from(bytes).readUInt32BE(at + 4);
  const track = Buffer.concat([new Uint8Array(4), mutateFreely(bytes.subarray(at + 8, end))]);
  track.writeUInt32BE(track.length - 4);
  return replaced(bytes, at + 4, end, track);
};

const wrap: Mutation = (bytes, dice) => {
  if (bytes.length > 2000) return undefined;
  const hex = Buffer.from(bytes).toString('hex');
  const wrappings = [
    () => zipped({ 'a.syx': bytes }, dice),
    () => Buffer.from(hex.replace(/../g, pick(['$& ', '0x$&,', '$&h', '\\x$&', '$&:', '$&\n'], dice))),
    () => Buffer.from(latin1(bytes), 'utf16le'),
    () => Buffer.from(`\ufeff${latin1(bytes)}`, 'utf16le').swap16(),
    () => new Uint8Array(Uint32Array.from(bytes).buffer),
  ];
  return pick(wrappings, dice)();
};

const MUTATIONS = [
  mutateNibbles,
  mutateNibbles,
  loseOrRepeat,
  mutateJson,
  mutateEntry,
  mutateTrack,
  mutateNumberInText,
  wrap,
];

export function mutateFile(bytes: Uint8Array, dice: Dice): Uint8Array {
  for (let attempt = dice(6); attempt > 0; attempt--) {
    try {
      const mutated = pick(MUTATIONS, dice)(bytes, dice);
      if (mutated) return mutated;
    } catch {
      // It is not JSON, or not an archive, or its track has no length.
    }
  }
  return mutateFreely(bytes);
}
