// After any sequence of user edits, app writes and changes of options, what shows is what the server holds.
import fc from "fast-check";
import { expect, test } from "vitest";
import { computed, signal } from "wlx";
import { mountInputs } from "./support.ts";

const number = fc.integer({ min: 0, max: 12 });
const bounds = fc.tuple(number, number).map((pair) => ({ Min: Math.min(...pair), Max: Math.max(...pair) }));
const day = (n) => `2030-01-${10 + n}`;
const letters = fc.shuffledSubarray([..."abcd"]);
const clamp = (value, { Min, Max }) => [Min, value, Max].sort((a, b) => (a < b ? -1 : 1))[1];
const all = (page, selector) => [...page.document.querySelectorAll(selector)];

const choice = {
  start: [{ Choices: ["a", "b"] }, "a"],
  options: letters.map((Choices) => ({ Choices })),
  value: fc.constantFrom(..."abcd"),
  nearest: (value, { Choices }) => (Choices.length === 0 || Choices.includes(value) ? value : Choices[0]),
  // A value that is not offered shows as none chosen.
  showing: (value, { Choices }) => (Choices.includes(value) ? value : ""),
};
const bounded = {
  start: [{ Min: 0, Max: 12 }, 5],
  options: bounds,
  value: number,
  nearest: clamp,
  edit: (page, value) => page.fill("input", `${value}`),
  read: (page) => page.get("input").value,
  showing: String,
};

const KINDS = {
  InputNumber: bounded,
  InputRange: {
    ...bounded,
    extra: "Step={1}",
    edit: async (page, value, options) => {
      await page.fill("input", `${clamp(value, options)}`);
      // The edit may be held back by the slider's throttle.
      await page.click("#leave");
    },
    read: (page) => [page.get("input").value, page.text(".wlx-range-value")],
    showing: (value, options) => [`${clamp(value, options)}`, `${value}`],
  },
  InputDate: {
    ...bounded,
    start: [{ Min: day(0), Max: day(12) }, day(5)],
    options: bounds.map(({ Min, Max }) => ({ Min: day(Min), Max: day(Max) })),
    value: number.map(day),
  },
  InputText: {
    ...bounded,
    start: [{ MaxLength: 12 }, "a"],
    options: number.map((length) => ({ MaxLength: length + 1 })),
    value: fc.string({ unit: fc.constantFrom(..."ab <"), maxLength: 4 }),
    nearest: (text) => text,
    edit: (page, text, { MaxLength }) => page.fill("input", text.slice(0, MaxLength)),
    // Text that a lower MaxLength overtook stays, and says so.
    isExcused: (page) => page.document.querySelector("[role=alert]") !== null,
  },
  Toggle: {
    start: [{ Disabled: false }, false],
    options: fc.record({ Disabled: fc.boolean() }),
    value: fc.boolean(),
    nearest: (on) => on,
    edit: (page) => page.get("input").disabled || page.click("input"),
    read: (page) => page.get("input").checked,
    showing: (on) => on,
  },
  InputSelect: {
    ...choice,
    edit: (page, value, { Choices }) => Choices.includes(value) && page.fill("select", value),
    read: (page) => page.get("select").value,
  },
  InputRadio: {
    ...choice,
    edit: (page, value, { Choices }) => Choices.includes(value) && page.click(`input[value=${value}]`),
    read: (page) => `${all(page, "input").flatMap(({ checked, value }) => (checked ? value : []))}`,
  },
  "InputSelect Multiple": {
    ...choice,
    start: [{ Choices: ["a", "b"] }, ["a"]],
    value: letters,
    nearest: (values, { Choices }) => values.filter((value) => Choices.length === 0 || Choices.includes(value)),
    edit(page, values) {
      for (const option of all(page, "option")) option.selected = values.includes(option.value);
      page.get("select").dispatchEvent(new page.window.Event("input", { bubbles: true }));
    },
    read: (page) => all(page, "option").flatMap(({ selected, value }) => (selected ? value : [])),
    showing: (values, { Choices }) => Choices.filter((value) => values.includes(value)),
  },
};

/** Ways to place an input. `Each` has a signal for each option, and `options` is one signal of them all. */
const PLACES = {
  "by itself": (tag) => `<${tag} {...Each} Value={value}/>`,
  "as a tag that is rendered again": (tag) => `<${tag} {...options.value} Value={value}/>`,
  "in a group": (_, name, extra) => `<InputGroup Value={value} Inputs={{ x: ${name}({ ...Each, ${extra} }) }}/>`,
  "in a table": (_, name, extra) => `<InputTable Value={value} Columns={{ x: ${name}({ ...Each, ${extra} }) }}/>`,
};

/** How a whole holds the input's value, and gives it back. */
const SHAPES = { "in a group": [(x) => ({ x }), ({ x }) => x], "in a table": [(x) => [{ x }], ([{ x }]) => x] };

const cases = Object.keys(KINDS).flatMap((kind) => Object.keys(PLACES).map((place) => [kind, place]));

test.each(cases)("%s, %s, shows what the server holds", async (title, place) => {
  const kind = KINDS[title];
  const [firstOptions, firstValue] = kind.start;
  const options = signal(firstOptions);
  const [wrap, unwrap] = SHAPES[place] ?? [(x) => x, (x) => x];
  const value = signal(wrap(firstValue));
  const held = () => unwrap(value.value);
  function write(x) {
    value.value = wrap(x);
  }
  const Each = Object.fromEntries(Object.keys(firstOptions).map((name) => [name, computed(() => options.value[name])]));
  const [name, flag] = title.split(" ");
  const source = PLACES[place](
    `${title} ${kind.extra ?? ""}`,
    name,
    flag ? `${flag}: true` : kind.extra ? "Step: 1" : "",
  );
  const { page } = await mountInputs(`${source}<button id="leave" on:click={() => {}}/>`, {
    options,
    value,
    Each,
  });

  const step = fc.oneof(
    fc.record({ edit: kind.value }),
    fc.record({ write: kind.value }),
    fc.record({ options: kind.options }),
  );
  // The steps of one burst are under way together.
  const bursts = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { maxLength: 6 });
  const isWithin = (value) => `${kind.nearest(value, options.value)}` === `${value}`;

  const property = fc.asyncProperty(bursts, async (bursts) => {
    options.value = firstOptions;
    write(firstValue);
    await page.settle();
    for (const burst of bursts) {
      const [before, wasWithin, shownOptions] = [held(), isWithin(held()), options.value];
      const edits = burst.map((step) => {
        if ("edit" in step) return kind.edit(page, step.edit, shownOptions);
        if ("write" in step) write(step.write);
        else options.value = step.options;
        return undefined;
      });
      await Promise.all(edits);
      await page.click("#leave");
      if (!kind.isExcused?.(page)) expect(kind.read(page)).toEqual(kind.showing(held(), options.value));
      if (burst.length === 1 && "write" in burst[0]) expect(held()).toEqual(burst[0].write);
      if (!wasWithin || burst.some((step) => "write" in step)) continue;
      expect(isWithin(held())).toBe(true);
      if (burst.every((step) => "options" in step)) expect(held()).toEqual(kind.nearest(before, options.value));
    }
  });
  await fc.assert(property, { seed: Number(process.env.WLX_SEED ?? 12), numRuns: Number(process.env.WLX_RUNS ?? 25) });
});
