import { readFile } from "node:fs/promises";
import { basename, dirname } from "node:path";
import type { PartialMessage, Plugin } from "esbuild";
import { compile, withInlineMap } from "#core/compiler";
import { CompileError, type Diagnostic } from "#core/errors";

/**
 * An esbuild plugin that compiles .wlx files. It leaves `wlx` itself out of the bundle: the package finds its browser
 * scripts beside its own files, and a process must hold one copy of it, and of its signals library.
 * @example await build({ entryPoints: ["app.ts"], bundle: true, platform: "node", format: "esm", plugins: [wlx()] });
 */
export default function wlx(): Plugin {
  return {
    name: "wlx",
    setup(build) {
      build.onResolve({ filter: /^wlx(\/|$)/ }, ({ path, kind }) =>
        kind === "entry-point" ? undefined : { path, external: true },
      );
      // Through a module of our own, since `require` cannot reach what is left out of an ES bundle.
      build.onResolve({ filter: /^@preact\/signals-core$/ }, ({ path }) => ({ path, namespace: "wlx" }));
      build.onLoad({ filter: /./, namespace: "wlx" }, () => ({ contents: 'export * from "wlx/internal/signals";' }));
      build.onLoad({ filter: /\.wlx$/, namespace: "file" }, async ({ path }) => {
        try {
          const { code, map, warnings } = await compile(await readFile(path), path);
          const contents = withInlineMap({ code, map: { ...map, sources: [encodeURIComponent(basename(path))] } });
          return { contents, loader: "js", resolveDir: dirname(path), warnings: warnings.map(toMessage) };
        } catch (error) {
          if (error instanceof CompileError) return { errors: [toMessage(error)], watchFiles: [path] };
          throw error;
        }
      });
    },
  };
}

function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { code, reason, hint, file, line, column, frame } = diagnostic;
  return {
    id: code,
    text: `${reason} ${hint}`,
    location: { file, line, column: column - 1 },
    notes: [{ text: frame }],
    detail: diagnostic,
  };
}
