// Imports the parts of an app, and puts them together.
import { join, resolve } from "node:path";
import { ImportComponent, View } from "#core";
import { describe } from "#core/errors";
import type { AppOptions } from "#server";
import type { PageComponent } from "#server/host";
import { useStore } from "#store";
import { storeReady } from "#store/host";
import { UsageError } from "../failure.js";
import { printFailure } from "../terminal.js";
import type { Settings } from "./flags.js";
import type { Plan } from "./plan.js";

export function asPage(exported: unknown, file: string): PageComponent {
  if (typeof exported === "function" || exported instanceof View) return exported as PageComponent;
  throw new UsageError(`${file} is not a page. End it in markup and export nothing, or export a component as default.`);
}

function asConfig(exported: unknown, file: string): Partial<AppOptions> {
  const kind = Object.prototype.toString.call(exported);
  if (kind === "[object Object]") return exported as Partial<AppOptions>;
  const found = kind === "[object Module]" ? "none" : describe(exported);
  throw new UsageError(`The default export of ${file} must be an object of options for createApp, but is ${found}.`);
}

/** Stands around the loading of each page, and so can put another in the place of one that fails. */
export type PageLoader = (file: string, load: () => Promise<PageComponent>) => Promise<PageComponent>;

/** The options that an app's files and flags give. The store is chosen first, since any page may use it as it loads. */
export async function optionsOf(
  plan: Plan,
  settings: Settings,
  loader: PageLoader = (_, load) => load(),
): Promise<AppOptions> {
  if (settings.redis) {
    const { redisStore } = await import("#store/redis");
    useStore(await redisStore(settings.redis));
  }
  await storeReady();
  const config = plan.config ? asConfig(await ImportComponent(join(plan.root, plan.config)), plan.config) : {};
  const page = (file: string) => loader(file, async () => asPage(await ImportComponent(join(plan.root, file)), file));
  const routes: AppOptions["routes"] = {};
  for (const [route, file] of Object.entries(plan.routes)) routes[route] = await page(file);
  const files = config.public ?? plan.public;
  return {
    onError: (error) => printFailure(error),
    notFound: plan.notFound ? await page(plan.notFound) : undefined,
    errorPage: plan.errorPage ? await page(plan.errorPage) : undefined,
    ...config,
    routes: { ...routes, ...config.routes },
    public: typeof files === "string" ? resolve(plan.root, files) : files,
    extensions: plan.extensions ?? config.extensions,
    base: settings.base ?? config.base,
    origins: settings.origins.length > 0 ? settings.origins.concat(config.origins ?? []) : config.origins,
  };
}
