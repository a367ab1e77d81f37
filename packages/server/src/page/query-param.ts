import { effect, front, type Signal, signal } from "#core";
import { problem } from "#core/errors";
import { currentRoot, runIn } from "#core/scope";
import { FrontSubmit } from "#transport";
import { Session } from "#transport/session";
import { Asset } from "../assets/asset.js";

type QueryValue = string | number | boolean | string[];

const Code = Asset(new URL("./query-param.browser.ts", import.meta.url));

const tied = new WeakMap<Session, Map<string, Signal<QueryValue>>>();

function parse(texts: string[], initial: QueryValue): QueryValue {
  const [first] = texts;
  if (first === undefined) return initial;
  // An empty list has to differ from an absent one, so it is written as one empty value.
  if (Array.isArray(initial)) return texts.length === 1 && first === "" ? [] : texts;
  if (typeof initial === "boolean") return first !== "false" && first !== "0";
  if (typeof initial === "string") return first;
  return first.trim() !== "" && Number.isFinite(Number(first)) ? Number(first) : initial;
}

function print(value: QueryValue | null | undefined): string[] {
  if (value == null) return [];
  return Array.isArray(value) && value.length > 0 ? value.map(String) : [`${value}`];
}

/**
 * A signal tied to the URL's query parameter `name`, so that the page's state can be shared as a link. It has the type
 * of `initial`, and the parameter is left out while it equals `initial`. On one page a name always gives one signal.
 */
export function queryParam(name: string, initial: string): Signal<string>;
export function queryParam(name: string, initial: number): Signal<number>;
export function queryParam(name: string, initial: boolean): Signal<boolean>;
export function queryParam(name: string, initial: string[]): Signal<string[]>;
export function queryParam(name: string, initial: QueryValue): Signal<QueryValue> {
  if (typeof name !== "string" || name === "") throw problem("bad-argument", "queryParam", "a name", name);
  if (!Array.isArray(initial) && !["string", "number", "boolean"].includes(typeof initial)) {
    throw problem("bad-argument", "queryParam", "a string, number, boolean or array of strings to start from", initial);
  }
  const session = currentRoot("queryParam");
  if (!(session instanceof Session)) return signal(initial);
  const byName = tied.get(session) ?? new Map<string, Signal<QueryValue>>();
  tied.set(session, byName);
  const known = byName.get(name);
  if (known) return known;

  const value = signal(parse(session.request.url.searchParams.getAll(name), initial));
  byName.set(name, value);
  const absent = JSON.stringify(print(initial));
  let shown = JSON.stringify(print(value.peek()));
  runIn(session, effect, () => {
    const texts = print(value.value);
    const now = JSON.stringify(texts);
    if (now !== shown) FrontSubmit(front.SetQuery(name, now === absent ? [] : texts), { assets: Code });
    shown = now;
  });
  return value;
}
