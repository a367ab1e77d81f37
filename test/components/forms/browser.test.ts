import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { z } from "zod";
import { browserTest } from "../../support/browser.ts";
import { openInputs } from "../inputs/support.ts";

browserTest(
  "in a browser, plain controls start, are checked and reset, and a submit waits for its upload",
  async () => {
    const Schema = z.object({
      code: z.string(),
      note: z.string().min(3, "Too short"),
      size: z.number(),
      title: z.string(),
      files: z.array(z.any()).transform((files) => files.map(({ path }) => readFileSync(path, "utf8"))),
    });
    const { tab, heard, errors } = await openInputs(
      `import { Form } from "wlx/components";
    <Form Schema={Schema} Value={{ code: "ab", note: "fine", size: 2, title: "bolt" }} on:submit={hear}>
      <input name="code" pattern="[a-z]+"><textarea name="note"></textarea>
      <select name="size"><option>1</option><option>2</option></select>
      <InputText name="title"/><InputFile name="files"/>
      <button type="reset">Reset</button><button id="save">Save</button>
    </Form>`,
      { Schema },
    );
    const entries = () =>
      Promise.all(["code", "note", "size", "title"].map((name) => tab.inputValue(`[name=${name}]`)));
    const messages = () => tab.getByRole("alert").allTextContents();
    await expect.poll(entries).toEqual(["ab", "fine", "2", "bolt"]);
    await tab.fill("[name=title]", "nut");
    await tab.fill("[name=code]", "12");
    await tab.fill("[name=note]", "no");
    await expect.poll(messages).toEqual([expect.stringContaining("format")]);
    // The message of the field that this leaves must not move the button from under the pointer.
    await tab.click("#save", { delay: 300 });
    await tab.waitForSelector("[name=code]:focus");
    expect([await messages(), heard]).toEqual([[expect.stringContaining("format"), "Too short"], []]);
    await tab.click("[type=reset]");
    await expect.poll(entries).toEqual(["ab", "fine", "2", "bolt"]);
    await expect.poll(messages).toEqual([]);

    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await tab.route("**/_wlx/**", (route) =>
      route.request().method() === "GET" ? route.continue() : released.then(() => route.continue()),
    );
    await tab.setInputFiles("[type=file]", { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("content") });
    await tab.click("#save");
    await tab.waitForSelector("#save[aria-busy]");
    release();
    await expect.poll(() => heard).toEqual([{ code: "ab", note: "fine", size: 2, title: "bolt", files: ["content"] }]);
    expect([...errors, ...tab.problems]).toEqual([]);
  },
);
