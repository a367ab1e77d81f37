// Shows the server's errors over the page, under `wlx dev`.
import { type ClientSettings, KEEP } from "#transport/protocol";
import { ASKING_HEADER } from "./messages.js";

const ASK_MS = 250;

// A popover lies above everything, and unlike a dialog leaves the focus where the next reload should put it back.
const overlay = document.createElement("div");
const text = document.createElement("pre");
const close = document.createElement("button");
overlay.id = "wlx-problem";
overlay.setAttribute(KEEP, "");
overlay.setAttribute("role", "alert");
overlay.popover = "auto";
text.tabIndex = 0;
close.textContent = "Close";
close.onclick = () => overlay.hidePopover();
overlay.append(text, close);

let shown: string | undefined;
let asking = false;

/** An error that repeats, as a timer's does, stays closed once it has been closed. */
function show(problem: string): void {
  if (problem === shown) return;
  shown = problem;
  const [headline = "", ...details] = problem.split("\n");
  const strong = document.createElement("strong");
  strong.textContent = headline;
  text.replaceChildren(strong, details.join("\n"));
  if (!overlay.isConnected) document.documentElement.append(overlay);
  overlay.togglePopover(true);
}

async function askWhileOffline(): Promise<void> {
  if (asking) return;
  asking = true;
  const { token }: ClientSettings = JSON.parse(
    document.querySelector("script[data-wlx]")?.getAttribute("data-wlx") ?? "",
  );
  while (document.documentElement.dataset.wlxStatus === "offline") {
    try {
      const problem = await (await fetch(location.href, { headers: { [ASKING_HEADER]: token } })).json();
      if (problem !== null) show(problem);
    } catch {
      // The command has been stopped.
    }
    await new Promise((resolve) => setTimeout(resolve, ASK_MS));
  }
  asking = false;
}

core.wlxShowProblem = async ([problem]) => show(await interpretate(problem));

const own = document.querySelector<HTMLTemplateElement>("#wlx-page-problem");
if (own) show(own.content.textContent);
document.addEventListener("wlx:status", askWhileOffline);
void askWhileOffline();
