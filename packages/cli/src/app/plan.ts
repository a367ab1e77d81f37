// Finds the parts of an app on disk, and runs none of them.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { shortPath } from "#core/errors";
import { isFolder, isWlx } from "#core/loader";
import { UsageError } from "../failure.js";
import { existing, filesBelow, relativePath } from "../files.js";

/** Where an app's parts are. All paths but `root` are relative to it, with forward slashes. */
export interface Plan {
  root: string;
  /** The page of each route. */
  routes: Record<string, string>;
  /** The +server file of each route. */
  servers?: Record<string, string> | undefined;
  /** The +layout file of each folder, by the folder's route. */
  layouts?: Record<string, string> | undefined;
  notFound?: string | undefined;
  errorPage?: string | undefined;
  public?: string | undefined;
  config?: string | undefined;
  /** In a built app, the folders of all its extensions. They stand in for those that the config names. */
  extensions?: string[] | undefined;
}

/** Hears of a page that can have no route. `rival` is the page that has the route already, if that is the reason. */
export type Refuse = (error: unknown, rival?: string) => void;

const raise: Refuse = (error) => {
  throw error;
};

const CONFIG_FILES = ["wlx.config.ts", "wlx.config.js", "wlx.config.mjs"];

const LAYOUT_FILE = /\/\+layout\.wlx$/;
const SERVER_FILE = /\/\+server\.m?[jt]s$/;

/** A name that starts with `_` is for a page's own parts, and one that starts with a dot is an editor's. */
function pagesIn(root: string): string[] {
  const folder = join(root, "pages");
  const files = isFolder(folder) ? [...filesBelow(folder, (name) => /^[._]/.test(name))] : [];
  return files.map((file) => relativePath(root, file)).filter((file) => isWlx(file) || SERVER_FILE.test(file));
}

function routeOf(file: string): string {
  const names = file
    .replace(SERVER_FILE, "/index.wlx")
    .replace(LAYOUT_FILE, "/index.wlx")
    .slice(0, -".wlx".length)
    .split("/")
    .slice(1);
  if (names.at(-1) === "index") names.pop();
  const parts = names.map((name, i) => {
    const [, dots, parameter] = /^\[(\.\.\.)?([^[\].]+)\]$/.exec(name) ?? [];
    if (parameter ? dots && i < names.length - 1 : /[[\]]|^[:*]/.test(name)) {
      throw new UsageError(
        `${file} gives no route: a parameter is a whole name, as in [id], and [...rest] must come last.`,
      );
    }
    return parameter ? (dots ? "*" : ":") + parameter : name;
  });
  return `/${parts.join("/")}`;
}

function planPages(
  root: string,
  refuse: Refuse,
): Pick<Plan, "routes" | "servers" | "layouts" | "notFound" | "errorPage"> {
  const files = pagesIn(root);
  const notFound = files.find((file) => file === "pages/404.wlx");
  const errorPage = files.find((file) => file === "pages/500.wlx");
  const routes: Plan["routes"] = {};
  const servers: Plan["routes"] = {};
  const layouts: Plan["routes"] = {};
  /** By shape: /a/:x and /a/:y match the same paths. */
  const taken = new Map<string, string>();
  for (const file of files.filter((file) => file !== notFound && file !== errorPage)) {
    let rival: string | undefined;
    try {
      const route = routeOf(file);
      if (LAYOUT_FILE.test(file)) {
        layouts[route] = file;
        continue;
      }
      const shape = route.replace(/(?<=\/[:*])[^/]+/g, "");
      const [own, other] = SERVER_FILE.test(file) ? [servers, routes] : [routes, servers];
      const twin = taken.get(shape) ?? route;
      // A page and a +server file may share a route, if they give its parameters the same names.
      rival = own[twin] ?? (twin === route ? undefined : other[twin]);
      if (rival) throw new UsageError(`${rival} and ${file} both answer ${route}. Remove one.`);
      taken.set(shape, route);
      own[route] = file;
    } catch (error) {
      refuse(error, rival);
    }
  }
  return { routes, servers, layouts, notFound, errorPage };
}

/** The app that `target` names: a page, or a folder of them. */
export function planApp(target: string, refuse = raise): Plan {
  const path = existing(target);
  if (!isFolder(path) && !/\.(wlx|m?[jt]s)$/.test(path))
    throw new UsageError(`${target} is not a .wlx file. An HTML page becomes one when it is renamed.`);
  const root = isFolder(path) ? path : dirname(path);
  const plan: Plan = {
    root,
    ...(root === path ? planPages(root, refuse) : { routes: { "/": basename(path) } }),
    public: isFolder(join(root, "public")) ? "public" : undefined,
    config: CONFIG_FILES.find((name) => existsSync(join(root, name))),
  };
  if (Object.keys({ ...plan.routes, ...plan.servers }).length === 0 && !plan.config) {
    const index = shortPath(join(root, "pages", "index.wlx"));
    throw new UsageError(`There are no pages in ${root}. Write ${index}, name a .wlx file, or run wlx init.`);
  }
  return plan;
}

/** The files that the plan names and that are run. */
export function codeOf({ routes, servers = {}, layouts = {}, notFound, errorPage, config }: Plan): string[] {
  return [config, ...[routes, servers, layouts].flatMap(Object.values), notFound, errorPage].filter(
    (file) => file !== undefined,
  );
}
