// What has been injected into each slot.
import { type Component, View } from "#core";
import { problem } from "#core/errors";
import { callerOf } from "#core/loader";
import { component, noChildren, place, Writer } from "#core/pages";
import { appScope, Cleanup, currentScope, report, Scope } from "#core/scope";
import { assetView } from "../assets/asset.js";
import { stylesOf } from "./assets.js";
import { broken } from "./broken.js";
import { extensionsOf } from "./extensions.js";
import type { Extension } from "./manifest.js";
import { extensionFolderOf } from "./modules.js";

interface Injection {
  readonly slot: string;
  readonly content: Component | View;
  /** The file that injected it, which tells whose it is. */
  readonly file: string | undefined;
}

const byRoot = new WeakMap<Scope, Set<Injection>>();

/**
 * Adds a component, or markup, to every `<Slot>` of that name that renders from now on, until the current owner ends.
 * At a module's top level it is for all pages, and within a page for that page.
 * @example TemplateInjection("TopBar", ({ Controls }) => <button>…</button>);
 */
export function TemplateInjection(slot: string, content: Component | View): void {
  if (typeof slot !== "string" || slot === "")
    throw problem("bad-argument", "TemplateInjection", "a slot's name first", slot);
  if (typeof content !== "function" && !(content instanceof View))
    throw problem("bad-argument", "TemplateInjection", "a component or markup after the name", content);
  const scope = currentScope();
  const injection = { slot, content, file: callerOf(TemplateInjection)?.file };
  const injections = byRoot.get(scope.root) ?? new Set();
  byRoot.set(scope.root, injections.add(injection));
  scope.own(new Cleanup(() => injections.delete(injection)));
}

/** An extension's markup gets a writer of its own, so that its failure costs the page nothing else. */
function contained(extension: Extension, view: View): View {
  return new View((w) => {
    const outer = w.scope;
    const scope = new Scope(outer);
    const leaveOut = (error: unknown): Uint8Array => {
      scope.end();
      report(broken(extension.name, error), outer);
      return new Uint8Array();
    };
    try {
      const bytes = Writer.bytes(w.rendering, scope, place, [assetView(() => stylesOf(extension)), view], w.depth);
      if (bytes instanceof Promise) w.insert(w.length, bytes.catch(leaveOut));
      else w.writeBytes(bytes);
    } catch (error) {
      leaveOut(error);
    }
  });
}

/** All that was injected into `slot`, by priority, or else `fallback`. The app's own injections have priority 0. */
export function slotView(slot: string, options: object, fallback: unknown): View {
  return new View((w) => {
    const extensions = extensionsOf(w.page);
    const injections = [...new Set([appScope, w.scope.root])].flatMap((root) => [...(byRoot.get(root) ?? [])]);
    const shown: { priority: number; rank: number; view: View }[] = [];
    for (const { content, file } of injections.filter((injection) => injection.slot === slot)) {
      const folder = file && extensionFolderOf(file);
      const rank = extensions.findIndex((extension) => extension.folder === folder);
      const extension = extensions[rank];
      const view = new View((to) => component(to, content, slot, { ...options }, noChildren));
      if (extension) shown.push({ priority: extension.priority, rank, view: contained(extension, view) });
      else if (!folder) shown.push({ priority: 0, rank, view });
    }
    shown.sort((a, b) => a.priority - b.priority || a.rank - b.rank);
    place(w, shown.length > 0 ? shown.map(({ view }) => view) : fallback);
  });
}
