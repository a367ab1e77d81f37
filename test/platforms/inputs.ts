import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { signal } from "wlx";
import { folderWith } from "../support/server.ts";
import { held, shown } from "./support.ts";

export function inputs({ show }) {
  test("text, numbers, dates and suggestions are typed, and follow the app", async () => {
    const [text, number, day, fruit] = [signal(""), signal(20), signal("2030-05-10"), signal("")];
    const { tab } = await show(
      `<InputText id="text" Label="Text" Value={text} MaxLength={5}/>
       <InputNumber id="number" Label="Number" Value={number} Min={10} Max={99}/>
       <InputAutocomplete id="fruit" Label="Fruit" Value={fruit} Suggest={(typed) => ["fig", "pear", "plum"].filter((one) => one.startsWith(typed))}/>
       <InputDate id="day" Label="Day" Value={day}/>`,
      { text, number, day, fruit },
    );
    await tab.fill("#text input", "Hi <b> there");
    await held(text).toBe("Hi <b");

    await tab.fill("#number input", "15.5");
    await held(number).toBe(15.5);
    await tab.fill("#number input", "150");
    await tab.press("Enter");
    await held(number).toBe(99);
    await shown(tab, "#number input", "value").toBe("99");

    await tab.fill("#fruit input", "p");
    await expect.poll(() => tab.all("#fruit [role=option]")).toEqual(["pear", "plum"]);
    await tab.click("#fruit [role=option]:last-child");
    await held(fruit).toBe("plum");

    // Which part of the date comes first depends on the locale.
    await tab.press("Tab", "ArrowUp");
    await held(day).toMatch(/^(2030-06-10|2030-05-11|2031-05-10)$/);
    expect(await tab.get("#day input", "value")).toBe(day.value);

    [text.value, number.value, fruit.value, day.value] = ["app", 42, "fig", "2001-02-03"];
    await expect.poll(() => tab.all("input", "value")).toEqual(["app", "42", "fig", "2001-02-03"]);
  });

  test("buttons, ticks and choices follow the pointer and the keys", async () => {
    const [clicks, ticked, on, size, town] = [signal(0), signal(false), signal(true), signal("S"), signal("Oslo")];
    const { tab } = await show(
      `<InputButton id="button" on:click={() => clicks.value++}/>
       <InputCheckbox id="tick" Label="Tick" Value={ticked}/><Toggle id="on" Label="On" Value={on}/>
       <InputRadio id="size" Label="Size" Choices={["S", "M", "L"]} Appearance="buttons" Value={size}/>
       <InputSelect id="town" Label="Town" Choices={["Oslo", "Rome", "Lima"]} Value={town}/>`,
      { clicks, ticked, on, size, town },
    );
    await tab.click("#button");
    await tab.press("Space", "Enter");
    await held(clicks).toBe(3);
    await tab.click("#tick input");
    await tab.press("Tab", "Space");
    await expect.poll(() => [ticked.value, on.value]).toEqual([true, false]);
    await tab.click("#size label:last-of-type");
    await held(size).toBe("L");
    await tab.press("ArrowLeft");
    await held(size).toBe("M");
    await tab.press("Tab", "r");
    await held(town).toBe("Rome");

    [ticked.value, on.value, size.value, town.value] = [false, true, "S", "Lima"];
    await expect.poll(() => tab.all("input", "checked")).toEqual([false, true, true, false, false]);
    expect(await tab.get("option:checked")).toBe("Lima");
  });

  test("each click on a multiple select changes one choice, even if the pointer slips", async () => {
    const picked = signal([]);
    const { tab } = await show(`<InputSelect Label="Pick" Multiple Choices={["a", "b", "c"]} Value={picked}/>`, {
      picked,
    });
    for (const [place, drift, expected] of [
      [1, 0, ["a"]],
      [3, 1, ["a", "c"]],
      [2, 1, ["a", "b", "c"]],
      [1, 1, ["b", "c"]],
    ]) {
      await tab.click(`option:nth-of-type(${place})`, { drift });
      await held(picked).toEqual(expected);
      await expect.poll(() => tab.all("option:checked")).toEqual(expected);
    }
  });

  test("a slider, a joystick and a drawing pad are dragged", async () => {
    const [level, tilt, drawing] = [signal(5), signal([0, 0]), signal(null)];
    const { tab } = await show(
      `<InputRange Label="Level" Min={0} Max={10} Value={level}/>
       <InputJoystick Label="Tilt" Spring={false} Value={tilt}/>
       <InputRaster Label="Draw" ImageSize={100} Value={drawing}/>`,
      { level, tilt, drawing },
    );
    await tab.drag("[type=range]", [0.5, 0.5], [0.6, 0.5], [0.8, 0.5]);
    await held(level).toBe(8);
    await tab.press("Home", "ArrowRight");
    await held(level).toBe(1);

    await tab.drag(".wlx-joystick", [0.5, 0.5], [0.5, 0.3], [0.5, 0.02]);
    await held(tilt).toEqual([expect.closeTo(0, 1), expect.closeTo(1, 1)]);

    await tab.drag(".wlx-raster canvas", [0.2, 0.5], [0.5, 0.5], [0.8, 0.5]);
    const inkAt = (x, y) => drawing.value?.data[4 * (100 * y + x) + 3];
    await expect.poll(() => [inkAt(30, 50), inkAt(70, 50), inkAt(50, 20)]).toEqual([255, 255, 0]);
  });

  // The picker is a window of the system's, which no driver reaches.
  test("a colour shows the app's value, and sends the picker's", async () => {
    const colour = signal("#112233");
    const { tab } = await show(`<InputColor Label="Colour" Value={colour}/>`, { colour });
    colour.value = "#445566";
    await shown(tab, "[type=color]", "value").toBe("#445566");
    await tab.evaluate(() => {
      const input = Object.assign(document.querySelector("[type=color]"), { value: "#abcdef" });
      for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    });
    await held(colour).toBe("#abcdef");
  });

  test("files arrive whole, and can be removed", async () => {
    const files = signal([]);
    const contents = { "a.txt": "small", "b.csv": "1,2\n".repeat(100_000) };
    const folder = folderWith(contents);
    const { tab } = await show(`<InputFile Label="Files" Multiple Value={files}/>`, { files });
    await tab.upload("[type=file]", join(folder, "a.txt"), join(folder, "b.csv"));
    await held(files).toHaveLength(2);
    expect(Object.fromEntries(files.value.map(({ name, path }) => [name, readFileSync(path, "utf8")]))).toEqual(
      contents,
    );
    await tab.click('[aria-label="Remove a.txt"]');
    await held(files).toMatchObject([{ name: "b.csv" }]);
  });

  test("a group, a table and Manipulate gather their members", async () => {
    const [person, rows] = [signal({ name: "Ada", age: 36 }), signal([{ item: "tea", count: 1 }])];
    const { tab } = await show(
      `<InputGroup id="group" Value={person} Inputs={{ name: InputText({ Label: "Name" }), age: InputNumber({ Label: "Age" }) }}/>
       <InputTable id="table" Label="Rows" Value={rows}/>
       <Manipulate Parameters={{ base: [2, 10] }}>{({ base }) => <p id="square">{base ** 2}</p>}</Manipulate>`,
      { person, rows },
    );
    await tab.fill("#group input", "Bea");
    await tab.press("Tab", "ArrowUp");
    await held(person).toEqual({ name: "Bea", age: 37 });
    await tab.fill("#table td:last-child input", "12");
    await held(rows).toEqual([{ item: "tea", count: 12 }]);
    await tab.click("[type=range]");
    await tab.press("End");
    await shown(tab, "#square").toBe("100");
  });
}
