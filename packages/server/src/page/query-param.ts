import { effect, onDestroy, type Signal, signal } from "#core";
import { problem } from "#core/errors";
import { currentRoot, runIn } from "#core/scope";
import { Session } from "#transport/session";
import { Asset } from "../assets/asset.js";
import { followHistory, type Place, placeIn, type Tie } from "./address.js";

type QueryValue = string | number | boolean | string[];

export interface QueryOptions {
  /** With "push", each change is a step for Back. Default: "replace". */
  history?: "replace" | "push" | undefined;
}

const Code = Asset(new URL("./query-param.browser.ts", import.meta.url));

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

function tied({ address }: Place, name: string, initial: QueryValue, push: boolean): Signal<QueryValue> {
  const value = signal(parse(address.peek().query.getAll(name), initial));
  const absent = JSON.stringify(print(initial));
  let written = JSON.stringify(print(value.peek()));
  const tie: Tie = {
    name,
    follow(texts) {
      const next = parse(texts, initial);
      const now = JSON.stringify(print(next));
      if (now === written) return;
      written = now;
      value.value = next;
    },
  };
  address.peek().ties.add(tie);
  onDestroy(() => address.peek().ties.delete(tie));
  effect(() => {
    const texts = print(value.value);
    const now = JSON.stringify(texts);
    if (now === written) return;
    written = now;
    address.peek().write(tie, now === absent ? [] : texts, push);
  });
  return value;
}

/**
 * A signal tied to the URL's query parameter `name`, so that the page's state can be shared as a link. It has the type
 * of `initial`, and the parameter is left out while it equals `initial`. On one page a name always gives one signal.
 */
export function queryParam(name: string, initial: string, options?: QueryOptions): Signal<string>;
export function queryParam(name: string, initial: number, options?: QueryOptions): Signal<number>;
export function queryParam(name: string, initial: boolean, options?: QueryOptions): Signal<boolean>;
export function queryParam(name: string, initial: string[], options?: QueryOptions): Signal<string[]>;
export function queryParam(name: string, initial: QueryValue, options: QueryOptions = {}): Signal<QueryValue> {
  if (typeof name !== "string" || name === "") throw problem("bad-argument", "queryParam", "a name", name);
  if (!Array.isArray(initial) && !["string", "number", "boolean"].includes(typeof initial)) {
    throw problem("bad-argument", "queryParam", "a string, number, boolean or array of strings to start from", initial);
  }
  const { history = "replace", ...rest } = options;
  if ((history !== "replace" && history !== "push") || Object.keys(rest).length > 0)
    throw problem("bad-argument", "queryParam", 'the option { history: "push" } or { history: "replace" }', options);
  const session = currentRoot("queryParam");
  if (!(session instanceof Session)) return signal(initial);
  followHistory(session, Code);
  const place = placeIn(session);
  const { queries, scope } = place;
  if (!queries.has(name)) queries.set(name, runIn(scope, tied, place, name, initial, history === "push"));
  return queries.get(name) as Signal<QueryValue>;
}
