// The client script. It runs in the head, before any script of the page's own.
import { watchEdits } from "./edits.js";
import { core } from "./functions.js";
import { watchInputMethod } from "./handlers.js";
import { interpretate } from "./interpreter.js";
import { kernel } from "./kernel.js";
import { leave, open } from "./link.js";
import { sendWaiting } from "./pacing.js";
import { parsed } from "./page.js";
import { watchParser } from "./parsing.js";
import { recover, reload, watchFields } from "./recovery.js";
import { adopt } from "./registry.js";
import { servedRoot } from "./served.js";
import { receive, release } from "./updates.js";

Object.assign(globalThis, { server: Object.assign(kernel, { kernel }), core, interpretate });

watchEdits();
watchInputMethod();
watchFields();
watchParser();

void parsed.then(() => {
  adopt([servedRoot]);
  recover();
  return release();
});

open({ receive, gone: reload });

// `beforeunload` would also fire for a download or a mailto: link, after which the page lives on.
addEventListener("pagehide", () => {
  sendWaiting(true);
  leave();
});
addEventListener("pageshow", (event) => event.persisted && location.reload());
