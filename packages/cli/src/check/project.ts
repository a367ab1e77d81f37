// The TypeScript project for some paths. It exists only in the checker's memory, laid over the files on disk.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, parse } from "node:path";
import type { API, Program } from "typescript/async";
import { createFileSystemLayer } from "typescript/fs";
import { isFolder, isInside } from "#core/loader";
import { packageFolder } from "../own-package.js";

/** What holds where there is no tsconfig.json. */
const DEFAULTS = {
  target: "es2023",
  lib: ["es2023", "dom", "dom.iterable"],
  module: "preserve",
  moduleDetection: "force",
  strict: true,
  allowJs: true,
};

/** What holds always: nothing is written, and `./data.ts` can be imported, as it can when the app runs. */
const FORCED = {
  noEmit: true,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  declarationDir: null,
  isolatedDeclarations: false,
  allowImportingTsExtensions: true,
};

/** Brings in the browser's globals, such as `server`, and lets browser modules import style sheets. */
const AMBIENT = 'declare module "*.css";\ndeclare module "wlx/ambient" { import "wlx"; }\n';

export function nearestConfig(path: string): string | undefined {
  const config = join(path, "tsconfig.json");
  if (existsSync(config)) return config;
  return dirname(path) === path ? undefined : nearestConfig(dirname(path));
}

/** The folder that holds the types of Node: the user's, or else ours. */
function nodeTypesFor(folder: string): string {
  const manifest = createRequire(import.meta.url).resolve("@types/node/package.json", {
    paths: [folder, packageFolder],
  });
  return join(dirname(manifest), "index.d.ts");
}

/**
 * Takes the .wlx files below `paths`, and the .ts files there that `tsconfig` covers: all, if there is none.
 * Files that are named, and the project's declaration files, are always taken.
 */
export async function openProgram(api: API, paths: string[], tsconfig: string | undefined): Promise<Program> {
  const [first = "."] = paths;
  const folder = tsconfig ? dirname(tsconfig) : isFolder(first) ? first : dirname(first);
  const folders = paths.filter(isFolder);
  const own = tsconfig ? await api.parseConfigFile(tsconfig) : undefined;
  const covered = (own?.fileNames ?? [])
    .map((file) => join(file))
    .filter((file) => file.endsWith(".d.ts") || folders.some((each) => isInside(file, each)));
  const endings = tsconfig ? ["wlx"] : ["wlx", "ts", "mts"];
  const [configFile, ambientFile] = [join(folder, "wlx-check.json"), join(folder, "wlx-check.d.ts")];
  const config = {
    extends: tsconfig,
    references: own?.projectReferences?.map(({ path }) => ({ path })),
    contentMappers: [{ package: "wlx" }],
    compilerOptions: { ...(!tsconfig && DEFAULTS), ...FORCED, rootDir: parse(folder).root },
    files: [
      ambientFile,
      ...(own?.options.types ? [] : [nodeTypesFor(folder)]),
      ...covered,
      ...paths.filter((path) => !isFolder(path)),
    ],
    include: folders.flatMap((each) => endings.map((ending) => join(each, `**/*.${ending}`))),
  };
  // Where wlx is not installed, it means the running copy. The link lies at the top: inside that copy it would be a
  // cycle, which TypeScript follows without end.
  const link = { target: packageFolder, host: true };
  const fileSystem = createFileSystemLayer(
    [
      [configFile, JSON.stringify(config)],
      [ambientFile, AMBIENT],
    ],
    { symlinks: { [join(parse(folder).root, "node_modules/wlx")]: link } },
  );
  const snapshot = await api.createSnapshot({ openProjects: [configFile], fileSystem });
  const [project] = snapshot.getProjects();
  if (!project) throw new Error(`TypeScript could not open a project in ${folder}.`);
  return project.program;
}
