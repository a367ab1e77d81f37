// Applies the server's frames to the page, in order.
import { type Frame, type Json, Op, type Opened, type Operation, unpack } from "../protocol/index.js";
import { setAttribute, setContent } from "./attributes.js";
import { controlChanged, offer, setServerHas, settle } from "./bindings.js";
import type { Control, Held } from "./controls.js";
import { host, loadFront, needsFront } from "./front-end.js";
import { answer } from "./kernel.js";
import { markApplied } from "./link.js";
import { complain, emit, isIgnored } from "./page.js";
import { restoreFields } from "./recovery.js";
import { retext, setHtml, setRows, setText } from "./regions.js";
import { adoptElement, elements } from "./registry.js";
import { loadAsset } from "./scripts.js";
import { shownOf } from "./served.js";
import { reloading } from "./sources.js";

/** Frames that wait for the document to be parsed, for a style sheet, or for the script of front-end functions. */
const frames: Opened[] = [];
let held = true;

/** Changes the served element that has the marker `id`. */
function withElement(id: number, change: (element: Element) => void): void {
  const element = elements.get(id);
  if (element && !isIgnored(element)) reloading(element, () => change(element));
}

function perform(operation: Operation): unknown {
  switch (operation[0]) {
    case Op.Text:
      return setText(operation[1], operation[2]);
    case Op.Html:
      return setHtml(operation[1], operation[2]);
    case Op.Retext:
      return retext(operation[1], operation[2], operation[3], operation[4]);
    case Op.Rows:
      return setRows(operation[1], operation[2], operation[3]);
    case Op.Attribute:
      return withElement(operation[1], (element) => {
        setAttribute(element, operation[2], operation[3]);
        adoptElement(element);
        controlChanged(element);
      });
    case Op.Content:
      return withElement(operation[1], (element) => setContent(element, operation[2]));
    case Op.Value:
      return withElement(operation[1], (element) => offer(shownOf(element) as Control, operation[2] as Held));
    case Op.Reply:
      return answer(operation[1], operation[2], operation[3]);
    case Op.Emit:
      return emit(operation[1], operation[2]);
    case Op.Notice:
      return complain(new Error(operation[1]));
    default:
      return host.front?.perform(operation);
  }
}

function apply([seq, ack, ...operations]: Frame<Operation>): void {
  setServerHas(ack);
  for (const operation of operations) {
    try {
      perform(operation);
    } catch (error) {
      complain(error);
    }
  }
  settle();
  if (seq === 0) return;
  host.front?.sweepMounts();
  restoreFields();
  markApplied(seq);
  emit("update");
}

/** Applies the frames that have come. One that needs style sheets waits for them, so that nothing shows unstyled. */
export async function release(): Promise<void> {
  held = true;
  for (let frame = frames.shift(); frame; frame = frames.shift()) {
    const { json, bytes } = frame;
    const waits = ((json as Json[]).slice(2) as Json[][])
      .map((operation) =>
        operation[0] === Op.Load
          ? loadAsset(operation[1] as string)
          : !host.front && needsFront(operation) && loadFront(),
      )
      .filter(Boolean);
    if (waits.length > 0) await Promise.all(waits);
    apply(unpack(json, { bytes, tag: (name, content) => host.front?.tag(name, content) }) as Frame<Operation>);
  }
  held = false;
}

export function receive(opened: Opened): void {
  frames.push(opened);
  if (!held) void release();
}
