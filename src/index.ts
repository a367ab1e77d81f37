import { setStoreConnector } from "#store/host";

export * from "#core";
export * from "#server";
export * from "#store";
export * from "#transport";

// Lets WLX_STORE hold a redis:// URL. The Redis client is loaded only then.
setStoreConnector(async (url) => (await import("./redis.js")).redisStore(url));
