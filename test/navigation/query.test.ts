import { expect } from "vitest";
import { browserTest } from "../support/browser.ts";
import { startProxy } from "../support/proxy.ts";
import { servePage } from "../support/server.ts";
import { visit } from "./support.ts";

const source = (options) => `import { queryParam } from "wlx";
  const tab = queryParam("tab", "a", ${options});
  <a href="#end">Jump</a><a id="both" href="#both" on:click={() => { tab.value = "c" }}>Both</a><button on:click={() => { tab.value += "b" }}>More</button><h1>{tab}</h1><p id="end"></p>`;

browserTest("the signal follows the address through Back and Forward, after a reload too", async () => {
  const { tab, shows, path } = await visit((await servePage(source("{}"))).url);
  await tab.click("a");
  await tab.click("button");
  await expect.poll(path).toBe("/?tab=ab#end");
  await tab.goBack();
  await shows("a");
  await tab.goForward();
  await shows("ab");
  await tab.reload();
  await tab.goBack();
  await shows("a");
  expect(await path()).toBe("/");
  await tab.click("#both");
  await expect.poll(path).toBe("/?tab=c#both");
});

browserTest("when a write and Back cross on the wire, both ends settle on the address", async () => {
  const { port } = await servePage(source('{ history: "push" }'));
  const { tab, shows, path } = await visit((await startProxy(port, { latency: 300 })).url);
  await tab.click("button");
  await expect.poll(path).toBe("/?tab=ab");
  await tab.evaluate(() => {
    document.querySelector("button").click();
    history.back();
  });
  await shows("a");
  expect(await path()).toBe("/");
  await tab.goForward();
  await shows("ab");
});
