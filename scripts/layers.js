// Makes the style sheets that `createApp({ cssLayer: true })` serves in place of the components' own.
//
// A component's rules are in no layer, so they beat an unlayered reset such as Bootstrap's by specificity, and every
// layered rule, Tailwind's utilities among them. The twin of `.wlx-card{…}` is `@layer wlx{.wlx-card{…}}`, after a
// statement that puts `wlx` above the layers where resets live. A page's other layers come later, and so win.
import { createHash } from "node:crypto";
import postcss from "postcss";

const ORDER = "@layer wlx-defaults,reset,theme,base,wlx;";

/** CodeMirror adds its own rules outside any layer, so those that override them cannot be in one. */
const OVERRIDES_UNLAYERED = /\.cm-/;

function layered(css) {
  const { nodes } = postcss.parse(css);
  const isLayer = (node) => node.type === "atrule" && node.name === "layer";
  const layers = nodes
    .filter(isLayer)
    .map((node) => (node.params === "wlx-gaps" ? node.clone({ params: "base" }) : node));
  return `${ORDER}${layers.join("")}@layer wlx{${nodes.filter((node) => !isLayer(node)).join("")}}`;
}

/** Adds the twin of a bundle's style sheet, if it has one. */
export function addLayeredTwin(bundle) {
  const name = bundle.entries.find((entry) => entry.endsWith(".css"));
  const css = name && Buffer.from(bundle.files[name], "base64").toString();
  if (!css || OVERRIDES_UNLAYERED.test(css)) return;
  const content = layered(css);
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 8).toUpperCase();
  const twin = name.replace(/\w+\.css$/, `${hash}.css`);
  bundle.files[twin] = Buffer.from(content).toString("base64");
  bundle.layered = { [name]: twin };
}
