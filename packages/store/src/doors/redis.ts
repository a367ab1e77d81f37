// The Redis store. It has a door of its own so that only those who use it load the Redis client.
export { type RedisStoreOptions, redisStore } from "../redis/redis-store.js";
