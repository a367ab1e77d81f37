import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished } from "vitest";
import { browserTest, openTab } from "../support/browser.ts";

browserTest("a tab that is in mid-reload when its test ends still closes", { repeats: 3 }, async () => {
  const server = createServer((_, response) => {
    response.setHeader("Content-Type", "text/html");
    response.end(`<link rel="icon" href="data:,"><script>onpagehide = () => {}</script>`);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  // These run last to first, so the check follows the closing.
  onTestFinished(() => {
    server.close();
    expect(tab.isClosed()).toBe(true);
  });
  const tab = await openTab(`http://127.0.0.1:${server.address().port}/`, { online: false });
  const asked = once(server, "request");
  await tab.evaluate(() => void setTimeout(() => location.reload()));
  await asked;
});
