// Has Node link a build without running any of it. Node finds, parses and connects all the modules of a program before
// it runs the first, and the first here is one that exits. So a file, a package or an export that is missing fails now.
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { UsageError } from "../failure.js";

export interface Linked {
  /** The built file. */
  path: string;
  /** Its source, as people are shown it. */
  name: string;
  needsDefault: boolean;
}

export function expectToLink(modules: Linked[], out: string): void {
  const imports = modules.map(
    ({ path, needsDefault }, i) => `import ${needsDefault ? `m${i} from ` : ""}${JSON.stringify(pathToFileURL(path))};`,
  );
  const input = ['import "data:text/javascript,process.exit(0)";', ...imports].join("\n");
  const { status, stderr, error } = spawnSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
  if (error) throw error;
  if (status === 0) return;
  let report = stderr;
  for (const { path, name } of [...modules, { path: `${out}/`, name: "" }])
    report = report.replaceAll(pathToFileURL(path).href, name).replaceAll(path, name);
  // Node's report starts with the file, unless that is its own or the one above, and has the error further down.
  const [, file] = /^(?!node:|.*\[(?:eval|stdin))(.+):\d+\n/.exec(report) ?? [];
  const [, reason = report] = /^\w*Error.*?: (.*)/m.exec(report) ?? [];
  throw new UsageError(`The built app could not start. ${file ? `In ${file}: ` : ""}${reason}`);
}
