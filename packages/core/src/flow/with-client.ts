import { expectFunction } from "../errors/expect.js";
import type { Client } from "../events/client.js";
import { place } from "../render/place.js";
import { View } from "../writer/view.js";

/** Markup that depends on where it is placed: `view` gets that page's client, or `undefined` in a static render. */
export function withClient(view: (client: Client | undefined) => unknown): View {
  expectFunction("withClient", view);
  return new View((w) => place(w, view(w.page?.client)));
}
