// Reads and checks an extension's package.json, and runs none of its code.
import { basename, resolve } from "node:path";
import { problem } from "#core/errors";
import { builtForms, isFile, manifestPath, readManifest } from "#core/loader";
import { isPlainObject } from "#transport/protocol";
import { PREBUILT } from "../assets/bundle.js";

const META = "wljs-meta";
const MENU_TYPES = ["button", "checkbox", "separator"] as const;

export interface MenuEntry {
  readonly type: (typeof MENU_TYPES)[number];
  readonly label: string;
  readonly event: string;
  readonly spawnWindow: boolean;
}

/** What an extension declares. All paths are absolute. */
export interface Extension {
  readonly name: string;
  readonly folder: string;
  /** The server's modules, in the order of loading. */
  readonly modules: string[];
  readonly js: string[];
  readonly minjs: string[];
  readonly styles: string[];
  /** The front-end functions of `js`. An extension that lists them loads only on the pages that use it. */
  readonly defines: string[] | undefined;
  readonly priority: number;
  readonly category: string | undefined;
  readonly menu: MenuEntry[];
}

const isName = (value: unknown): value is string => typeof value === "string" && value !== "";
const bundled = (file: string): string[] => [file + PREBUILT];

function expectField(fits: boolean, field: string, wanted: string, value: unknown): asserts fits {
  if (!fits) throw problem("bad-manifest", `${META}${field && "."}${field}`, wanted, value);
}

function namesIn(field: string, wanted: string, value: unknown): string[] {
  const names = [value ?? []].flat();
  expectField(names.every(isName), field, wanted, value);
  return names;
}

function menuEntry(entry: unknown, index: number): MenuEntry {
  const field = `menu[${index}]`;
  expectField(isPlainObject(entry), field, "an object such as { label, event }", entry);
  const { type: given = "button", label, event, spawnWindow = false } = entry;
  const type = MENU_TYPES.find((known) => known === given);
  expectField(type !== undefined, `${field}.type`, `one of ${MENU_TYPES.join(", ")}`, given);
  if (type === "separator") return { type, label: "", event: "", spawnWindow: false };
  expectField(isName(label), `${field}.label`, "a text", label);
  expectField(isName(event), `${field}.event`, "the pattern to fire", event);
  expectField(typeof spawnWindow === "boolean", `${field}.spawnWindow`, "true or false", spawnWindow);
  return { type, label, event, spawnWindow };
}

/** Keys that it does not know are left alone, since manifests written for other hosts have their own. */
export function readExtension(folder: string): Extension {
  const manifest = isFile(manifestPath(folder)) ? readManifest<Record<string, unknown> | null>(folder) : undefined;
  const meta = manifest?.[META];
  if (meta === undefined) throw problem("not-an-extension", folder);
  expectField(isPlainObject(meta), "", "an object", meta);
  const { priority = 0, category, menu = [], defines } = meta;
  expectField(typeof priority === "number", "priority", "a number", priority);
  expectField(category === undefined || isName(category), "category", "a text", category);
  expectField(Array.isArray(menu), "menu", "a list", menu);

  const paths = (field: string): string[] =>
    namesIn(field, "a path, or a list of paths", meta[field]).map((name) => resolve(folder, name));
  // A built app holds each file in its built form alone.
  const existing = (field: string, built: (file: string) => string[] = () => []): string[] => {
    const missing = paths(field).find((file) => ![file, ...built(file)].some(isFile));
    expectField(missing === undefined, field, "a file that exists", missing?.slice(folder.length + 1));
    return paths(field);
  };
  // `minjs` is a build's output, and may not have been made yet. A package that ships it may leave its sources out.
  const isMinified = paths("minjs").length > 0 && paths("minjs").every(isFile);
  const hasSources = paths("js").length > 0 && paths("js").every(isFile);
  return {
    name: isName(manifest?.name) ? manifest.name : basename(folder),
    folder,
    modules: [...existing("kernel", builtForms), ...existing("frontend", builtForms)],
    js: isMinified && !hasSources ? [] : existing("js", bundled),
    minjs: isMinified || paths("js").length === 0 ? existing("minjs") : [],
    styles: existing("styles", bundled),
    defines: defines === undefined ? undefined : namesIn("defines", "a list of function names", defines),
    priority,
    category,
    menu: menu.map(menuEntry),
  };
}
