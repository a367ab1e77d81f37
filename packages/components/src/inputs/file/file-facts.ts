import { isNumber, isObject, isText } from "../../shared/rules.js";

/** A file that a user has sent. */
export interface UploadedFile {
  /** The name that it had for the user, without any folder. It is the user's text, and never part of `path`. */
  readonly name: string;
  /** The media type that the browser claims, or "". */
  readonly type: string;
  /** The bytes that arrived. */
  readonly size: number;
  /** Where it is on the server, until it leaves the input's value or the page ends. Move or copy it to keep it. */
  readonly path: string;
}

export type Offer = Omit<UploadedFile, "path"> & { readonly id: number };

export function isUploadedFile(value: unknown): value is UploadedFile {
  return isObject(value) && isText(value.name) && isNumber(value.size) && isText(value.path);
}

/** What a browser says of a file that it wants to send, made fit to show and to pass on. */
export function readOffer(said: unknown): Offer | undefined {
  if (!isObject(said)) return undefined;
  const { id, name, type, size } = said;
  if (!(isNumber(id) && isText(name) && isText(type) && isNumber(size))) return undefined;
  const bare = (name.split(/[/\\]/).at(-1) as string).replace(/[\p{Cc}\p{Bidi_Control}]/gu, "").slice(-255);
  return {
    id,
    name: /^\.*$/.test(bare) ? "file" : bare,
    type: /^[\w.+-]{1,127}\/[\w.+-]{1,127}$/.test(type) ? type.toLowerCase() : "",
    size,
  };
}

/** The endings and media types in an `Accept` option. */
export function kindsIn(accept: string | readonly string[] = []): string[] {
  return [accept].flat().flatMap((text) => text.toLowerCase().match(/[^\s,]+/g) ?? []);
}

export function isOfKind({ name, type }: Offer, kind: string): boolean {
  if (kind.startsWith(".")) return name.toLowerCase().endsWith(kind);
  return kind === "*/*" || (kind.endsWith("/*") ? type.startsWith(kind.slice(0, -1)) : type === kind);
}

const UNITS = ["KiB", "MiB", "GiB", "TiB"];

export function sizeText(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${UNITS[power - 1]}`;
}
