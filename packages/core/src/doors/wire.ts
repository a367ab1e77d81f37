// What the browser's script shares with the server. Nothing behind this door may import Node's modules.

export * from "../page/markers.js";
export { decode, encode } from "../values/codec.js";
export { isPlainObject, type Json, type Packer, pack, unpack } from "../values/tagged.js";
