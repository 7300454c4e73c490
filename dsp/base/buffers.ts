// The two buffers through which bytes and texts cross the engine's boundary.

/** Either holds the image or a whole saved state, with room for later versions to be told apart from damage. */
export const BUFFER_BYTES = 288 * 1024;
export const INPUT = heap.alloc(BUFFER_BYTES);
export const OUTPUT = heap.alloc(BUFFER_BYTES);

export function fitsInput(length: i32): bool {
  return <u32>length <= <u32>BUFFER_BYTES;
}

/** Builds ASCII text in the output buffer without allocating. */
class TextWriter {
  length: i32 = 0;

  clear(): TextWriter {
    this.length = 0;
    return this;
  }

  character(code: i32): TextWriter {
    store<u8>(OUTPUT + this.length++, code);
    return this;
  }

  text(text: string): TextWriter {
    for (let i = 0; i < text.length; i++) this.character(text.charCodeAt(i));
    return this;
  }

  integer(value: i32): TextWriter {
    if (value < 0) return this.text('-').integer(-value);
    let power = 1;
    while (value / power >= 10) power *= 10;
    for (; power > 0; power /= 10) this.character(0x30 + ((value / power) % 10));
    return this;
  }

  /** With `signed`, what rounds to more than zero gets a plus. */
  decimal(value: f64, places: i32, signed: bool): TextWriter {
    let scale = 1;
    for (let i = 0; i < places; i++) scale *= 10;
    const scaled = <i32>Math.round(abs(value) * scale);
    if (scaled != 0) this.text(value < 0 ? '-' : signed ? '+' : '');
    this.integer(scaled / scale);
    if (places > 0) this.text('.');
    for (let power = scale / 10; power > 0; power /= 10) this.character(0x30 + ((scaled / power) % 10));
    return this;
  }

  /** Closes the text, and returns its length. */
  finish(): i32 {
    store<u8>(OUTPUT + this.length, 0);
    return this.length;
  }
}

export const writer = new TextWriter();
