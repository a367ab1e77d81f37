// Loading .wlx and .ts files into Node, and finding files.
export { callerOf } from "../loader/caller.js";
export { importSource, loadedFiles, useBuild } from "../loader/index.js";
export {
  alternatives,
  builtForms,
  installed,
  isFile,
  isFolder,
  isInside,
  isOwnPackage,
  isTypeScript,
  isWlx,
  manifestPath,
  readManifest,
} from "../loader/paths.js";
export { registerHooks } from "../loader/register.js";
export { hashOf } from "../loader/versions.js";
