import { expect, test } from "vitest";
import { signal } from "wlx";
import { browserTest } from "../../support/browser.ts";
import { open, renderStatic } from "../layout/support.ts";

const textOf = async (source) =>
  (await renderStatic(source))
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();

test.each([
  ['<Metric Label="A" Value={1234567.891} Unit="ms" Delta={12}/>', "A 1,234,567.89 ms +12"],
  ['<Metric Label="A" Value={0.00012345} Delta={-0.5} Description="today"/>', "A 0.000123 -0.5 today"],
  ['<Metric Label="A" Value={-0}/>', "A 0"],
  ['<Metric Label="A" Value={10n ** 20n + 1n}/>', "A 100,000,000,000,000,000,001"],
  ['<Metric Label="A" Value={NaN}/>', "A –"],
  ['<Metric Label="A" Value={null}/>', "A –"],
  ['<Metric Label="A" Value={0.5} Delta={0.1} Format={(n) => n * 100 + "%"}/>', "A 50% +10%"],
  ['<Metric Label="A" Value={1.6e-19} Delta={-2.5e30}/>', "A 1.6e-19 -2.5e30"],
  ['<Metric Label="A" Value="2031" Delta={5n}/>', "A 2031 +5"],
  ['<Metric Label="A" Value="10.5" Delta="-1" Format={(n) => n.toFixed(2)}/>', "A 10.50 -1.00"],
  ['<Progress Value="3" Max={4n}/>', "75%"],
  ["<Progress Value={0.29}/>", "29%"],
  ["<Progress Value={9999} Max={10000}/>", "99%"],
  ["<Progress Value={7} Max={5}/>", "100%"],
  ["<Progress Value={-1}/>", "0%"],
  ["<Progress Value={0} Max={0}/>", "0%"],
  ['<Progress Label="Wait" Value={NaN}/>', "Wait"],
  ["<TextView Value={0.1 + 0.2}/>", "0.3"],
  ["<TextView Value={1234.56789012}/>", "1234.56789012"],
  ["<TextView Value={false}/>", "false"],
  ["<TextView Value={{ a: [1, 2] }}/>", "{ a: [ 1, 2 ] }"],
  ["<TextView Value={Object.create(null)}/>", "[Object: null prototype] {}"],
  ["<TextView Value={new Date(86_400_000)}/>", "1970-01-02"],
  ["<TextView Value={new Date(61_000)}/>", "1970-01-01 00:01:01"],
  ["<TextView Value={<b>bold</b>}/>", "bold"],
])("%s shows %s", async (source, text) => {
  expect(await textOf(source)).toBe(text);
});

test.each([
  ['<Metric Label="A" Value={{}}/>', "<Metric>: Value must be a number or a string"],
  ['<Metric Label="A" Value={1} Delta="more"/>', "<Metric>: Delta must be a number"],
  ['<Metric Label="A" Value={1} Better="left"/>', "<Metric>: Better must be one of"],
  ['<Metric Label="A" Value={1} Format="%d"/>', "<Metric>: Format must be a function"],
  ['<Progress Value="half"/>', "<Progress>: Value must be a number"],
  ["<Progress Max={-1}/>", "<Progress>: Max must be"],
  ["<TextView Value={1} Log={5}/>", "<TextView>: Log must be true or false"],
  ["<TextView Text={1}/>", "<TextView> has no option Text"],
])("%s is an error that names the option", async (source, message) => {
  await expect(renderStatic(source)).rejects.toThrow(message);
});

browserTest("a metric and a progress bar follow their signals", async () => {
  const [value, delta, better] = [signal(undefined), signal(null), signal("up")];
  const { tab, faults } = await open(
    `<Metric Label="Load" Value={value} Delta={delta} Better={better}/><Progress Label="Work" Value={value} Max={200}/>`,
    { value, delta, better },
  );
  const position = () => tab.getByRole("progressbar", { name: "Work" }).evaluate((bar) => bar.position);
  expect([await position(), await tab.isVisible(".wlx-delta")]).toEqual([-1, false]);
  value.value = 50;
  delta.value = -3;
  await expect.poll(() => tab.getAttribute(".wlx-delta", "data-tone")).toBe("bad");
  expect([await position(), await tab.innerText("dl")]).toEqual([0.25, "Load\n50\n-3"]);
  better.value = "down";
  await expect.poll(() => tab.getAttribute(".wlx-delta", "data-tone")).toBe("good");
  expect(faults()).toEqual([]);
});

browserTest("a log shows text as it is, and keeps to its end", async () => {
  const log = signal("<b>one</b>\n  two");
  const { tab, faults } = await open(`<TextView Label="Log" Value={log} Log/>`, { log });
  expect(await tab.innerText("samp")).toBe(log.value);
  log.value += "\nmore".repeat(100);
  await expect.poll(() => tab.innerText("samp")).toBe(log.value);
  const [text, box] = [await tab.locator("samp").boundingBox(), await tab.locator(".wlx-text-box").boundingBox()];
  expect(text.height).toBeGreaterThan(box.height);
  expect(box.y + box.height - text.y - text.height).toBe(8);
  expect(faults()).toEqual([]);
});
