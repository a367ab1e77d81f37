// A file does not say its code page. Most that are not Unicode are in windows-1252, and text in any other looks odd when
// it is read so: "Dvořák" gives "Dvoøák", and "Иван" gives "Èâàí". If it does look odd, chardet must be sure of another.
import { isUtf8 } from "node:buffer";
import { startsWith } from "../bytes.js";
import { ambiguous, quoted, unreadable } from "../problems.js";

const MARKS = { "\xef\xbb\xbf": "utf-8", "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" };
const WESTERN = "windows-1252";

/** What Western languages hardly write. */
const ODD = new RegExp(
  [
    /[^\0-\x7f\xa0]{4}|[à-öø-ÿ]{3}|^[^\0-\x7f]{2,}$(?<![°µ€].|.[²³»”])/,
    /[\x80-\x9fðýþšžÿ¤¦¨¬¯¸ˆ˜ƒ†‡‰]/,
    /[a-zà-ÿ][¡-¬±-³¶¹-¿×÷‚„‹›](?=[a-zà-ÿ])|[a-zà-ÿ]{3}[³¹¿]|[£¥][a-zà-ÿ]|^[ºœ](?![iu]|$)/,
    /ã(?![oe])|õ(?!e)|[aeo]è|è[aeiouáí]|[aeiou]ø|ø[aeiouáí]|iæ|[ìù][a-z]|ñ(?![aeiouáéíóú])/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);
const MOST_ODD = 0.1;
const MOST_WORDS = 5000;
const LEAST_CONFIDENCE = 25;
const LEAST_LEAD = 1.5;

/** chardet gives the ISO name to Windows' twin too, although a few of their letters differ. */
const TWINS: Record<string, string> = { "ISO-8859-2": "windows-1250", "ISO-8859-7": "windows-1253" };

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // As a stream, since some versions of Node otherwise read windows-1252 as Latin-1, which has no "€".
    return decoder.decode(bytes, { stream: decoder.encoding === WESTERN }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** UTF-16 with no mark has a zero beside each delimiter, digit and Latin letter. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 1024);
  const zerosAt = (side: number): number => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  return Math.abs(even - odd) <= start.length / 8 ? undefined : odd > even ? "utf-16le" : "utf-16be";
}

/** The different words that have more than ASCII, with a character for each byte. */
function foreignWords(bytes: Buffer): string[] {
  const words = new Set<string>();
  for (const [word] of bytes.toString("latin1").matchAll(/(?<![A-Za-z])[A-Za-z]*[\x80-\xff][@-{}~\x80-\xff]*/g)) {
    if (words.add(word).size === MOST_WORDS) break;
  }
  return [...words];
}

async function codePageOf(bytes: Buffer): Promise<string> {
  const words = foreignWords(bytes).map((word) => Buffer.from(word, "latin1"));
  const western = (word: Buffer): string => decodeAs(WESTERN, word) ?? "\x81";
  const inUtf8 = words.filter((word) => isUtf8(word));
  const odd = words.filter((word) => ODD.test(western(word)));
  if (inUtf8.length >= words.length / 2 || inUtf8.some((word) => /[a-z][ÃÂ]|Ã.[a-z]/.test(western(word)))) {
    const stray = words.find((word) => !isUtf8(word)) ?? bytes;
    throw unreadable(`The file's encoding is UTF-8 but for some text, such as ${quoted(`${stray}`)}. Save it again.`);
  }
  if (odd.length <= words.length * MOST_ODD) return WESTERN;

  const sample = Buffer.from(words.map((word) => word.toString("latin1")).join(" "), "latin1");
  const guesses = (await import("chardet"))
    .analyse(sample)
    .filter(({ name }) => !name.startsWith("UTF"))
    .flatMap(({ name, confidence }) => [TWINS[name] ?? [], name].flat().map((name) => ({ name, confidence })))
    .map((guess) => ({ ...guess, text: decodeAs(guess.name, sample) }))
    .filter(({ text }, at, all) => text !== undefined && all.findIndex((other) => other.text === text) === at);
  const [best, next] = guesses;
  const isSure = best && best.confidence >= Math.max(LEAST_CONFIDENCE, (next?.confidence ?? 0) * LEAST_LEAD);
  if (isSure && best.text !== western(sample)) return best.name;

  const readings = new Map<string | undefined, string>();
  for (const name of [WESTERN, ...guesses.map(({ name }) => name), "windows-1250", "windows-1251", "macintosh"]) {
    const text = decodeAs(name, odd[0] as Buffer);
    if (text && !readings.has(text)) readings.set(text, `${quoted(text)} in "${name}"`);
  }
  throw ambiguous(
    `The file's code page is unclear: one word is ${[...readings.values()].join(", ")}. ` +
      "Save it as UTF-8, or give the option encoding.",
  );
}

export async function decode(bytes: Buffer, given: string | undefined): Promise<string> {
  const marked = Object.entries(MARKS).find(([mark]) => startsWith(bytes, mark))?.[1];
  const known = marked ?? given ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const controls = known?.startsWith("utf-16") ? [] : bytes.subarray(0, 1024).filter((byte) => byte > 0 && byte < 9);
  if (controls.length > 2) throw unreadable("The file is neither text nor an xlsx workbook.");
  const encoding = known ?? (await codePageOf(bytes));
  const text = decodeAs(encoding, bytes);
  if (text === undefined) throw unreadable(`The file has bytes that are no text in the encoding ${encoding}.`);
  return text;
}
