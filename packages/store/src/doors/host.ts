// For whoever runs an app: opening the store, and waiting for it.
export { flushStore, setStoreConnector, storeReady } from "../state/current.js";
