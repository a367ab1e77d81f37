// A workbook keeps dates, times and codes such as 007 as numbers. Only a cell's format tells what the number is.
import type { Value } from "../grid.js";
import { dateOfSerial } from "../values/dates.js";
import type { ReadPart } from "./archive.js";

/** Gives the value of a cell's number, which comes as it is written in the file. */
export type Format = (written: string) => Value;

const DAYS_1900_TO_1904 = 1462;

/** A format of the same kind as the built-in one with this id. */
function builtIn(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(18, 21) || within(32, 33) || within(45, 47)) return "h:mm:ss";
  return within(14, 22) || within(27, 36) || within(50, 58) ? "yyyy-mm-dd" : "";
}

/** A long id keeps the digits that a number would lose. */
export const plain: Format = (written) => (/^\d{16,}$/.test(written) ? written : Number(written));

const clock: Format = (written) => {
  const seconds = Math.round(Math.abs(Number(written)) * 86_400);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    `${Math.floor(part)}`.padStart(2, "0"),
  );
  return (Number(written) < 0 ? "-" : "") + parts.join(":");
};

function formatOf(code: string, is1904: boolean): Format {
  if (/\[(h+|m+|s+)\]/i.test(code)) return clock;
  const letters = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  if (/[yd]/i.test(letters) || (/m/i.test(letters) && !/[hs]/i.test(letters))) {
    return (written) => dateOfSerial(Number(written) + (is1904 ? DAYS_1900_TO_1904 : 0)) ?? Number(written);
  }
  if (/[hs]/i.test(letters)) return clock;
  if (/^00+$/.test(letters)) {
    return (written) => (/^\d+$/.test(written) ? written.padStart(letters.length, "0") : Number(written));
  }
  return plain;
}

/** The format of each cell style. */
export async function readFormats(read: ReadPart, part: string, is1904: boolean): Promise<Format[]> {
  const own = new Map<string | undefined, Format>();
  const formats: Format[] = [];
  await read(part, {
    open(tag, { numFmtId, formatCode = "" }, parent) {
      if (tag === "numFmt" && parent === "numFmts") own.set(numFmtId, formatOf(formatCode, is1904));
      if (tag === "xf" && parent === "cellXfs") {
        formats.push(own.get(numFmtId) ?? formatOf(builtIn(Number(numFmtId)), is1904));
      }
    },
  });
  return formats;
}
