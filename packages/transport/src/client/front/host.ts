// This folder is bundled apart from the client script. A module of that script that has state would be a second copy
// here, so all of it comes through `host`.
import { FRONT_HOST } from "../../protocol/index.js";
import type { host as clientHost } from "../front-end.js";

export const host: typeof clientHost = Reflect.get(globalThis, FRONT_HOST);
