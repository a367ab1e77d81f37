import { join } from "node:path";
import axe from "axe-core";
import { expect } from "vitest";
import { startServer, wlx } from "../cli/support.ts";
import { projectWith, root } from "../language/support.ts";
import { browserTest, openTab, waitForStatus } from "../support/browser.ts";

async function expectAccessible(tab) {
  await tab.evaluate(() => Promise.all(document.getAnimations().map((one) => one.cancel())));
  await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

browserTest(
  "built, and under a base, the admin example signs in, searches, edits, hears its webhook and deletes",
  async () => {
    const folder = projectWith({});
    expect(await wlx(root, ["build", "examples/admin", "--out", join(folder, "out")])).toMatchObject({ status: 0 });
    const server = await startServer(folder, ["out/server.js", "--base", "/a"], { env: { NODE_PATH: "" } });
    const tab = await openTab(server.url);
    const press = (name, role = "button") => tab.getByRole(role, { name, exact: true }).click();
    const shows = (selector, ...texts) => expect.poll(() => tab.locator(selector).allTextContents()).toEqual(texts);
    const hook = (token, order) =>
      server.get("hooks/orders", {
        method: "POST",
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify(order),
      });

    await tab.getByLabel("Login").fill("admin");
    await tab.getByLabel("Password").fill("guess");
    await press("Sign in");
    await shows("[role=alert]", "Wrong login or password.");
    await expectAccessible(tab);
    await tab.getByLabel("Password").fill("open sesame");
    await press("Sign in");
    await tab.waitForURL(`${server.url}products`);
    await waitForStatus(tab, "online");
    await tab.evaluate(() => Object.assign(window, { isFirstLoad: true }));
    await expect.poll(() => tab.locator("td a").count()).toBe(6);
    await expectAccessible(tab);

    await tab.getByLabel("Search").fill("lamp");
    await shows("td a", "Desk lamp", "Floor lamp");
    await tab.waitForURL(`${server.url}products?q=lamp`);
    await press("Desk lamp", "link");
    await press("Edit", "link");
    await tab.getByLabel("Name").fill("Reading lamp");
    await tab.getByLabel("SKU").fill("lmp-02");
    await press("Save");
    await shows("[role=alert]", "Another product has this SKU.");
    await tab.waitForSelector("[name=sku]:focus");
    await shows("nav [aria-current]", "Products");
    await expectAccessible(tab);
    await tab.getByLabel("SKU").fill("lmp-09");
    await tab.keyboard.press("Enter");
    await shows("h1", "Reading lamp");
    await shows(".wlx-toast span", "Saved Reading lamp");
    await shows("td:first-child", "Harbour");
    await press("Close");

    await press("Orders", "link");
    await shows("td a", "Steel kettle", "Reading lamp", "Oak chair");
    const order = { sku: "PAN-01", shop: "<Quay>", count: 2 };
    const answers = [await hook("guess", order), await hook("demo", { ...order, count: 0 }), await hook("demo", order)];
    expect(answers.map(({ status }) => status)).toEqual([401, 422, 201]);
    await shows("td:nth-child(2)", "<Quay>", "Station", "Harbour", "Old Town");
    await expectAccessible(tab);

    await press("Reading lamp", "link");
    await shows("td:first-child", "Harbour");
    await expectAccessible(tab);
    await press("Delete…");
    await tab.getByRole("alertdialog").waitFor();
    await expectAccessible(tab);
    await tab.keyboard.press("Escape");
    await tab.waitForSelector("button:focus:not([aria-busy]):has-text('Delete…')");
    await press("Delete…");
    await press("Delete");
    await shows("td a", "Cast-iron pan", "Floor lamp", "Folding table", "Oak chair", "Steel kettle");
    expect(await tab.evaluate(() => window.isFirstLoad)).toBe(true);

    await press("New product", "link");
    await press("Save");
    await expect.poll(() => tab.getByRole("alert").count()).toBe(3);
    for (const [label, text] of Object.entries({ Name: "Wall clock", SKU: "CLK-01", Price: "19.99" }))
      await tab.getByLabel(label).fill(text);
    await tab.keyboard.press("Enter");
    await shows(".wlx-figure", "€19.99", "0");

    await press("Sign out");
    await tab.waitForURL(`${server.url}login`);
    expect([tab.problems, server.stderr]).toEqual([[], ""]);
  },
  180_000,
);
