import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ImportComponent, render, signal } from "wlx";
import { z } from "zod";
import { folderWith } from "../../support/server.ts";
import { mountInputs } from "./support.ts";

const components = await import("wlx/components");
const { checkOption, defineInput, Field } = components;
const [, FIRST_EXAMPLE] = /```wlx\n(.*?)```/s.exec(readFileSync("docs/widgets.md", "utf8"));

/** The input that docs/widgets.md opens with. */
function importRating() {
  return ImportComponent(join(folderWith({ "Rating.wlx": `${FIRST_EXAMPLE}\nexport default Rating;` }), "Rating.wlx"));
}

const textsOf = (page, element, attribute) =>
  element
    .getAttribute(attribute)
    .split(" ")
    .map((id) => page.text(page.document.getElementById(id)));

test("the manual's input has a label, notes, a disabled state and a bound value", async () => {
  const [Rating, taste, error, off] = [await importRating(), signal(1), signal(""), signal(false)];
  const { page, heard } = await mountInputs(
    `EventHandler("rated", hear);
     <Rating Label="Taste" Description="Be kind" Error={error} Disabled={off} Value={taste} Max={3} Event="rated"/>`,
    { Rating, taste, error, off },
  );
  await page.click({ label: "3 of 3" });
  expect([taste.value, heard, page.text("fieldset")]).toEqual([3, [3], "★★★"]);
  [taste.value, error.value, off.value] = [2, "Too low", true];
  await page.settle();
  const group = page.get("fieldset");
  expect([page.text(group), group.getAttribute("aria-invalid"), page.text("[role=alert]")]).toEqual([
    "★★☆",
    "true",
    "Too low",
  ]);
  expect([textsOf(page, group, "aria-labelledby"), textsOf(page, group, "aria-describedby")]).toEqual([
    ["Taste"],
    ["Too low", "Be kind"],
  ]);
  expect(group.hasAttribute("disabled")).toBe(true);
  group.removeAttribute("disabled");
  await page.click({ label: "1 of 3" });
  expect([taste.value, heard]).toEqual([2, [3]]);
});

test("the manual's input keeps a value for each page", async () => {
  const Shared = (await importRating())({});
  const [first, second] = [await mountInputs("<Shared/>", { Shared }), await mountInputs("<Shared/>", { Shared })];
  await first.page.click({ label: "2 of 5" });
  await second.page.settle();
  expect([first, second].map(({ page }) => page.text("fieldset"))).toEqual(["★★☆☆☆", "☆☆☆☆☆"]);
});

test.each([
  ['<InputGroup Event="all" Inputs={{ taste: Rating({}) }}/>', { taste: 4 }],
  ['<InputTable Event="all" Value={[{ taste: 1 }]} Columns={{ taste: Rating({}) }}/>', [{ taste: 4 }]],
  ['<Manipulate Event="all" Parameters={{ taste: Rating({}) }}>{({ taste }) => taste}</Manipulate>', { taste: 4 }],
])("the manual's input has a place in %s", async (markup, whole) => {
  const { page, heard } = await mountInputs(`EventHandler("all", hear);\n${markup}`, { Rating: await importRating() });
  await page.click({ label: "4 of 5" });
  expect([heard, page.text(".wlx-field > fieldset:not(.wlx-field)")]).toEqual([[whole], "★★★★☆"]);
});

/** A text field in a form, made with `kind`. */
async function mountCode(kind, settings) {
  const code = signal("A");
  const source = `const Code = defineInput({ Value: code }, { name: "Code", start: "", ...kind, view: (control) =>
      <Field Of={control}><input {...control.attributes} bind:value={control}></Field> });
    <form on:submit={() => hear(code.value)}><Code/><button>Save</button></form>`;
  return { code, ...(await mountInputs(source, { kind, code }, settings)) };
}

const isShort = (text) => text.length < 3;

test.each([
  ["accepts", { accepts: isShort }, "bc"],
  ["an async accepts", { accepts: async (text) => isShort(text) }, "bc"],
  ["a schema", { schema: z.string().max(2).toUpperCase() }, "BC"],
  ["an async schema", { schema: z.string().refine(async (text) => isShort(text)) }, "bc"],
])("a change that %s refuses is undone", async (_, kind, taken) => {
  const { page, code } = await mountCode(kind);
  await page.fill("input", "long");
  expect([code.value, page.get("input").value]).toEqual(["A", "A"]);
  await page.fill("input", "bc");
  expect([code.value, page.get("input").value]).toEqual([taken, taken]);
});

test("a slow check does not overrule a later change, and its failure is reported", async () => {
  const [checks, errors] = [[], []];
  const accepts = () => new Promise((resolve, reject) => checks.push({ resolve, reject }));
  const { page, code } = await mountCode({ accepts }, { onError: (error) => errors.push(error.message) });
  for (const text of ["first", "second", "third"]) await page.fill("input", text);
  checks[2].resolve(true);
  checks[1].resolve(true);
  checks[0].reject(new Error("down"));
  await page.waitFor(() => errors.length > 0);
  expect([code.value, errors]).toEqual(["third", ["down"]]);
});

test("typed text stays while a schema refuses or changes it, and holds its form back", async () => {
  const { page, code, heard } = await mountCode({ typed: true, schema: z.string().trim().min(3, "Too short") });
  await page.type("input", "b");
  await page.press("input", "Enter");
  expect([page.get("input").value, page.text("[role=alert]"), code.value, heard]).toEqual(["Ab", "Too short", "A", []]);
  await page.type("input", "c ");
  expect([page.get("input").value, code.value]).toEqual(["Abc ", "Abc"]);
  await page.type("input", "d ");
  await page.press("input", "Enter");
  await page.waitFor(() => heard.length > 0);
  expect([page.get("input").value, heard]).toEqual(["Abc d", ["Abc d"]]);
});

const NEEDS = {
  InputSelect: { Choices: [1] },
  InputRadio: { Choices: [1] },
  InputAutocomplete: { Suggest: () => [] },
  InputGroup: { Inputs: [] },
  Manipulate: { Parameters: {}, View: () => "" },
};

test.each(Object.keys(components).filter((name) => /^(Input[A-Z]|Toggle|Manipulate|EditorView)/.test(name)))(
  "%s shows its Error, and ties it to its control",
  async (name) => {
    const html = await render(components[name], { ...NEEDS[name], Label: "Name", Error: "<Taken>" });
    const [, id] = /<small class="wlx-error" id="([^"]+)" role="alert">&lt;Taken(>|&gt;)</.exec(html);
    expect(html).toContain(`aria-describedby="${id}" aria-invalid="true"`);
  },
);

const KIND = { name: "Dial", start: 0, view: () => "" };

test.each([
  [() => defineInput({}, { ...KIND, name: undefined }), "defineInput(): name must be a string"],
  [() => defineInput({}, { ...KIND, start: undefined }), "start must be a value"],
  [() => defineInput({}, { ...KIND, view: undefined }), "view must be a function"],
  [() => defineInput({}, { ...KIND, schema: {} }), "schema must be a Standard Schema"],
  [() => defineInput({}, { ...KIND, start: null }), "accepts must be a function, where start is null"],
  [() => defineInput({ Value: "5" }, KIND), "<Dial>: Value must be a number. It received '5'."],
  [() => defineInput({ Error: 5 }, KIND), "<Dial>: Error must be text or markup"],
  [() => defineInput({ Lable: "" }, KIND), "<Dial> has no option Lable"],
  [() => Field({ Of: {} }), "<Field>: Of must be the control"],
  [() => checkOption("Dial", "Max", signal(1.5), ["a whole number", Number.isInteger]), "Max must be a whole number"],
  [() => checkOption("Dial", "Max", 1, Number.isInteger), "its rule must be words and a test"],
])("a mistake is named: %#", (make, message) => {
  expect(make).toThrow(message);
});
