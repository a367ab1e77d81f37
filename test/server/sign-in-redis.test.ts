import { expect, test } from "vitest";
import { redisStore } from "wlx/redis";
import { startProcess, useForTest } from "../store/support.ts";
import { startProxy } from "../support/proxy.ts";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { openPage, serveAccounts, signedIn, signOutAt, userAt } from "./accounts.ts";
import { join, Say } from "./support.ts";

const OTHER_PROCESS = `
  const POST = () => wlx.signIn("Ann").then(() => new Response());
  const DELETE = () => wlx.signOut().then(() => new Response());
  say((await wlx.createApp({ routes: { "/account": { POST, DELETE } } }).listen({ port: 0 })).port);`;

describeWithRedis("sign-ins on Redis", () => {
  test("two processes share them, and a sign-out in one ends the pages of the other", async () => {
    const redis = await startRedis();
    const rights = "~wlx:* &wlx:channel:0 +eval +type +hmget +hset +get +set +del +ping +publish +subscribe";
    await redis.command("ACL", "SETUSER", "app", "on", ">word", ...rights.split(" "));
    const url = redis.url.replace("//", "//app:word@");
    const other = startProcess(url, OTHER_PROCESS);
    useForTest(await redisStore(url));
    const { port, errors } = await serveAccounts();
    await openPage(port);
    await other.started();
    expect(await redis.command("DBSIZE")).toBe(0);

    const headers = await signedIn(other.said[0]);
    const [key] = await redis.command("KEYS", "*");
    expect(key).toMatch(/^wlx:sign-in:[0-9a-f]{64}$/);
    expect(await redis.command("TTL", key)).toBeGreaterThan(1_209_000);
    const page = await openPage(port, headers);
    expect(await page.ask("who")).toEqual([true, "Ann"]);
    await signOutAt(other.said[0], headers);
    expect([await page.closed, await userAt(port, headers), await redis.command("DBSIZE")]).toEqual([4404, null, 0]);
    expect(errors).toEqual([]);
  });

  test("events keep their order, and none runs once the record is gone, though no news of that has come", async () => {
    const redis = await startRedis();
    useForTest(await redisStore(redis.url));
    const { port, acts } = await serveAccounts();
    const page = await openPage(port, await signedIn(port));
    const numbers = Array.from({ length: 90 }, (_, i) => i);
    await page.replyTo(numbers.map((i) => page.say(Say.Ask, "act", [i])).at(-1));
    await redis.command("FLUSHALL");
    page.say(Say.Ask, "act", ["late"]);
    expect([await page.closed, acts]).toEqual([4404, numbers]);
  });

  test("while Redis is away no event runs and none is used up, and a missed sign-out counts when it is back", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis.port);
    useForTest(await redisStore(proxy.url.replace("http", "redis"), { timeout: 2000 }));
    const { port, acts } = await serveAccounts();
    const ended = await openPage(port, await signedIn(port));
    const [key] = await redis.command("KEYS", "*");
    const headers = await signedIn(port);
    const page = await openPage(port, headers);
    proxy.cut();
    await redis.command("DEL", key);
    page.say(Say.Ask, "act", ["once"]);
    expect([await page.closed, page.acknowledged, acts]).toEqual([1006, 0, []]);
    proxy.restore();
    expect(await ended.closed).toBe(4404);
    const again = await join(port, page.settings, { headers, has: page.received });
    expect([await again.ask("act", "once"), acts]).toEqual([[true, 1], ["once"]]);
  });
});
