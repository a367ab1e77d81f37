import { execFile } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { renderSync } from "wlx";
import { compile } from "#core/compiler";
import * as runtime from "#core/runtime";
import { folderWith as temporaryFolder } from "../support/server.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A temporary folder with `files`. Its path has characters that a URL must escape. */
export function folderWith(files) {
  const folder = join(realpathSync(temporaryFolder()), "é #%");
  write(folder, files);
  return folder;
}

/** A temporary folder with `files`, and with the package installed. */
export function projectWith(files) {
  const folder = realpathSync(temporaryFolder({ "package.json": '{ "type": "module" }', ...files }));
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/wlx"), "junction");
  return folder;
}

export function node(cwd, ...args): Promise<{ status: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Every element of a parse5 tree, in document order. */
export function elementsOf(tree) {
  return (tree.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
}

/** Renders a script file that has no imports without the loader, which would print each warning. */
export async function renderQuietly(source) {
  const compiled = await compile(source, "Page.wlx");
  const body = compiled.code.slice(compiled.code.indexOf("\n"), compiled.code.lastIndexOf("export {"));
  return renderSync(new Function("$wlx", `${body}; return Page;`)(runtime));
}
