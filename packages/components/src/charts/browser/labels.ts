// Fits the names of categories along an axis: side by side, else slanted, and only then thinned out.

export const GAP = 8;
/** The room that a line of text needs across. */
export const LINE = 14;
/** The least room for a name that is cut short, before the names are slanted. */
const LEAST_ROOM = 72;

const ruler = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;

export function widthOf(texts: readonly string[], font: string): number {
  ruler.font = font;
  return texts.slice(0, 500).reduce((widest, text) => Math.max(widest, ruler.measureText(text).width), 0);
}

export function shortened(text: string, room: number, font: string): string {
  if (widthOf([text], font) <= room) return text;
  const letters = [...text].slice(0, room);
  while (letters.length > 1 && widthOf([`${letters.join("")}…`], font) > room) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}

export interface Fit {
  /** One name in so many shows. */
  every: number;
  /** In degrees. */
  slant: number;
  /** How long a name may be, and how high the axis is. */
  room: number;
  size: number;
  /** How far the first name reaches out to the left of the axis. */
  overhang?: number;
}

/** For an axis with `each` pixels for a category, in a chart that is `height` high. */
export function fitted(names: readonly string[], each: number, height: number, font: string): Fit {
  const widest = widthOf(names, font);
  if (each >= Math.min(widest + GAP / 2, Math.max(LEAST_ROOM, widest * 0.9)))
    return { every: 1, slant: 0, room: each - GAP / 2, size: 24 };
  const isSteep = each < 1.3 * LINE;
  const rise = isSteep ? 1 : Math.SQRT1_2;
  const room = Math.min(widest, (height * 0.36) / rise);
  return {
    every: each >= 10 ? 1 : Math.ceil(LINE / each),
    slant: isSteep ? 90 : 45,
    room,
    size: room * rise + 2 * GAP,
    overhang: isSteep ? 0 : Math.min(room, widthOf(names.slice(0, 2), font)) * rise + GAP - each / 2,
  };
}

export const thinning = (every: number, what = "categories"): string =>
  every > 1 ? `Labels are thinned: 1 in ${every} ${what} is named.` : "";
