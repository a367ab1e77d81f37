// What the server.js of a built app runs.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { useBuild } from "#core/loader";
import { declareBundles } from "#server/host";
import { SERVER_FLAGS, settingsFrom } from "../app/flags.js";
import type { Plan } from "../app/plan.js";
import { serveUntilStopped } from "../app/serve.js";
import { runCommand } from "../command-line.js";

/** `plan.root` is relative to the file whose URL is `base`. */
export function start(plan: Plan, base: string): Promise<never> {
  const root = join(fileURLToPath(base), "..", plan.root);
  process.setSourceMapsEnabled(true);
  useBuild(root);
  declareBundles(fileURLToPath(new URL("app", base)));
  return runCommand(
    {
      name: "node server.js",
      about: "Serve this app",
      flags: SERVER_FLAGS,
      run: ({ flags }) => serveUntilStopped({ ...plan, root }, settingsFrom(flags)),
    },
    process.argv.slice(2),
  );
}
