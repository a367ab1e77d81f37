import { describe } from "./describe.js";
import type { Entries } from "./entry.js";

export const runtimeErrors = {
  "bad-argument": (taker: string, wanted: string, received: unknown) => [
    `${taker} takes ${wanted}.`,
    `It received ${describe(received)}.`,
  ],
  "object-in-hole": (value: unknown) => [
    `A hole cannot show the object ${describe(value)}.`,
    "Show one of its properties, or JSON.stringify it.",
  ],
  "function-in-hole": (name: string) => [
    `A hole cannot show ${name ? `the function ${name}` : "a function"}.`,
    "Call it, or use a component as a tag: <Name/>.",
  ],
  "not-text": (value: unknown) => [
    `Only text can stand here, not ${describe(value)}.`,
    value instanceof Promise ? "Put await before the promise." : "Pass a string, a number or a Date.",
  ],
  "event-without-view": () => [
    "This EventObject has no view to show.",
    "Give it one with EventObject({ view }), or show its id with {event.id}.",
  ],
  "unknown-member": (tag: string, known: string[]) => [
    `<${tag}/> is not defined.`,
    known.length > 0 ? `There are: ${known.slice(0, 12).join(", ")}.` : "Check what is imported under that name.",
  ],
  "component-recursion": (name: string) => [
    `<${name}/> is nested in components without end.`,
    "Give the recursion a case in which it stops.",
  ],
  "async-in-render-sync": () => ["renderSync met a promise.", "Use `await render(…)` for markup that awaits."],
  "bad-attribute-name": (name: string) => [
    `${describe(name)} cannot be the name of an attribute.`,
    "A name starts with a letter, _, : or @, and has no spaces, quotes, <, >, / or =.",
  ],
  "inline-handler": (name: string) => [
    `The attribute ${name} cannot come from a value, since the browser would run it as code.`,
    `Use on:${name.slice(2).toLowerCase()}={fn}, or a <script>.`,
  ],
  "bad-directive": (name: string) => [
    `${describe(name)} is not a directive.`,
    "There are on:EVENT, bind:PROPERTY and prop:PROPERTY. on: takes prevent, stop, once, exclusive, debounce-N and throttle-N; bind: takes the last two, and on-EVENT.",
  ],
  "bad-binding": (name: string, target: string) => [
    `${name} cannot bind ${target}.`,
    "Use bind:checked on a checkbox, and bind:value on a textarea, a select or any other input but a file's. Custom elements take both.",
  ],
  "two-bindings": (first: string, second: string) => [
    `An element has both ${first} and ${second}.`,
    "Bind one property, and give the other as prop: with an on: handler.",
  ],
  "bad-property": (directive: string, reason: string) => [
    `The value of ${directive} cannot travel to the browser. ${reason}`,
    "Give it data: JSON's types, dates, maps, sets or typed arrays.",
  ],
  "unsafe-property": (directive: string, tag: string) => [
    `${directive} is not allowed on <${tag}>, since the browser would take its text for markup or code.`,
    "Use textContent for text, and {raw(html)} inside the element for HTML that you trust.",
  ],
  "duplicate-key": (key: unknown) => [
    `Two rows of <For> have the key ${describe(key)}.`,
    "Make Key return a different value for each row.",
  ],
  "endless-updates": () => [
    "Live regions keep changing the signals that they read.",
    "Write to signals in handlers and timers, not while rendering.",
  ],
  "endless-resource": () => [
    "A resource keeps changing a signal that it reads, and so would run without end.",
    "Read that signal with peek(), or write it somewhere else.",
  ],
  "page-in-shared-value": (taker: string) => [
    `A shared value cannot ask for a page: all visitors read this computed, and it uses ${taker}.`,
    "Make the computed in a component, so that each page has its own.",
  ],
  "owner-ended": (kind: string, place: string) => [
    `The ${kind} ${place} belongs to a page that has ended, but another page still uses its signal.`,
    "Make what all pages use with shared(() => …), or at a module's top level.",
  ],
  "payload-refused": (issues: string) => [
    `The event's schema refused what the browser sent: ${issues}.`,
    "No handler ran.",
  ],
} satisfies Entries;
