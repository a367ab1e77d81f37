import { findExtensions, minifiedFiles } from "#server/build";
import type { Graph } from "./graph.js";

/** Adds the extensions in the app's own folder and those that its config names. Gives their folders. */
export async function addExtensions(graph: Graph, root: string): Promise<string[]> {
  const { extensions, problems, manifests } = findExtensions(root, graph.extensionNames);
  if (problems[0]) throw problems[0];
  for (const file of manifests) graph.files.add(file);
  for (const { modules, js, minjs, styles, folder } of extensions) {
    for (const file of modules) await graph.addRunning(file);
    for (const file of minjs.length > 0 ? styles : [...js, ...styles]) graph.assets.add(file);
    for (const file of minjs.flatMap((entry) => minifiedFiles(entry, folder))) graph.files.add(file);
  }
  return extensions.map(({ folder }) => folder);
}
