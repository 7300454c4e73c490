// Records to and from their form on the wire.
import { Refusal } from '../protocol';
import { wireBytes } from './format';

/** `bytes` is a multiple of 4, as all records are. Returns why the record is bad, if it is. */
export function decodeRecord(out: usize, wire: usize, bytes: i32): Refusal {
  let sums: u64 = 0;
  let highBits: u64 = 0;
  for (let at = 0; at < bytes; at += 4) {
    const nibbles = load<u64>(wire + 2 * at);
    highBits |= nibbles;
    // Four bytes, each in the low half of 16 bits, where the sums of a record cannot overflow.
    const spread = ((nibbles << 4) | (nibbles >>> 8)) & 0x00ff00ff00ff00ff;
    sums += spread;
    const paired = spread | (spread >>> 8);
    store<u32>(out + at, <u32>((paired & 0xffff) | ((paired >>> 16) & 0xffff0000)));
  }
  if (highBits & 0xf0f0f0f0f0f0f0f0) return Refusal.SysexValue;
  const sum = <i32>(sums + (sums >>> 16) + (sums >>> 32) + (sums >>> 48)) + <i32>load<u8>(wire + 2 * bytes);
  return sum & 0x7f ? Refusal.SysexChecksum : Refusal.None;
}

/** Returns the address after what it wrote. */
export function encodeRecord(wire: usize, record: usize, bytes: i32): usize {
  let sum = 0;
  for (let at = 0; at < bytes; at++) {
    const byte = <i32>load<u8>(record + at);
    store<u16>(wire + 2 * at, (byte >> 4) | ((byte & 0x0f) << 8));
    sum += byte;
  }
  store<u8>(wire + 2 * bytes, -sum & 0x7f);
  return wire + wireBytes(bytes);
}
