// Applies the server's frames to the page, in order.
import { CALL_TAG, type Frame, LIVE_TAG, Op, type Opened, type Operation, unpack } from "../protocol/index.js";
import { setAttribute, setContent } from "./attributes.js";
import { controlChanged, offer, setServerHas, settle } from "./bindings.js";
import type { Control, Held } from "./controls.js";
import { Call } from "./interpreter.js";
import { answer } from "./kernel.js";
import { markApplied } from "./link.js";
import { forgetLive, Live, setLive, spliceLive } from "./live-values.js";
import { mount, sweepMounts } from "./mounts.js";
import { complain, emit, isIgnored } from "./page.js";
import { restoreFields } from "./recovery.js";
import { retext, setHtml, setRows, setText } from "./regions.js";
import { adoptElement, elements } from "./registry.js";
import { run } from "./runs.js";
import { loadAsset } from "./scripts.js";
import { shownOf } from "./served.js";
import { reloading } from "./sources.js";

/** Frames that wait for the document to be parsed, or for a style sheet. */
const frames: Frame<Operation>[] = [];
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
    case Op.Mount:
      return mount(operation[1], operation[2]);
    case Op.Set:
      return setLive(operation[1], operation[2]);
    case Op.Splice:
      return spliceLive(operation[1], operation[2], operation[3]);
    case Op.Forget:
      return forgetLive(operation[1]);
    case Op.Run:
      return run(operation[1], operation[2] as Call, operation[3]);
    case Op.Reply:
      return answer(operation[1], operation[2], operation[3]);
    case Op.Emit:
      return emit(operation[1], operation[2]);
    case Op.Notice:
      return complain(new Error(operation[1]));
    case Op.Load:
      return undefined;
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
  sweepMounts();
  restoreFields();
  markApplied(seq);
  emit("update");
}

/** Applies the frames that have come. One that needs style sheets waits for them, so that nothing shows unstyled. */
export async function release(): Promise<void> {
  held = true;
  for (let frame = frames.shift(); frame; frame = frames.shift()) {
    const styles = (frame.slice(2) as Operation[])
      .map((operation) => operation[0] === Op.Load && loadAsset(operation[1]))
      .filter(Boolean);
    if (styles.length > 0) await Promise.all(styles);
    apply(frame);
  }
  held = false;
}

function tag(name: string, content: unknown): unknown {
  if (name === LIVE_TAG) return new Live(content as number);
  const [called, ...args] = content as [string, ...unknown[]];
  return name === CALL_TAG ? new Call(called, args) : undefined;
}

export function receive({ json, bytes }: Opened): void {
  frames.push(unpack(json, { bytes, tag }) as Frame<Operation>);
  if (!held) void release();
}
