// What must hold in every engine. The parts share this one file, so that each browser starts once.
import { describe } from "vitest";
import { inEachBrowser } from "../support/engines/index.ts";
import { components } from "./components.ts";
import { inputs } from "./inputs.ts";
import { livePages } from "./live-pages.ts";
import { pagesIn } from "./support.ts";

inEachBrowser((open) => {
  const pages = pagesIn(open);
  describe("a live page", () => livePages(pages));
  describe("inputs", () => inputs(pages));
  describe("components", () => components(pages));
});
