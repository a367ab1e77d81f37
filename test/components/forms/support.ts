import { onTestFinished } from "vitest";
import { mount } from "wlx/testing";
import { z } from "zod";
import { compilePage } from "../../support/server.ts";

/** Mounts `source` with the components that it names imported. In it, `hear` is a handler that adds to `heard`. */
export async function mountForm(source, shared = {}, settings = {}) {
  const heard = [];
  const names = new Set(source.match(/\b(Input[A-Z]\w+|Form|FormError|confirm|defineInput|Field)\b/g));
  const given = { z, hear: (value) => void heard.push(value), ...shared };
  const head = `import { ${[...names]} } from "wlx/components"; const { ${Object.keys(given)} } = $Options;`;
  const page = await mount(await compilePage(head + source), given, settings);
  onTestFinished(() => page.unmount());
  const messages = () => [...page.document.querySelectorAll("form [role=alert]")].map((each) => each.textContent);
  return { page, heard, messages, save: () => page.click("#save") };
}
