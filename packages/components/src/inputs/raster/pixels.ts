import { crc32, deflateSync } from "node:zlib";
import { isNumber, isObject } from "../../shared/rules.js";

/** An image as a canvas holds it: red, green, blue and alpha for each pixel, row by row from the top. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray | Uint8Array;
}

/** What a user has drawn. */
export interface Drawing extends Pixels {
  /** The same image as a PNG file. */
  readonly png: Uint8Array;
}

export interface Pen {
  readonly color: string;
  readonly thickness: number;
}

export function isPixels(value: unknown): value is Pixels {
  if (!isObject(value)) return false;
  const { width, height, data } = value;
  const isBytes = data instanceof Uint8ClampedArray || data instanceof Uint8Array;
  const isSide = (side: unknown): side is number => isNumber(side) && Number.isInteger(side) && side > 0;
  return isBytes && isSide(width) && isSide(height) && data.length === width * height * 4;
}

function pngChunk(type: string, content: Uint8Array): Buffer {
  const chunk = Buffer.alloc(content.length + 12);
  chunk.writeUInt32BE(content.length);
  chunk.write(type, 4);
  chunk.set(content, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), content.length + 8);
  return chunk;
}

const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const EIGHT_BIT_RGBA = [8, 6];

function toPng({ width, height, data }: Pixels): Uint8Array {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set(EIGHT_BIT_RGBA, 8);
  // Each row starts with a zero, which says that it is not filtered.
  const stride = width * 4;
  const rows = Buffer.alloc((stride + 1) * height);
  for (let y = 0; y < height; y++) rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  const chunks = [pngChunk("IHDR", header), pngChunk("IDAT", deflateSync(rows)), pngChunk("IEND", Buffer.alloc(0))];
  return new Uint8Array(Buffer.concat([PNG_SIGNATURE, ...chunks]));
}

const drawings = new WeakMap<Pixels, Drawing>();

/** `pixels` with their PNG. Each image is encoded once. */
export function toDrawing(pixels: Pixels): Drawing {
  const { width, height, data } = pixels;
  const drawing = drawings.get(pixels) ?? { width, height, data, png: toPng(pixels) };
  drawings.set(pixels, drawing).set(drawing, drawing);
  return drawing;
}

export function blank(width: number, height: number): Drawing {
  return toDrawing({ width, height, data: new Uint8ClampedArray(width * height * 4) });
}

type Point = readonly [x: number, y: number];

/** Raises `cover`, which has a byte for each pixel, to how much of the pixel a line with round ends covers. */
function coverLine(cover: Uint8ClampedArray, width: number, [ax, ay]: Point, [bx, by]: Point, radius: number): void {
  const [dx, dy, reach] = [bx - ax, by - ay, radius + 0.5];
  const within = (part: number): number => Math.min(Math.max(part || 0, 0), 1);
  const bottom = Math.min(Math.max(ay, by) + reach, cover.length / width);
  for (let y = Math.max(Math.floor(Math.min(ay, by) - reach), 0); y < bottom; y++) {
    // Only the stretch of the line that passes near this row is looked at, so the cost follows the line's area.
    const [first, last] = dy === 0 ? [0, 1] : [(y - reach - ay) / dy, (y + 1 + reach - ay) / dy];
    const [from, to] = [ax + dx * within(first), ax + dx * within(last)];
    const right = Math.min(Math.max(from, to) + reach, width);
    for (let x = Math.max(Math.floor(Math.min(from, to) - reach), 0); x < right; x++) {
      const [px, py] = [x + 0.5 - ax, y + 0.5 - ay];
      const along = within((px * dx + py * dy) / (dx * dx + dy * dy));
      const distance = Math.sqrt((px - along * dx) ** 2 + (py - along * dy) ** 2);
      cover[y * width + x] = Math.max(cover[y * width + x] as number, (reach - distance) * 255);
    }
  }
}

/** A copy of `image` with a stroke through `points` laid over it. */
export function withStroke(image: Pixels, points: readonly Point[], { color, thickness }: Pen): Drawing {
  const { width, height } = image;
  const cover = new Uint8ClampedArray(width * height);
  for (const [i, point] of points.entries()) coverLine(cover, width, points[i - 1] ?? point, point, thickness / 2);
  const data = new Uint8ClampedArray(image.data);
  const ink = Buffer.from(color.slice(1), "hex");
  for (let pixel = 0; pixel < cover.length; pixel++) {
    const over = (cover[pixel] as number) / 255;
    if (over === 0) continue;
    const at = pixel * 4;
    const under = ((data[at + 3] as number) / 255) * (1 - over);
    for (const [i, part] of ink.entries()) {
      data[at + i] = (part * over + (data[at + i] as number) * under) / (over + under);
    }
    data[at + 3] = (over + under) * 255;
  }
  return toDrawing({ width, height, data });
}
