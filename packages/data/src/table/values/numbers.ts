import type { Reading, Spelling } from "./spelling.js";

const LONGEST = 64;
const WHOLE = /^-?(0|[1-9]\d{0,14})$/;
/** Three digits after the point could be thousands. */
const POINTED = /^-?(0|[1-9]\d{0,14})\.(\d\d?|\d{4,})$/;

/** A number with `point` as its decimal mark, and with thousands parted as anywhere, India too. */
const pattern = (point: string, comma: string): RegExp =>
  new RegExp(
    `^(?=.?\\d)(0|[1-9]\\d*|[1-9]\\d{0,2}([${comma}'’\\s])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:[${comma}]\\d\\d)+[${comma}]\\d{3})?` +
      `(?:[${point}](\\d+))?(?:e([-+]?\\d{1,3}))?$`,
    "i",
  );
const PATTERNS = [pattern(".", ","), pattern(",", ".")];

const UNIT = /[%\p{Sc}]/u;
/** A sign or a bracket, a currency, the digits, a currency or "%", and a sign or a bracket again. */
const DRESSED = /^([-+(]?)\s?(\p{Sc}?)\s?([-(]?)([\d.,](?:.*\d)?)\s?([%\p{Sc}]?)([-)]?)$/u;
const SIGNS: Record<string, number> = { "": 1, "+": 1, "-": -1, "()": -1 };

/** Digits that no number would give back: 007, a long id, a phone number or an IP address. */
export const CODE =
  /^(-?0\d+|-?\d{16,}|\+\d[\d ]{8,}|="[^"]*"|((25[0-5]|2[0-4]\d|1\d\d)\.){3}(25[0-5]|[01]\d\d|2[0-4]\d))$/;

/** The currency or "%" beside a number. */
export const unitOf = (text: string): string | undefined => UNIT.exec(text)?.[0];

function read(text: string): Reading {
  if (WHOLE.test(text)) return Number(text);
  if (POINTED.test(text)) return [Number(text), undefined];
  if (text.length > LONGEST) return undefined;
  const plain = /[^ -~]/.test(text)
    ? text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC")).replace(/[−–]/g, "-")
    : text;
  const parts = DRESSED.exec(plain);
  if (!parts) return /^[-+]?(inf|infinity|∞)$/i.test(plain) ? (plain[0] === "-" ? -Infinity : Infinity) : undefined;
  const [, before, , inner, digits = "", unit, after] = parts;
  const sign = SIGNS[`${before}${inner}${after}`];
  if (!sign) return undefined;
  return PATTERNS.map((pattern) => {
    const match = pattern.exec(digits);
    if (!match) return undefined;
    const [, whole = "0", parted, fraction = "0", power = 0] = match;
    const bare = parted || whole.length > 5 ? whole.replace(/\D/g, "") : whole;
    const number = Number(`${bare}.${fraction}e${Number(power) - (unit === "%" ? 2 : 0)}`);
    return Number.isFinite(number) ? sign * number : undefined;
  });
}

export const NUMBERS: Spelling = {
  type: "number",
  option: "decimal",
  ways: [".", ","],
  read(cell, _, isAskedFor) {
    if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
    return read(isAskedFor ? cell.replace(/^(-?)0+(?=\d)/, "$1") : cell);
  },
  // Where the decimal mark is a comma, programs do not part cells with one.
  custom: (cell, delimiter) => (delimiter === "," && !cell.includes(",") ? "." : undefined),
};
