// The names under which an extension's files are served. Each is bundled when a page first needs it.
import { appScope, report } from "#core/scope";
import { entriesOf, publish } from "../assets/registry.js";
import { broken } from "./broken.js";
import type { Extension } from "./manifest.js";
import { minifiedBundle } from "./minified.js";

const published = new WeakMap<string[], string[]>();

/** A failure is reported once, and pages go on without that file. */
function publishOnce({ name }: Extension, files: string[], publishFile: (file: string) => string[]): string[] {
  const publishOrReport = (file: string): string[] => {
    try {
      return publishFile(file);
    } catch (error) {
      report(broken(name, error), appScope);
      return [];
    }
  };
  const names = published.get(files) ?? files.flatMap(publishOrReport);
  published.set(files, names);
  return names;
}

export function stylesOf(extension: Extension): string[] {
  return publishOnce(extension, extension.styles, entriesOf);
}

export function scriptsOf(extension: Extension, development: boolean): string[] {
  const { js, minjs, folder } = extension;
  if (js.length > 0 && (development || minjs.length === 0)) return publishOnce(extension, js, entriesOf);
  return publishOnce(extension, minjs, (file) => publish(minifiedBundle(file, folder)));
}
