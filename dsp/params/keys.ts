// Finds a parameter by its key.
import { OUTPUT, writer } from '../base/buffers';
import { params } from './table';

// An open hash table from key to index plus one, kept under half full. Only an instance that reads presets fills it.
const HASH_BITS = 13;
const indicesByKey = new StaticArray<u16>(1 << HASH_BITS);
let isFilled: bool = false;

export function writeKey(index: i32): i32 {
  return writer.clear().text(params[index].block.keyPrefix).text(params[index].field.key).finish();
}

function isWrittenKey(index: i32): bool {
  const prefix = params[index].block.keyPrefix;
  const key = params[index].field.key;
  if (prefix.length + key.length != writer.length) return false;
  for (let i = 0; i < writer.length; i++) {
    const code = i < prefix.length ? prefix.charCodeAt(i) : key.charCodeAt(i - prefix.length);
    if (code != <i32>load<u8>(OUTPUT + i)) return false;
  }
  return true;
}

function slotOfWrittenKey(): i32 {
  let hash: u32 = 0;
  for (let i = 0; i < writer.length; i++) hash = (hash ^ load<u8>(OUTPUT + i)) * 0x9e3779b1;
  let slot = <i32>(hash >>> (32 - HASH_BITS));
  while (indicesByKey[slot] != 0 && !isWrittenKey(indicesByKey[slot] - 1))
    slot = (slot + 1) & (indicesByKey.length - 1);
  return slot;
}

/** The key is `prefix` and then some bytes. Gives -1 for an unknown one, and uses the output buffer. */
export function indexOfKey(prefix: string, bytes: usize, length: i32): i32 {
  for (let index = 0; !isFilled && index < params.length; index++) {
    writeKey(index);
    indicesByKey[slotOfWrittenKey()] = <u16>(index + 1);
  }
  isFilled = true;
  writer.clear().text(prefix);
  for (let i = 0; i < length; i++) writer.character(load<u8>(bytes + i));
  return <i32>indicesByKey[slotOfWrittenKey()] - 1;
}
