import { expect, test } from "vitest";
import { batch, signal } from "wlx";
import { InputSelect } from "wlx/components";
import { mountInputs } from "./support.ts";

const DEPOTS = [
  { id: 1, name: "Depot" },
  { id: 2, name: "Depot" },
];

/** An input whose option `option` is a signal, or else is read from one, which makes a new input each time. */
async function mountOne(tag, option, from, start, way = "option") {
  const [limit, value] = [signal(from), signal(start)];
  const source = `EventHandler("moved", hear);\n<${tag} ${option}={${way}} Value={value} Event="moved"/>`;
  return { limit, value, ...(await mountInputs(source, { option: limit, value })) };
}

for (const way of ["option", "option.value"]) {
  test.each([
    ["InputRange", "Max", 10, 4, 9, 4],
    ["InputRange Disabled", "Min", 0, 20, 9, 20],
    ["InputRange", "Step", 1, 5, 9, 10],
    ["InputNumber", "Max", 10, 4, 9, 4],
    ["InputDate", "Min", "2030-01-01", "2031-01-01", "2030-05-05", "2031-01-01"],
    ["InputSelect", "Choices", ["fig", "plum"], ["leek", "kale"], "fig", "leek"],
    ["InputSelect", "Choices", [], ["leek", "kale"], null, "leek"],
    ["InputSelect", "Choices", [{ name: "a", n: 1 }], [{ name: "a", n: 2 }], { name: "a", n: 1 }, { name: "a", n: 2 }],
    ['InputSelect Placeholder="-"', "Choices", ["fig"], ["leek"], "fig", null],
    ["InputSelect Multiple", "Choices", [1, 2, 3], [3, 4], [1, 3], [3]],
    ["InputRadio", "Choices", [1, 2], [3, 4], 2, 3],
  ])(`<%s %s={${way}}> going from %j to %j moves %j to %j, and fires`, async (tag, option, from, to, start, end) => {
    const { page, heard, limit, value } = await mountOne(tag, option, from, start, way);
    limit.value = to;
    await page.settle();
    expect([value.value, heard]).toEqual([end, [end]]);
  });

  test(`with Choices={${way}}, what the app writes stands, and no choices change nothing`, async () => {
    const { page, heard, limit, value } = await mountOne("InputRadio", "Choices", ["a", "b"], "b", way);
    const steps = [
      [() => (limit.value = []), "b"],
      [() => (limit.value = ["b", "c"]), "b"],
      [() => (value.value = "retired"), "retired"],
      [() => (limit.value = ["b", "c"]), "retired"],
      [() => ([limit.value, value.value] = [["x", "y"], "y"]), "y"],
      [() => batch(() => ([value.value, limit.value] = ["old", ["p"]])), "old"],
      [() => ([value.value, limit.value] = [null, ["next", "question"]]), null],
    ];
    for (const [step, held] of steps) {
      step();
      await page.settle();
      expect(value.value).toBe(held);
    }
    expect(heard).toEqual([]);
  });
}

test.each([
  ["InputDate", "Type", "datetime-local", "date", "2030-05-05T10:00", "2030-05-05"],
  ["InputSelect Choices={[1, 2]}", "Multiple", true, false, [2], 2],
  ["InputSelect Choices={[1, 2]}", "Multiple", false, true, 2, [2]],
])("<%s> gives its value the shape that a new %s asks for", async (tag, option, from, to, start, end) => {
  const { page, limit, value } = await mountOne(tag, option, from, start);
  limit.value = to;
  await page.settle();
  expect(value.value).toEqual(end);
});

test("Min may pass Max on the way to new bounds", async () => {
  const [min, max, value] = [signal(0), signal(10), signal(5)];
  const { page } = await mountInputs("<InputRange Min={min} Max={max} Value={value}/>", { min, max, value });
  [min.value, max.value] = [50, 60];
  await page.settle();
  expect([value.value, page.get("input").value, page.text(".wlx-range-value")]).toEqual([50, "50", "50"]);
});

test("a pick moves the inputs that depend on it before the browser's next message is handled", async () => {
  const { page, heard } = await mountInputs(
    `const [a, b, c] = [signal("x"), signal("x1"), signal("x11")];
     const under = (parent) => computed(() => [parent.value + 1, parent.value + 2]);
     <InputSelect Choices={["x", "y"]} Value={a} on:change={() => hear(c.value)}/>
     <InputSelect Choices={under(b)} Value={c}/><InputSelect Choices={under(a)} Value={b}/>`,
  );
  await page.fill("select", "y");
  expect(heard).toEqual(["y11"]);
});

test("two inputs with other bounds on one signal leave it alone when they are rendered again", async () => {
  const [value, turn] = [signal(50), signal(0)];
  const { page } = await mountInputs(
    `<InputNumber Max={100} Value={value} title={turn.value}/><InputRange Max={10} Value={value} title={turn.value}/>`,
    { value, turn },
  );
  turn.value++;
  await page.settle();
  expect(value.value).toBe(50);
});

test("an input that was hidden while its options changed moves when it shows again", async () => {
  const [max, value, shown] = [signal(10), signal(9), signal(true)];
  const { page } = await mountInputs("<p>{shown.value && <InputRange Max={max} Value={value}/>}</p>", {
    max,
    value,
    shown,
  });
  for (const step of [() => (shown.value = false), () => (max.value = 4), () => (shown.value = true)]) {
    step();
    await page.settle();
  }
  expect(value.value).toBe(4);
});

test("an input made outside any page starts each page within its present choices", async () => {
  const choices = signal([]);
  const Pick = InputSelect({ Choices: choices });
  choices.value = ["a", "b"];
  const first = await mountInputs("<Pick/>", { Pick });
  expect(first.page.get("select").value).toBe("a");
  choices.value = ["c"];
  const second = await mountInputs("<Pick/>", { Pick });
  await first.page.settle();
  expect([first, second].map(({ page }) => page.get("select").value)).toEqual(["c", "c"]);
});

test("members of a group and cells of a table move within the whole, and not when a neighbour changes", async () => {
  const [max, form, rows] = [signal(10), signal({ n: 50, on: false }), signal([{ n: 9 }, { n: 1 }, { n: null }])];
  const { page } = await mountInputs(
    `<InputGroup Value={form} Inputs={{ n: InputNumber({ Max: max }), on: Toggle({ Label: "On" }) }}/>
     <InputTable Value={rows} Columns={{ n: InputNumber({ Max: max }) }}/>`,
    { max, form, rows },
  );
  await page.click({ label: "On" });
  expect(form.value).toEqual({ n: 50, on: true });
  max.value = 4;
  await page.settle();
  expect([form.value, rows.value]).toEqual([{ n: 4, on: true }, [{ n: 4 }, { n: 1 }, { n: null }]]);
});

test.each([
  ["their id", "", DEPOTS],
  ["a Key", "Key={(depot) => depot.code}", DEPOTS.map(({ id, name }) => ({ id: 7, code: id, name }))],
  ["a Key's name", 'Key="code"', DEPOTS.map(({ id, name }) => ({ code: id, name }))],
])("choices that are fetched again are known by %s", async (_, key, depots) => {
  const { page, heard, limit, value } = await mountOne(`InputSelect ${key}`, "Choices", depots, depots[1]);
  const chosen = page.get("select").value;
  limit.value = depots.toReversed().map((depot) => ({ ...depot, seen: 1 }));
  await page.settle();
  expect([value.value, page.get("select").value]).toEqual([depots[1], chosen]);
  await page.fill("select", page.get("option + option").value);
  expect(heard).toEqual([{ ...depots[0], seen: 1 }]);
});

test("Manipulate keeps the values of the parameters that remain, and never shows one outside its options", async () => {
  const parameters = signal({ gain: [0, 100], step: [0, 10], wave: ["sin", "cos"], gone: true });
  const { page, heard } = await mountInputs(
    "<Manipulate Parameters={parameters}>{(values) => void hear(values)}</Manipulate>",
    { parameters },
  );
  await page.fill({ label: "gain" }, "100");
  await page.click({ label: "cos" });
  heard.length = 0;
  parameters.value = { gain: [0, 100], step: [0, 4], wave: ["sin", "cos", "saw", "flat"] };
  await page.settle();
  expect(heard).toEqual([{ gain: 100, step: 4, wave: "cos" }]);
  expect(["gain", "step", "wave"].map((label) => page.get({ label }).value)).toEqual(["100", "4", "cos"]);
});

test("handlers that answer each move with new options are stopped", async () => {
  const errors = [];
  const { page } = await mountInputs(
    `const [a, b] = [signal(1000), signal(1000)];
     EventHandler("moved", { A: () => b.value--, B: () => a.value-- });
     <InputRange Max={a} Value={1000} Event="moved" Topic="A"/><InputRange Max={b} Value={1000} Event="moved" Topic="B"/>
     <button on:click={() => a.value--}/>`,
    {},
    { onError: (error) => errors.push(error.message) },
  );
  await page.click("button");
  expect(errors).toEqual(["An input's options change each time that it moves its value."]);
});
