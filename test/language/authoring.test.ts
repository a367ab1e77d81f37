import { expect, test } from "vitest";
import {
  childValue,
  decodeFront,
  EventObject,
  encodeFront,
  FrontExpression,
  front,
  render,
  Tag,
  withClient,
} from "wlx";
import { mount } from "wlx/testing";
import { compilePage } from "../support/server.ts";

test("a context reaches any depth, the nearest one wins, and a region that renders again still has it", async () => {
  const page = await mount(
    await compilePage(`import { createContext } from "wlx";
      const unit = createContext(), n = signal(1);
      const Amount = ({ N }) => <i>{N}{unit.get() ?? "?"}</i>;
      <p>{unit.provide("kg", <><Amount N={n.value}/>{unit.provide("g", <Amount N={0}/>)}</>)}<Amount N={0}/></p>
      <button on:click={() => n.value++}>More</button>`),
  );
  expect(page.text("p")).toBe("1kg0g0?");
  await page.click("button");
  expect(page.text("p")).toBe("2kg0g0?");
  await page.unmount();
});

test("Tag writes the element that it is told to, and refuses a name that would make text into code", async () => {
  expect(await render(Tag, { Name: "h2", class: ["a", "b"] }, ["<x>"])).toBe('<h2 class="a b">&lt;x&gt;</h2>');
  expect(await render(Tag, { Name: "hr" })).toBe("<hr>");
  for (const Name of ["SCRIPT", "style", "p onclick=x", "", undefined]) {
    expect(() => Tag({ Name })).toThrow("the name of an element that holds markup");
  }
});

test("childValue gives a hole's value, and other children as they are", async () => {
  const Page = await compilePage(`import { childValue } from "wlx";
    const Sum = (_, children) => children.map(childValue).reduce((a, b) => a + b);
    <Sum>{1 + 1} {3}</Sum>`);
  expect(await render(Page)).toBe("5");
  expect(childValue("text")).toBe("text");
});

test("a static render has no client", async () => {
  expect(await render(withClient((client) => typeof client))).toBe("undefined");
});

test("instanceof tells events and expressions from their likenesses", () => {
  expect([EventObject(), { id: "a" }].map((value) => value instanceof EventObject)).toEqual([true, false]);
  expect([front.A(), { name: "A", args: [] }].map((value) => value instanceof FrontExpression)).toEqual([true, false]);
});

test("an encoded expression comes back, and text that names another function does not", () => {
  const text = encodeFront({ expression: front.Offered(1, new Date(0)) });
  expect(decodeFront(text).expression).toEqual(front.Offered(1, new Date(0)));
  const other = btoa(atob(text).replace("Offered", "Other"));
  expect(decodeFront(other)).toBeUndefined();
  expect(decodeFront(other, ["Other"]).expression.name).toBe("Other");
});
