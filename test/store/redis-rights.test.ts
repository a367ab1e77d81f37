import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Once, persisted } from "wlx";
import { redisStore } from "wlx/redis";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { useForTest } from "./support.ts";

const RIGHTS = /^ACL SETUSER app on >PASSWORD (.*)$/m
  .exec(readFileSync(new URL("../../docs/stores.md", import.meta.url), "utf8"))[1]
  .split(" ");

/** A Redis with the user `app`, who has the documented rights. `grant` replaces them. */
async function startWithUser() {
  const redis = await startRedis();
  const grant = (rights) => redis.command("ACL", "SETUSER", "app", "reset", "on", ">word", ...rights);
  await grant(RIGHTS);
  const stored = (kind, key) => redis.command("HMGET", `wlx:${kind}:${key}`, "revision", "value");
  return { ...redis, grant, stored, url: redis.url.replace("//", "//app:word@") };
}

const without = (...missing) => RIGHTS.filter((right) => !missing.includes(right));

describeWithRedis("a Redis user's rights", () => {
  test("each one that is missing is named at the start, and the check leaves nothing behind", async () => {
    const { url, grant, command } = await startWithUser();
    for (const missing of [...RIGHTS.map((right) => [right]), ["+hset", "+publish", "+subscribe"]]) {
      await grant(without(...missing));
      await expect(redisStore(url), `${missing}`).rejects.toMatchObject({
        code: "redis-rights",
        message: expect.stringContaining(`needs: ${missing.join(" ")} (`),
      });
    }
    await grant([...without("~wlx:*"), "~wlx:persisted:*", "~wlx:channel:*"]);
    await expect(redisStore(url)).rejects.toThrow("needs: ~wlx:* (");
    expect(await command("DBSIZE")).toBe(0);
  });

  test("those documented are enough, and when one is taken away, what is refused is not applied", async () => {
    const { url, command, stored } = await startWithUser();
    useForTest(await redisStore(url));
    const n = await persisted("n", 0);
    const set = (right) => command("ACL", "SETUSER", "app", right);
    for (const name of ["eval", "type", "hmget", "hset", "get", "set", "publish"]) {
      const before = await stored("persisted", "n");
      await set(`-${name}`);
      await expect(
        n.update((value) => value + 100),
        name,
      ).rejects.toMatchObject({ code: "redis-refused" });
      expect(await stored("persisted", "n"), name).toEqual(before);
      await set(`+${name}`);
      expect(await n.update((value) => value + 1)).toBe(Number(before[1]) + 1);
    }

    for (const name of ["eval", "type", "hmget", "hset", "get", "del"]) {
      const result = await Once(name, () => set(`-${name}`).then(() => 1)).catch(() => null);
      expect((await stored("once", name))[1], name).toBe(result && "1");
      await set(`+${name}`);
    }

    await set("-publish");
    await expect(persisted("new", 1)).rejects.toThrow("PUBLISH");
    expect(await stored("persisted", "new")).toEqual([null, null]);
  });
});
