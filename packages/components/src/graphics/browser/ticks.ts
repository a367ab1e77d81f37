const LOCALE = "en-US";

/** Years are numbers too, and take no comma. */
export function areYears(numbers: readonly number[]): boolean {
  return numbers.every((number) => number >= 1500 && number <= 2200);
}

/** Labels for evenly spaced ticks, with just enough digits to tell them apart. */
export function tickLabels(ticks: number[], years = areYears(ticks)): string[] {
  const largest = Math.max(...ticks.map(Math.abs));
  const step = Math.abs((ticks[1] ?? 0) - (ticks[0] ?? 0)) || largest || 1;
  const magnitude = (value: number): number => Math.floor(Math.log10(value) + 1e-6);
  // A step of 2.5 needs a digit more than one of 2.
  const leading = step / 10 ** magnitude(step);
  const last = magnitude(step) - (Math.abs(leading - Math.round(leading)) > 0.01 ? 1 : 0);
  const digits = Math.min(21, Math.max(1, magnitude(largest || 1) - last + 1));
  const decimals = Math.min(20, Math.max(0, -last));
  let options: Intl.NumberFormatOptions = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  if (largest >= 1e15 || (largest > 0 && largest < 1e-4))
    options = { notation: "scientific", maximumSignificantDigits: digits };
  else if (largest >= 1e5 && digits <= 4) options = { notation: "compact", maximumSignificantDigits: digits };
  const { format } = formatFor({ ...options, useGrouping: !years });
  return ticks.map((tick) => (tick === 0 ? "0" : format(tick).replaceAll("-", "−").replace("E", "e")));
}

const formats = new Map<string, Intl.NumberFormat>();

/** Making a format takes longer than drawing a frame's axes. */
function formatFor(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(LOCALE, options);
  formats.set(key, format);
  return format;
}
