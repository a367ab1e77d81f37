import { writeFileSync } from "node:fs";
import { vi } from "vitest";
import { KEYS } from "./keys.ts";

const WAIT = { timeout: 30_000, interval: 20 };

const keyDown = (key) => ({ type: "keyDown", value: KEYS[key] ?? key });
const keyUp = (key) => ({ type: "keyUp", value: KEYS[key] ?? key });
const moveTo = ([x, y]) => ({ type: "pointerMove", x, y, duration: 0 });
const DOWN = { type: "pointerDown", button: 0 };
const UP = { type: "pointerUp", button: 0 };

/** Runs in the page. Gives a point of an element once the element stands still and a pointer would hit it there. */
async function pointIn(selector, [across, down]) {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`Nothing matches ${selector}.`);
  element.scrollIntoView({ block: "nearest", behavior: "instant" });
  const locate = () => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [Math.round(left + across * width), Math.round(top + down * height)];
  };
  const point = locate();
  await new Promise(requestAnimationFrame);
  if (`${point}` !== `${locate()}`) throw new Error(`${selector} is moving.`);
  const hit = document.elementFromPoint(...point);
  const isHit =
    element.contains(hit) || hit === element.closest("select") || hit?.closest("label")?.control === element;
  if (!isHit) throw new Error(`${selector} is hidden, or covered by ${hit?.outerHTML.slice(0, 100)}.`);
  return point;
}

/**
 * A tab of any engine. Keys and the pointer go through the browser's own input, so pages get trusted events.
 * Selectors are CSS. A place in an element is a pair of fractions: [0, 0] is its top left corner.
 */
export class Tab {
  #driver;

  constructor(driver) {
    this.#driver = driver;
  }

  /** Uncaught errors, and those on the console. WebKit tells only of those since the page loaded. */
  problems = () => this.#driver.problems();
  goto = (url) => this.#driver.goto(url);
  back = () => this.#driver.back();
  /** Gives a file input the files at these paths. */
  upload = (selector, ...paths) => this.#driver.upload(selector, paths);
  screenshot = async (path) => writeFileSync(path, await this.#driver.screenshot());

  #closed;
  close = () => (this.#closed ??= this.#driver.close());

  /** Calls `fn` in the page. Arguments and the result travel as JSON. */
  async evaluate(fn, ...args) {
    const call = `(async () => JSON.stringify({ value: await (${fn})(...${JSON.stringify(args)}) }))()`;
    return JSON.parse(await this.#driver.run(call)).value;
  }

  /** A property of each element that matches. */
  all(selector, property = "textContent") {
    const read = (selector, property) => [...document.querySelectorAll(selector)].map((element) => element[property]);
    return this.evaluate(read, selector, property);
  }

  /** A property of the first element that matches, or undefined. */
  async get(selector, property = "textContent") {
    return (await this.all(selector, property))[0];
  }

  waitFor(selector) {
    return vi.waitFor(async () => {
      if (!(await this.get(selector, "localName"))) throw new Error(`Nothing matches ${selector}.`);
    }, WAIT);
  }

  waitForStatus(status) {
    return this.waitFor(`html[data-wlx-status=${status}]`);
  }

  /** Types into whatever has the focus. */
  type(text) {
    return this.#keys([...text].flatMap((key) => [keyDown(key), keyUp(key)]));
  }

  /** Presses each in turn: `press("Control+a", "Backspace")`. */
  async press(...chords) {
    for (const keys of chords.map((chord) => chord.split("+")))
      await this.#keys([...keys.map(keyDown), ...keys.reverse().map(keyUp)]);
  }

  async hover(selector, at = [0.5, 0.5]) {
    await this.#pointer([moveTo(await this.#point(selector, at))]);
  }

  /** `drift` is how many pixels the pointer slips to the right while its button is down. `holding` is a key. */
  async click(selector, { at = [0.5, 0.5], drift = 0, holding = undefined } = {}) {
    const [x, y] = await this.#point(selector, at);
    if (holding) await this.#keys([keyDown(holding)]);
    await this.#pointer([moveTo([x, y]), DOWN, ...(drift ? [moveTo([x + drift, y])] : []), UP]);
    if (holding) await this.#keys([keyUp(holding)]);
  }

  /** Presses at the first place, moves through the others, and lets go. */
  async drag(selector, ...places) {
    const moves = [];
    for (const at of places) moves.push(moveTo(await this.#point(selector, at)));
    await this.#pointer([moves[0], DOWN, ...moves.slice(1), UP]);
  }

  /** Clicks a field, and types over what it holds. */
  async fill(selector, text) {
    await this.click(selector);
    await this.press("Control+a");
    await (text ? this.type(text) : this.press("Backspace"));
  }

  #point(selector, at) {
    return vi.waitFor(() => this.evaluate(pointIn, selector, at), WAIT);
  }

  #keys(actions) {
    return this.#driver.perform([{ type: "key", id: "keyboard", actions }]);
  }

  #pointer(actions) {
    return this.#driver.perform([{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }]);
  }
}
