import { endianness } from "node:os";
import { type Chunk, LONGEST_WORD_COPY } from "./chunk.js";

const LITTLE_ENDIAN = endianness() === "LE";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  // A parser turns a bare carriage return into a line feed, and drops NUL.
  "\r": "&#13;",
  "\0": "\ufffd",
};

/** Which ASCII characters a place cannot hold as they are. */
export class Escaping {
  readonly table = new Uint8Array(128);
  readonly #any: RegExp;
  readonly #each: RegExp;

  constructor(characters: string) {
    for (const character of characters) this.table[character.charCodeAt(0)] = 1;
    this.#any = new RegExp(`[${characters}]`);
    this.#each = new RegExp(this.#any, "g");
  }

  apply(text: string): string {
    return this.#any.test(text) ? text.replace(this.#each, (character) => ENTITIES[character] as string) : text;
  }
}

export const AS_IS = new Escaping("");
export const IN_TEXT = new Escaping("&<>\r\0");
export const IN_ATTRIBUTE = new Escaping('&<>"\r\0');

/** Above this length, V8's own scanning and encoding are faster than a loop here. */
const LONGEST_LOOP = 80;
/** `&quot;` is the most that one UTF-16 unit can become. */
const MOST_BYTES_PER_UNIT = 6;

/** A growing buffer of UTF-8 that escapes and encodes in one pass. */
export class ByteBuffer {
  bytes: Buffer = Buffer.allocUnsafeSlow(16_384);
  length = 0;
  #view = new DataView(this.bytes.buffer);
  /** Leaves room for the last word of a chunk to overrun. */
  #capacity = this.bytes.length - 8;

  #grow(needed: number): void {
    const bytes = Buffer.allocUnsafeSlow(Math.max(needed + 8, this.bytes.length * 2));
    this.bytes.copy(bytes, 0, 0, this.length);
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer);
    this.#capacity = bytes.length - 8;
  }

  write(chunk: Chunk): void {
    const start = this.length;
    const end = start + chunk.length;
    if (end > this.#capacity) this.#grow(end);
    if (chunk.length > LONGEST_WORD_COPY) this.bytes.set(chunk.bytes, start);
    else {
      const view = this.#view;
      const { words } = chunk;
      for (let i = 0, at = start; at < end; i++, at += 8) view.setFloat64(at, words[i] as number, LITTLE_ENDIAN);
    }
    this.length = end;
  }

  writeByte(byte: number): void {
    if (this.length >= this.#capacity) this.#grow(this.length + 1);
    this.bytes[this.length++] = byte;
  }

  writeBytes(bytes: Uint8Array): void {
    const end = this.length + bytes.length;
    if (end > this.#capacity) this.#grow(end);
    this.bytes.set(bytes, this.length);
    this.length = end;
  }

  /** Writes `html` as it is. */
  writeRaw(html: string): void {
    const most = this.length + html.length * 3;
    if (most > this.#capacity) this.#grow(most);
    this.length += this.bytes.write(html, this.length);
  }

  writeNumber(value: number): void {
    if (value !== (value & 0x3fffffff)) {
      this.writeEscaped(`${value}`, IN_TEXT);
      return;
    }
    let end = this.length + 1;
    for (let bound = 10; bound <= value; bound *= 10) end++;
    if (end > this.#capacity) this.#grow(end);
    const { bytes } = this;
    for (let at = end - 1, rest = value | 0; at >= this.length; at--) {
      const next = (rest / 10) | 0;
      bytes[at] = 48 + rest - next * 10;
      rest = next;
    }
    this.length = end;
  }

  writeEscaped(text: string, escaping: Escaping): void {
    const count = text.length;
    if (count > LONGEST_LOOP) {
      this.writeRaw(escaping.apply(text));
      return;
    }
    let at = this.length;
    if (at + count * MOST_BYTES_PER_UNIT > this.#capacity) this.#grow(at + count * MOST_BYTES_PER_UNIT);
    const { bytes } = this;
    const { table } = escaping;
    const view = this.#view;
    let i = 0;
    // Plain ASCII goes four characters at a time.
    for (; i + 3 < count; i += 4, at += 4) {
      const a = text.charCodeAt(i);
      if (a >= 0x80) break;
      const b = text.charCodeAt(i + 1);
      const c = text.charCodeAt(i + 2);
      const d = text.charCodeAt(i + 3);
      if ((b | c | d) >= 0x80 || table[a] || table[b] || table[c] || table[d]) break;
      view.setInt32(at, a | (b << 8) | (c << 16) | (d << 24), true);
    }
    for (; i < count; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) {
        if (table[code] === 0) bytes[at++] = code;
        else at = writeEntity(bytes, at, code);
      } else if (code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6);
        bytes[at++] = 0x80 | (code & 63);
      } else if (code < 0xd800 || code > 0xdfff) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 63);
        bytes[at++] = 0x80 | (code & 63);
      } else {
        const point = text.codePointAt(i) as number;
        if (point > 0xffff) i++;
        at = writeSurrogates(bytes, at, point);
      }
    }
    this.length = at;
  }
}

const ENTITY_BYTES: Uint8Array[] = [];
for (const [character, entity] of Object.entries(ENTITIES)) ENTITY_BYTES[character.charCodeAt(0)] = Buffer.from(entity);

function writeEntity(bytes: Buffer, at: number, code: number): number {
  const entity = ENTITY_BYTES[code] as Uint8Array;
  for (let i = 0; i < entity.length; i++) bytes[at + i] = entity[i] as number;
  return at + entity.length;
}

/** Writes a surrogate pair's code point. Half a pair has no UTF-8, and becomes U+FFFD as NUL does. */
function writeSurrogates(bytes: Buffer, at: number, point: number): number {
  if (point <= 0xffff) return writeEntity(bytes, at, 0);
  bytes[at] = 0xf0 | (point >> 18);
  bytes[at + 1] = 0x80 | ((point >> 12) & 63);
  bytes[at + 2] = 0x80 | ((point >> 6) & 63);
  bytes[at + 3] = 0x80 | (point & 63);
  return at + 4;
}
