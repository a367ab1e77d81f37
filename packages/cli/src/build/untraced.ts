import { shortPath } from "#core/errors";
import { isInside } from "#core/loader";
import { makeBundle } from "#server/build";
import { UsageError } from "../failure.js";
import type { Graph } from "./graph.js";

function canBundle(file: string): boolean {
  try {
    return /\.(css|m?[jt]s)$/.test(file) && makeBundle(file).entries.length > 0;
  } catch {
    return false;
  }
}

/**
 * For each `Asset` whose file cannot be told from the code, bundles all that it may be given: what `included` names and,
 * if its URL comes from elsewhere, the files whose URLs are written out. If there is none, the app could not work.
 */
export function addUntracedAssets(graph: Graph, included: string[]): void {
  const untraced = [...graph.modules].flatMap(([file, module]) => module.untraced.map((each) => ({ file, ...each })));
  const possible =
    untraced.length > 0 ? [...graph.loose].filter((file) => graph.assets.has(file) || canBundle(file)) : [];
  for (const { file, code, comesFromElsewhere } of untraced) {
    const given = possible.filter((each) => comesFromElsewhere || included.some((path) => isInside(each, path)));
    if (given.length === 0) {
      throw new UsageError(
        `${shortPath(file)} gives Asset a file that wlx build cannot find: ${code}. ` +
          'Write new URL("./x.css", import.meta.url), or name the file with --include.',
      );
    }
    for (const each of given) graph.assets.add(each);
  }
}
