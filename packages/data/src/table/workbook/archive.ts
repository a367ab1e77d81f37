import { crc32 } from "node:zlib";
import { Parser } from "htmlparser2";
import { WlxError } from "wlx";
import yauzl from "yauzl";
import { counted, tooLarge, unreadable } from "../problems.js";

export type Attributes = Record<string, string | undefined>;

/** What hears an XML part. Tags come without their namespace's prefix. */
export interface Listener {
  open?(tag: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, tag: string | undefined, parent: string | undefined): void;
  close?(tag: string): void;
}

/** Streams one of the archive's XML parts to `listener`. Gives `false` if there is no such part. */
export type ReadPart = (name: string, listener: Listener) => Promise<boolean>;

const UNPACKED_FACTOR = 4;
const MOST_PARTS = 10_000;
const MOST_DEPTH = 64;

export const damaged = (why: string): Error => unreadable(`The workbook is damaged: ${why}.`);

async function orDamaged<Result>(reading: Promise<Result>): Promise<Result> {
  try {
    return await reading;
  } catch (error) {
    throw error instanceof WlxError ? error : Object.assign(damaged("it cannot be unpacked"), { cause: error });
  }
}

async function stream(zip: yauzl.ZipFile, entry: yauzl.Entry, listener: Listener): Promise<true> {
  const tags: string[] = [];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const tag = name.slice(name.indexOf(":") + 1);
        listener.open?.(tag, attributes, tags.at(-1));
        if (tags.push(tag) > MOST_DEPTH) throw damaged("its XML nests too deep");
      },
      ontext: (text) => listener.text?.(text, tags.at(-1), tags.at(-2)),
      onclosetag() {
        const tag = tags.pop() as string;
        listener.close?.(tag);
      },
    },
    { xmlMode: true },
  );
  let decoder: TextDecoder | undefined;
  let sum = 0;
  // yauzl fails as soon as a part gives more bytes than it declared.
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? "utf-16le" : chunk[0] === 0xfe ? "utf-16be" : "utf-8");
    sum = crc32(chunk, sum);
    parser.write(decoder.decode(chunk, { stream: true }));
  }
  if (sum !== entry.crc32) throw damaged("a checksum is wrong");
  if (tags.length > 0) throw damaged("a part of it is cut short");
  return true;
}

async function open(bytes: Buffer, maxSize: number): Promise<ReadPart> {
  const zip = await yauzl.fromBufferPromise(bytes);
  if (zip.entryCount > MOST_PARTS) throw tooLarge(`The workbook has more than ${counted(MOST_PARTS)} parts.`);
  const entries = new Map<string, yauzl.Entry>();
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    entries.set(entry.fileName.toLowerCase(), entry);
    size += entry.uncompressedSize;
  }
  if (size > maxSize * UNPACKED_FACTOR) {
    throw tooLarge(
      `The workbook unpacks to ${counted(size)} bytes, and may to ${counted(maxSize * UNPACKED_FACTOR)}. ` +
        "The option maxSize raises the limit.",
    );
  }
  return async (name, listener) => {
    const entry = entries.get(name.toLowerCase());
    // Each part is read once, so that the declared sizes bound all the work.
    return entries.delete(name.toLowerCase()) && orDamaged(stream(zip, entry as yauzl.Entry, listener));
  };
}

/** Opens a zip file, if all that it unpacks to is within the limit. */
export const openArchive = (bytes: Buffer, maxSize: number): Promise<ReadPart> => orDamaged(open(bytes, maxSize));
