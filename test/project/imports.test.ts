import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** What each package may import beside itself. `wlx` stands for the public entry points. */
const BELOW = {
  core: [],
  store: ["#core"],
  transport: ["#core"],
  server: ["#core", "#store", "#transport"],
  components: ["wlx"],
  data: ["wlx"],
  cli: ["#core", "#store", "#transport", "#server"],
};

const STATEMENT = /^(?:import|export)\s(?:[^;"'`=()]*?\sfrom\s)?"([^"]+)"|\bimport\("([^"]+)"\)/gm;

const imports = readdirSync("packages")
  .flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true }).map((file) => `${name}/src/${file.replaceAll("\\", "/")}`),
  )
  .filter((file) => /\.(ts|wlx)$/.test(file) && !/\.test\.ts$|\/template\//.test(file))
  .flatMap((file) =>
    [...readFileSync(`packages/${file}`, "utf8").matchAll(STATEMENT)].map((match) => {
      const specifier = match[1] ?? match[2];
      const target = specifier.startsWith(".") && posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
      return { file, specifier, target };
    }),
  );

const packageOf = (path) => path.split("/")[0];
const importsOf = (folder) => imports.filter(({ file }) => file.startsWith(`${folder}/`));

/** The cycles among `[from, to]` pairs. */
function cyclesIn(edges) {
  const cycles = [];
  const done = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) cycles.push([...path.slice(path.indexOf(node)), node].join(" → "));
    else if (!done.has(node)) {
      for (const [from, to] of edges) if (from === node) visit(to, [...path, node]);
      done.add(node);
    }
  };
  for (const [from] of edges) visit(from, []);
  return [...new Set(cycles)];
}

test.each(readdirSync("packages"))("%s reaches only the packages below it, and only through their doors", (name) => {
  const own = importsOf(name);
  expect(own.length).toBeGreaterThan(5);
  // `#core/x` can name nothing but core's doors/x.ts: package.json and tsconfig.json map it so.
  const strays = own.filter(({ specifier, target }) =>
    target
      ? packageOf(target) !== name
      : /^(#|wlx(\/|$))/.test(specifier) && !BELOW[name].includes(packageOf(specifier)),
  );
  expect(strays).toEqual([]);
});

test("core knows no sockets", () => {
  expect(importsOf("core").filter(({ specifier }) => /^(ws|node:(https?|net))$/.test(specifier))).toEqual([]);
});

test("the client script imports only the protocol", () => {
  const outside = importsOf("transport/src/client").filter(
    ({ target }) => !/^transport\/src\/(client|protocol)\//.test(target),
  );
  expect(outside).toEqual([]);
});

// Each import is an edge between the two siblings, files or folders, at which its ends part ways. So a cycle is found
// among files, among folders, and between a folder and a file beside it.
test("files and folders import one way", () => {
  const edges = imports
    .filter(({ target }) => target)
    .map(({ file, target }) => {
      const ends = [file.split("/"), target.split("/")];
      const depth = ends[0].findIndex((part, i) => part !== ends[1][i]) + 1;
      return ends.map((parts) => parts.slice(0, depth).join("/"));
    });
  expect(edges.length).toBeGreaterThan(500);
  expect(cyclesIn(edges)).toEqual([]);
});
