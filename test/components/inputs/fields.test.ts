import { expect } from "vitest";
import { signal } from "wlx";
import { browserTest, openTab } from "../../support/browser.ts";
import { startProxy } from "../../support/proxy.ts";
import { caughtUp, force, openInputs, serveInputs } from "./support.ts";

browserTest("a button fires true or its Value, by mouse and keyboard, and runs on:click", async () => {
  const { tab, heard } = await openInputs(
    `const Save = InputButton({ Label: "Save" });
     EventHandler(Save, hear);
     EventHandler("row", { Delete: hear });
     <WLJS><Save/></WLJS>
     <InputButton Event="row" Topic="Delete" Value={{ id: 7 }} on:click={() => hear("clicked")}>Delete</InputButton>`,
  );
  await tab.getByRole("button", { name: "Save" }).dblclick();
  await tab.getByRole("button", { name: "Delete" }).press("Enter");
  await expect.poll(() => heard).toEqual([true, true, { id: 7 }, "clicked"]);
});

browserTest("text, slider and switch are bound both ways, and fire for the user's changes alone", async () => {
  const [name, gain, on] = [signal("Ada"), signal(0.2), signal(false)];
  const { tab, heard, errors } = await openInputs(
    `EventHandler("changed", hear);
     <InputText Label="Name" Value={name} Event="changed"/>
     <InputRange Label="Gain" Min={0} Max={1} Step={0.1} Value={gain} Event="changed"/>
     <Toggle Label="Power" Description="Mains" Value={on} Event="changed"/>`,
    { name, gain, on },
  );
  await tab.getByRole("textbox", { name: "Name" }).fill("</script> 007");
  await tab.getByRole("slider", { name: "Gain" }).press("ArrowRight");
  await tab.getByRole("switch", { name: "Power", exact: true }).press("Space");
  await expect.poll(() => heard).toEqual(["</script> 007", 0.3, true]);
  expect([name.value, gain.value, on.value]).toEqual(heard);

  [name.value, gain.value, on.value] = ["Grace", 1, false];
  await expect.poll(() => tab.getByRole("switch").isChecked()).toBe(false);
  expect(await tab.getByRole("textbox").inputValue()).toBe("Grace");
  expect(await tab.getByRole("slider").inputValue()).toBe("1");
  expect(await tab.textContent(".wlx-range-value")).toBe("1.0");
  expect(heard).toHaveLength(3);
  expect([...errors, ...tab.problems]).toEqual([]);
});

browserTest("typing a number is not fought on its way, and the app hears only allowed numbers", async () => {
  const seats = signal(20);
  const { tab, heard } = await openInputs(
    `EventHandler("seats", hear);
     <InputNumber Label="Seats" Min={10} Max={99} Step={0.5} Value={seats} Event="seats"/>`,
    { seats },
  );
  const field = tab.getByRole("spinbutton", { name: "Seats" });
  await field.fill("1");
  await caughtUp(tab);
  expect([await field.inputValue(), seats.value]).toEqual(["1", 20]);
  await field.press("5");
  await expect.poll(() => heard).toEqual([15]);

  for (const [typed, key, mended] of [
    ["500", "Tab", 99],
    ["12.3", "Enter", 12.5],
    ["", "Tab", 12.5],
    ["3", "Tab", 10],
  ]) {
    await field.fill(typed);
    await field.press(key);
    await expect.poll(() => field.inputValue()).toBe(`${mended}`);
    expect(seats.value).toBe(mended);
  }
  expect(heard).toEqual([15, 99, 12.5, 10]);

  await field.fill("2");
  await caughtUp(tab);
  seats.value = 40;
  await expect.poll(() => field.inputValue()).toBe("40");
});

browserTest("text and numbers typed under latency arrive exact", async () => {
  const [text, amount] = [signal(""), signal(null)];
  const { port } = await serveInputs(
    `<InputText Label="Text" Rows={3} Value={text}/><InputNumber Label="Amount" Max={-10} Value={amount}/>`,
    { text, amount },
  );
  const tab = await openTab((await startProxy(port, { latency: 300 })).url);
  await tab.getByLabel("Text").pressSequentially("two\nlines 007", { delay: 40 });
  await tab.getByLabel("Amount").pressSequentially("-12.050", { delay: 120 });
  await caughtUp(tab);
  expect([text.value, amount.value]).toEqual(["two\nlines 007", -12.05]);
  expect(await tab.getByLabel("Amount").inputValue()).toBe("-12.050");
  await tab.getByLabel("Amount").fill("");
  await expect.poll(() => amount.value).toBe(null);
});

browserTest("a pair of topics tells edits from Enter, and a paused text is sent first", async () => {
  const text = signal("");
  const { tab, heard } = await openInputs(
    `EventHandler("chat", { Typing: (typed) => hear("typing " + typed), Send: (typed) => { hear(typed); text.value = "" } });
     <InputText Label="Message" Value={text} Debounce={60000} Event="chat" Topic={["Typing", "Send"]}/>`,
    { text },
  );
  await tab.getByRole("textbox").pressSequentially("hi\n");
  await expect.poll(() => heard).toEqual(["typing hi", "hi"]);
  await expect.poll(() => tab.getByRole("textbox").inputValue()).toBe("");
});

browserTest("a slider reaches both ends with an irrational step, and follows its bounds", async () => {
  const [angle, level, max] = [signal(0), signal(8), signal(10)];
  const { tab } = await openInputs(
    `<InputRange Label="Angle" Max={2 * Math.PI} Step={Math.PI / 8} Value={angle}/>
     <InputRange Label="Level" Max={max} Value={level} Format={(level) => level + " dB"}/>`,
    { angle, level, max },
  );
  await tab.getByLabel("Angle").press("ArrowRight");
  await expect.poll(() => angle.value).toBeCloseTo(Math.PI / 8, 12);
  await tab.getByLabel("Angle").press("End");
  await expect.poll(() => angle.value).toBeCloseTo(2 * Math.PI, 12);

  const slider = tab.getByLabel("Level");
  for (const [bound, shown] of [
    [5, "5"],
    [20, "5"],
  ]) {
    max.value = bound;
    await expect.poll(() => slider.getAttribute("max")).toBe(`${bound}`);
    expect(await slider.inputValue()).toBe(shown);
  }
  expect(await slider.getAttribute("aria-valuetext")).toBe("5 dB");
});

browserTest("a slider with no Step reaches both ends, wherever they lie", async () => {
  const cut = signal(4.219);
  const { tab } = await openInputs(`<InputRange Label="Cut" Min={0.137} Max={4.219} Value={cut}/>`, { cut });
  for (const [key, value] of [
    ["Home", 0.137],
    ["ArrowRight", 0.147],
    ["End", 4.219],
    ["ArrowLeft", 4.207],
  ]) {
    await tab.getByRole("slider").press(key);
    await expect.poll(() => cut.value).toBe(value);
    await expect.poll(() => tab.textContent(".wlx-range-value")).toBe(`${value}`);
    await expect.poll(() => tab.getByRole("slider").inputValue()).toBe(`${value}`);
  }
});

browserTest("a date is fired once its year is whole, and is kept within bounds", async () => {
  const { tab, heard } = await openInputs(
    `EventHandler("changed", hear);
     <InputDate Label="Day" Max="2031-01-01" Event="changed"/>
     <InputDate Label="Hour" Type="time" Value="09:00" Event="changed"/>
     <InputColor Label="Ink" Event="changed"/>`,
  );
  await tab.getByLabel("Day").pressSequentially("06212030");
  await expect.poll(() => heard).toEqual(["2030-06-21"]);
  await tab.getByLabel("Day").fill("2040-01-01");
  await tab.getByLabel("Hour").fill("17:45");
  await tab.getByLabel("Hour").fill("");
  await tab.getByLabel("Ink").fill("#ff8800");
  await expect.poll(() => heard).toEqual(["2030-06-21", "2031-01-01", "17:45", "#ff8800"]);
  await expect.poll(() => tab.getByLabel("Hour").inputValue()).toBe("17:45");
});

browserTest("values outside an input's bounds, choices or length are not taken", async () => {
  const { tab, heard, errors } = await openInputs(
    `EventHandler("changed", hear);
     <InputRange Label="Range" Max={10} Value={3} Event="changed"/>
     <InputSelect Label="Select" Choices={["a", "b"]} Event="changed"/>
     <InputText Label="Text" MaxLength={3} Event="changed"/>
     <InputDate Label="Date" Min="2030-01-01" Event="changed"/>`,
  );
  for (const [label, value, kept] of [
    ["Range", "11", "3"],
    ["Range", "2.5", "3"],
    ["Select", "c", "a"],
  ]) {
    await force(tab.getByLabel(label), value);
    await expect.poll(() => tab.getByLabel(label).inputValue()).toBe(kept);
  }
  await force(tab.getByLabel("Date"), "2029-01-01");
  await force(tab.getByLabel("Text"), "long");
  await caughtUp(tab);
  expect(await tab.getByLabel("Text").getAttribute("aria-invalid")).toBe("true");
  expect([...heard, ...errors]).toEqual([]);
});

browserTest("disabled inputs take nothing until they are enabled", async () => {
  const off = signal(true);
  const { tab, heard } = await openInputs(
    `EventHandler("changed", hear);
     const common = { Event: "changed", Disabled: off };
     <InputButton {...common} on:click.stop={() => hear("own")}/><InputText {...common}/><InputCheckbox {...common}/>
     <InputRadio Choices={[1, 2]} {...common}/>`,
    { off },
  );
  async function useAll(text) {
    await tab.getByRole("button").evaluate((button) => Object.assign(button, { disabled: false }).click());
    await force(tab.getByRole("textbox"), text);
    await force(tab.getByRole("checkbox"), true);
    await force(tab.getByRole("radio").last(), true);
    await caughtUp(tab);
  }
  await useAll("early");
  expect(heard).toEqual([]);
  expect(await tab.getByRole("textbox").inputValue()).toBe("");
  off.value = false;
  await caughtUp(tab);
  await useAll("now");
  expect(new Set(heard)).toEqual(new Set([true, "own", "now", 2]));
});
