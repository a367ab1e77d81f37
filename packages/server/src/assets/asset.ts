import { fileURLToPath } from "node:url";
import { problem } from "#core/errors";
import type { Writer } from "#core/pages";
import { View } from "#core/pages";
import { Op } from "#transport/protocol";
import { Session } from "#transport/session";
import { ASSET_PATH, contentOf, entriesOf, layeredTwins } from "./registry.js";
import { declareAsset } from "./unrendered.js";

export function isStyleSheet(name: string): boolean {
  return name.endsWith(".css");
}

/** Has a page load an asset, once: from its head while it is first rendered, and later ahead of the update. */
export function loadOn(session: Session, asset: string): void {
  const name = (session.host.cssLayer && layeredTwins[asset]) || asset;
  session.assets ??= new Set();
  if (session.assets.has(name)) return;
  session.assets.add(name);
  if (!isStyleSheet(name)) session.scripted = true;
  if (!session.rendering) session.patches.push([Op.Load, session.request.base + ASSET_PATH + name]);
}

/** A static render has no server behind it: style sheets go inline, and scripts are left out. */
function inline(w: Writer, name: string): void {
  w.rendering.written ??= new Set();
  if (!isStyleSheet(name) || w.rendering.written.has(name)) return;
  w.rendering.written.add(name);
  w.writeRaw(`<style>${contentOf(name).trim()}</style>`);
}

/** Markup that has the page load the published files that `names` gives. */
export function assetView(names: () => string[]): View {
  return new View((w) => {
    for (const name of names()) {
      if (w.page instanceof Session) loadOn(w.page, name);
      else inline(w, name);
    }
  });
}

/**
 * Markup that has the page load a style sheet or a browser module (TypeScript too), once, wherever and whenever it is
 * first placed. The file is bundled with what it imports, and served under a name that changes with its content.
 * @example const Code = Asset(new URL("./dial.browser.ts", import.meta.url));
 */
export function Asset(file: URL): View {
  if (!(file instanceof URL) || file.protocol !== "file:") {
    throw problem("bad-argument", "Asset", 'a file\'s URL, such as new URL("./x.css", import.meta.url)', file);
  }
  const path = fileURLToPath(file);
  declareAsset(path);
  return assetView(() => entriesOf(path));
}
