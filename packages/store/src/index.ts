// What the store offers to users. The other packages reach the rest through doors/.
export type { Store } from "./contract/store.js";
export { fileStore } from "./files/file-store.js";
export { closeStore, useStore } from "./state/current.js";
export { Once } from "./state/once.js";
export { type Persisted, persisted } from "./state/persisted.js";
