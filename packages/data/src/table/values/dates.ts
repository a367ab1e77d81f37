import type { Reading, Spelling } from "./spelling.js";

const DAY = 86_400_000;
const LONGEST = 64;
/** Two digits are a year from this one on. Those that would be `DOUBTFUL_YEAR` or later may well be a century earlier. */
const FIRST_YEAR = 1970;
export const DOUBTFUL_YEAR = 2040;

const TIME =
  /(?:T|,? |, ?| at )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([-+])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|[年년] ?(\d\d?)[月월] ?(\d\d?)[日일])$/;
const IN_DIGITS = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?[- /]?(?:de |of )?(?<month>\p{L}{3,})\.?,?[- /]?(?:de )?(?<year>\d{4}|\d\d)$/iu;
const MONTH_FIRST = /^(?<month>\p{L}{3,})\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4}|\d\d)$/iu;
const YEAR_AND_NAME = /^(?<year>\d{4})[- /](?<month>\p{L}{3,})[- /](?<day>\d\d?)$/u;

let months: Map<string, number> | undefined;

function monthNamed(name: string): number {
  months ??= new Map([
    ...["de", "fr", "es", "it", "pt", "nl", "en-GB", "en"].flatMap((language) =>
      (["long", "short"] as const).flatMap((month) => {
        const { format } = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" });
        const nameOf = (at: number): string => format(Date.UTC(2000, at)).toLowerCase().replace(".", "");
        return Array.from({ length: 12 }, (_, at) => [nameOf(at), at + 1] as const);
      }),
    ),
  ]);
  return months.get(name.toLowerCase()) ?? Number.NaN;
}

/** A spreadsheet's count of days. It takes 1900 for a leap year. */
export function dateOfSerial(days: number): Date | undefined {
  if (!(days >= 0 && days < 2_958_466)) return undefined;
  return new Date(Date.UTC(1899, 11, days < 60 ? 31 : 30) + Math.round(days * DAY));
}

/** The milliseconds from midnight UTC, or NaN. */
function timeOf([
  ,
  hours,
  minutes,
  seconds = "0",
  fraction = "",
  half,
  sign,
  zoneHours,
  zoneMinutes = "0",
]: string[]): number {
  const [hour, minute, second] = [Number(hours), Number(minutes), Number(seconds)];
  if (hour > (half ? 12 : 23) || minute > 59 || second > 59) return Number.NaN;
  const ofDay = half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const ahead = sign ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : 0;
  return ((ofDay * 60 + minute - ahead) * 60 + second) * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3));
}

function read(text: string, firstYear: number): Reading {
  if (text.length > LONGEST) return undefined;
  const spaced = text.replace(/\s\s+|[^\S ]/g, " ");
  const clock = spaced.includes(":") ? TIME.exec(spaced) : null;
  const time = clock ? timeOf(clock) : 0;
  const written = clock ? spaced.slice(0, clock.index) : spaced;

  function dateOf(digits = "", month: unknown, day: unknown): Date | undefined {
    const year = digits.length === 2 ? firstYear + ((Number(digits) + 100 - (firstYear % 100)) % 100) : Number(digits);
    const date = new Date(0);
    const midnight = date.setUTCFullYear(year, Number(month) - 1, Number(day));
    const isReal = digits.length > 1 && date.getUTCMonth() === Number(month) - 1;
    return isReal && !Number.isNaN(date.setTime(midnight + time)) ? date : undefined;
  }

  const iso = YEAR_FIRST.exec(written);
  if (iso) return dateOf(iso[1], iso[3] ?? iso[5], iso[4] ?? iso[6]);
  const [, first, mark, second, last] = IN_DIGITS.exec(written) ?? [];
  // "1.2.10" is a version.
  if (mark === "." && written.length < 8) return undefined;
  if (last) {
    const yearFirst = last.length === 2 ? dateOf(first, second, last) : undefined;
    return [dateOf(last, second, first), dateOf(last, first, second), yearFirst];
  }
  const bare = written.replace(WEEKDAY, "");
  const named = (DAY_FIRST.exec(bare) ?? MONTH_FIRST.exec(bare) ?? YEAR_AND_NAME.exec(bare))?.groups;
  return named && dateOf(named.year, monthNamed(named.month as string), named.day);
}

export const DATES: Spelling = {
  type: "date",
  option: "dateOrder",
  ways: ["dmy", "mdy", "ymd"],
  read(cell, { firstYear = FIRST_YEAR }, isAskedFor) {
    if (cell instanceof Date) return cell;
    if (isAskedFor && /^\d{8}$/.test(`${cell}`)) return read(`${cell}`.replace(/(....)(..)/, "$1-$2-"), firstYear);
    if (isAskedFor && /^\d{5}(\.\d+)?$/.test(`${cell}`)) return dateOfSerial(Number(cell));
    return typeof cell === "string" ? read(cell, firstYear) : undefined;
  },
  // Those who write dates with dots start with the day.
  custom: (cell) => (/^\d\d?\./.test(cell) ? "dmy" : undefined),
};
