// Numbers and times as text.
import { numberWriter } from "../../views/numbers.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
export const DAY = 1440 * MINUTE;

const CLOCK: Intl.DateTimeFormatOptions = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
const MONTH_DAY: Intl.DateTimeFormatOptions = { month: "short", day: "numeric" };

/** What a tick shows when the ticks are less than so far apart. */
const TICK_FORMATS: [below: number, Intl.DateTimeFormatOptions][] = [
  [SECOND, { minute: "2-digit", second: "2-digit", fractionalSecondDigits: 3 }],
  [MINUTE, { ...CLOCK, second: "2-digit" }],
  [DAY, CLOCK],
  [28 * DAY, MONTH_DAY],
  [365 * DAY, { month: "short", year: "numeric" }],
  [Infinity, { year: "numeric" }],
];

const write = numberWriter(4);

/** With more digits than usual, if they are needed to tell it from a number that is `step` away. */
export function amountText(value: number, step = 1): string {
  const isAlike = step < 1 && write(value) === write(value + step);
  return (isAlike ? `${Number(value.toPrecision(15))}` : write(value)).replaceAll("-", "−");
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Writes times in the reader's language, in one time zone. */
export class Times {
  readonly #timeZone: string | undefined;

  constructor(timeZone: string | undefined) {
    this.#timeZone = timeZone;
  }

  /** Where ticks are hours or minutes, the one at midnight names its day. */
  tick(time: number, step: number): string {
    const [below, options] = TICK_FORMATS.find(([below]) => step < below) ?? [];
    return this.#format(time, below === DAY && this.#isMidnight(time) ? MONTH_DAY : options);
  }

  /** A time in full, as exact as data that are `step` apart call for. */
  full(time: number, step: number): string {
    const date = { ...MONTH_DAY, year: "numeric" } as const;
    if (step >= DAY / 2 && this.#isMidnight(time)) return this.#format(time, date);
    const second = step < MINUTE ? "2-digit" : undefined;
    return this.#format(time, {
      ...date,
      ...CLOCK,
      second,
      fractionalSecondDigits: step < 0.9 * SECOND ? 3 : undefined,
    });
  }

  #isMidnight(time: number): boolean {
    return this.#format(time, CLOCK, "en") === "00:00";
  }

  #format(time: number, options: Intl.DateTimeFormatOptions | undefined, locale?: string): string {
    const key = JSON.stringify([options, locale, this.#timeZone]);
    const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, timeZone: this.#timeZone });
    formats.set(key, format);
    return format.format(time);
  }
}
