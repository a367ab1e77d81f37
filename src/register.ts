// For `node --import wlx/register app.ts`: lets Node import .wlx and .ts files.
import { keepOneCopy, registerHooks } from "#core/loader";

keepOneCopy();
registerHooks();
