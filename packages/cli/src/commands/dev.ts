import { createServer } from "node:net";
import { join } from "node:path";
import { shortPath } from "#core/errors";
import { findExtensions } from "#server/build";
import { bind, normalizeBase, urlOf } from "#server/host";
import { settingsFrom } from "../app/flags.js";
import { codeOf, type Plan, planApp } from "../app/plan.js";
import { announce, stopRequested } from "../app/serve.js";
import type { Given } from "../command-line.js";
import { Supervisor } from "../dev/supervisor.js";
import { Watcher } from "../dev/watcher.js";
import { paint } from "../terminal.js";

/** The app's files. The kernel reports the pages that can have no route; here it matters only when they change. */
function survey(target: string): { plan: Plan; refused: string[] } {
  const refused: string[] = [];
  return { plan: planApp(target, (error) => refused.push(`${error}`)), refused };
}

export async function dev({ operands: [target = "."], flags }: Given): Promise<undefined> {
  const settings = settingsFrom(flags);
  const { plan } = survey(target);
  normalizeBase(settings.base);
  const server = createServer({ pauseOnConnect: true }, (socket) => supervisor.accept(socket));
  const { port } = await bind(server, settings.port, settings.host);

  let announced: string | undefined;
  let failed: (error: Error) => void;
  const failure = new Promise<never>((_, reject) => (failed = reject));
  const supervisor = new Supervisor(target, settings, {
    read(files, since) {
      for (const file of files) watcher.add(file, since);
    },
    ready({ base }) {
      const url = urlOf(settings.host, port, normalizeBase(base));
      if (url !== announced) announce(url);
      announced = url;
    },
    failed: (error) => failed(error),
  });
  const watcher = new Watcher(
    () => JSON.stringify([survey(target), findExtensions(plan.root).manifests]),
    (files) => {
      const cause = files.length > 0 ? files.map(shortPath).join(", ") : "the app's files";
      console.log(paint("dim", `Reloading: ${cause} changed.`));
      supervisor.restart();
    },
  );
  for (const file of codeOf(plan)) watcher.add(join(plan.root, file));
  supervisor.restart();
  try {
    await Promise.race([stopRequested(), failure]);
  } finally {
    watcher.close();
    server.close();
    await supervisor.close();
  }
}
