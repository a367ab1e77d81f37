import { awaits, find } from "./analyse/walk.js";
import { QuickParser } from "./parse/quick-parser.js";

/**
 * Has each `import()` in `javascript` run through the function named `detached`, so that what a module makes as it
 * loads belongs to the app, not to the page that happened to import it first. Lines keep their numbers.
 */
export function detachImports(javascript: string, detached: string): string {
  if (!javascript.includes("import(")) return javascript;
  const program = QuickParser.parse(javascript, { ecmaVersion: "latest", sourceType: "module" });
  let code = "";
  let copied = 0;
  for (const node of find(program, ({ type }) => type === "ImportExpression")) {
    // A `yield` cannot move into another function.
    if (find(node, ({ type }) => type === "YieldExpression").length > 0) continue;
    const call = javascript.slice(node.start, node.end);
    code += `${javascript.slice(copied, node.start)}${detached}(${awaits(node) ? "async " : ""}() => ${call})`;
    copied = node.end;
  }
  return code + javascript.slice(copied);
}
