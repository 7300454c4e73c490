// UTF-8 for the engine's texts, through the URI functions because an AudioWorklet has no TextEncoder or TextDecoder.

export function encodeUtf8(text: string): Uint8Array {
  const escaped = encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
  const units = escaped.match(/%..|./g) ?? [];
  return Uint8Array.from(units, (unit) => (unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0)));
}

/** Text that is not valid UTF-8 keeps its ASCII characters. */
export function decodeUtf8(bytes: Uint8Array): string {
  let ascii = '';
  for (let at = 0; at < bytes.length; at++) ascii += bytes[at] < 0x80 ? String.fromCharCode(bytes[at]) : '\ufffd';
  if (!ascii.includes('\ufffd')) return ascii;
  try {
    return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
  } catch {
    return ascii;
  }
}
