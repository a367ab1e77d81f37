/**
 * Static HTML, encoded once. A short chunk is copied as 8-byte words, which beats a call of `set`. No word of UTF-8 is
 * a NaN (that would need a lead byte followed by 0x7F or 0xFF), so the bits survive being read as numbers.
 */
export class Chunk {
  readonly length: number;
  readonly bytes: Uint8Array;
  readonly words: Float64Array;

  constructor(html: string) {
    this.bytes = new TextEncoder().encode(html);
    this.length = this.bytes.length;
    this.words = new Float64Array(this.length > LONGEST_WORD_COPY ? 0 : Math.ceil(this.length / 8));
    if (this.words.length > 0) new Uint8Array(this.words.buffer).set(this.bytes);
  }
}

export const LONGEST_WORD_COPY = 128;

export function chunk(html: string): Chunk {
  return new Chunk(html);
}
