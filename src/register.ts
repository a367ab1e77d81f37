// For `node --import wlx/register app.ts`: lets Node import .wlx and .ts files.
import { registerHooks } from "#core/loader";

registerHooks();
