import type { Client } from "#core";
import type { Page } from "#core/pages";
import { appScope, report } from "#core/scope";
import { Session } from "#transport/session";
import { loadOn } from "../assets/asset.js";
import { bundledSources } from "../assets/bundle.js";
import { scriptsOf, stylesOf } from "./assets.js";
import { broken } from "./broken.js";
import { checkExtensionNames, type ExtensionName, findExtensions } from "./find.js";
import type { Extension } from "./manifest.js";
import { runModules, working } from "./modules.js";

const ofPages = new WeakMap<Page, Extensions>();

/** The extensions of one app, and what its pages load for them. */
export class Extensions {
  /** Those that work, in the order of loading. */
  readonly loaded: Extension[] = [];
  readonly #root: string;
  readonly #names: readonly ExtensionName[];
  readonly #development: boolean;
  #ready: Promise<void> | undefined;

  constructor(root: string, names: readonly ExtensionName[] = [], development = false) {
    checkExtensionNames(names);
    this.#root = root;
    this.#names = names;
    this.#development = development;
  }

  /** Loads them, the first time. It never rejects: a broken one is reported and left out. */
  load(): Promise<void> {
    this.#ready ??= this.#loadAll().catch((error) => report(error, appScope));
    return this.#ready;
  }

  async #loadAll(): Promise<void> {
    const { extensions, problems, manifests } = findExtensions(this.#root, this.#names);
    for (const file of manifests) bundledSources.add(file);
    for (const error of problems) report(error, appScope);
    for (const extension of extensions) {
      try {
        await runModules(extension);
        this.loaded.push(extension);
      } catch (error) {
        report(broken(extension.name, error), appScope);
      }
    }
  }

  /** Prepares a page that is about to render. */
  beforeRender(session: Session): void {
    ofPages.set(session, this);
    if (this.loaded.length === 0) return;
    for (const extension of this.loaded) {
      if (!extension.defines) for (const name of stylesOf(extension)) loadOn(session, name);
    }
    session.patches.onCall = (called) => {
      for (const extension of this.loaded) {
        if (extension.defines?.some((name) => called === name || called.startsWith(`${name}.`)))
          this.#loadAssets(session, extension);
      }
    };
  }

  /** Only now is it known whether the page is live. One that is not ships no script. */
  afterRender(session: Session): void {
    if (!session.live) return;
    for (const extension of this.loaded) {
      if (!extension.defines) this.#loadAssets(session, extension);
    }
  }

  /** Starts serving the files of all of them, whether or not a page has needed them. */
  publishAll(): void {
    for (const extension of this.loaded) this.#assetsOf(extension);
  }

  #assetsOf(extension: Extension): string[] {
    return [...stylesOf(extension), ...scriptsOf(extension, this.#development)];
  }

  #loadAssets(session: Session, extension: Extension): void {
    for (const name of this.#assetsOf(extension)) loadOn(session, name);
  }
}

/** The extensions of a page's app. A static render has no app, and gets all that the process has loaded. */
export function extensionsOf(page: Page | undefined): Extension[] {
  return page ? (ofPages.get(page)?.loaded ?? []) : [...working.values()].sort((a, b) => a.priority - b.priority);
}

/** What an extension's manifest declares for a menu. */
export type ExtensionInfo = Pick<Extension, "name" | "category" | "menu">;

/** The working extensions of the app that serves `client`. With none, all that the process has loaded. */
export function loadedExtensions(client?: Client): ExtensionInfo[] {
  const page = client && Session.for("loadedExtensions", client);
  return extensionsOf(page).map(({ name, category, menu }) => ({ name, category, menu }));
}
