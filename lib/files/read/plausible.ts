// Tells a record from bytes that only happen to have a good checksum, as one stretch in 128 has.
// Every voice and operation of Casio's factory set and ROM cards keeps to these limits. They are no rule for what the
// engine plays, and the reader asks for them only where the framing leaves a doubt.
import { NAME_BYTES, OPERATION_PARTS_AT, PART_BYTES, VOICE_BYTES } from '../../../dsp/state/layout';
import { isPrintableByte, NAME_AT, type SoundKind } from '../records';

/** A record's byte, fetched on demand so that a search can give up on a position without decoding it. */
export type ByteAt = (offset: number) => number;

/** The offset of the first byte, how many there are, the distance between them, and what each must satisfy. */
type Rule = readonly [at: number, count: number, stride: number, test: (byte: number) => boolean];

const atMost = (limit: number) => (byte: number) => byte <= limit;
const lowBitsAtMost = (limit: number) => (byte: number) => (byte & 0x7f) <= limit;
const usesOnly = (mask: number) => (byte: number) => (byte & ~mask) === 0;
const isKey = (byte: number): boolean => byte >= 12 && byte <= 120;
const isCut = (byte: number): boolean => byte < 99 || byte === 127;
const isAmpLevel = (byte: number): boolean => (byte & 0x7f) === 0 || (byte & 0x7f) > 28;
const isVelocity = (byte: number): boolean => byte >= 1 && byte <= 127;
const inEachPart = (at: number, test: Rule[3]): Rule => [OPERATION_PARTS_AT + at, 4, PART_BYTES, test];

/** No plausible record of either kind starts with more. */
export const HIGHEST_FIRST_BYTE = 8;

const STEPS_AT = 21;
const STEP_BYTES = 18;
const ENVELOPE_COUNT = 9;
const CURVES_AT = 184;
const CURVE_POINTS = 6;

const RULES: Record<SoundKind, Rule[]> = {
  voice: [
    [0, 1, 1, usesOnly(0x07)], // external phase
    [5, 8, 2, (byte) => (byte & 3) !== 1], // the x1/16 range needs a fixed pitch
    ...[0, 1, 2, 3, 4, 5, 6, 7].map((module): Rule => [STEPS_AT + ENVELOPE_COUNT + module, 8, STEP_BYTES, isAmpLevel]),
    [165, 9, 1, usesOnly(0x77)], // end steps and amp sensitivity
    [174, 9, 1, (byte) => isCut(byte & 0x7f)], // total level and depths
    [183, 1, 1, usesOnly(0xbf)], // pitch envelope depth
    [CURVES_AT, 10 * CURVE_POINTS, 2, isKey],
    [CURVES_AT + 1, 8 * CURVE_POINTS, 2, isCut],
    [281, CURVE_POINTS, 2, atMost(63)], // pitch key follow
    [315, 3, 1, atMost(99)], // vibrato
    [319, 3, 1, atMost(99)], // tremolo
    [VOICE_BYTES - 2, 2, 1, (byte) => byte === 0 || isPrintableByte(byte)], // spare
  ],
  operation: [
    [0, 1, 1, atMost(HIGHEST_FIRST_BYTE)], // key assign
    [16, 12, 1, isKey], // splits and cross-fades
    inEachPart(0, atMost(127)), // voice
    inEachPart(3, lowBitsAtMost(48)), // bend range
    ...[2, 4, 6, 8, 10].map((at) => inEachPart(at, lowBitsAtMost(99))), // portamento and controllers
    inEachPart(12, atMost(99)), // level
    inEachPart(13, usesOnly(0xfc)), // fine pitch
    inEachPart(14, lowBitsAtMost(71)), // pitch
    inEachPart(15, isVelocity),
    inEachPart(16, isVelocity),
    inEachPart(17, atMost(99)), // delay
  ],
};

function follows(byteAt: ByteAt, [at, count, stride, test]: Rule): boolean {
  for (let i = 0; i < count; i++) if (!test(byteAt(at + i * stride))) return false;
  return true;
}

function hasRisingKeys(byteAt: ByteAt): boolean {
  for (let point = 0; point < 10 * CURVE_POINTS; point++) {
    const at = CURVES_AT + 2 * point;
    if (point % CURVE_POINTS > 0 && byteAt(at) <= byteAt(at - 2)) return false;
  }
  return true;
}

/** When a lost block takes the start of a voice, the key-follow curves of the voice before it move into its place. */
function startsLikeCurve(byteAt: ByteAt): boolean {
  const hasPoints = follows(byteAt, [0, 4, 2, isCut]) && follows(byteAt, [1, 3, 2, isKey]);
  return hasPoints && byteAt(1) < byteAt(3) && byteAt(3) < byteAt(5);
}

function hasOrderedVelocityWindows(byteAt: ByteAt): boolean {
  const windows = [0, 1, 2, 3].map((part) => OPERATION_PARTS_AT + part * PART_BYTES + 15);
  return windows.every((at) => byteAt(at) <= byteAt(at + 1));
}

export function hasPrintableName(kind: SoundKind, byteAt: ByteAt): boolean {
  return follows(byteAt, [NAME_AT[kind], NAME_BYTES, 1, isPrintableByte]);
}

export function isPlausible(kind: SoundKind, byteAt: ByteAt): boolean {
  return (
    hasPrintableName(kind, byteAt) &&
    RULES[kind].every((rule) => follows(byteAt, rule)) &&
    (kind === 'voice' ? hasRisingKeys(byteAt) && !startsLikeCurve(byteAt) : hasOrderedVelocityWindows(byteAt))
  );
}
