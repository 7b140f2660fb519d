import { build, context } from "esbuild";
import { join } from "node:path";
import { buildLazyChunks } from "./lazy-chunks.mjs";
import { root } from "./project.mjs";

/** Each program's entry point, by the name of its file in `dist`. */
const ENTRY_POINTS = {
  extension: "src/extension.ts",
  "extension.web": "src/extension.ts",
  cli: "src/cli/main.ts",
  server: "src/server/index.ts",
  library: "src/library.ts",
  analysis: "src/automaton/analysis/index.ts",
};

const LAUNCHERS = { cli: "src/cli/cache/launcher.ts" };

export const ALL_PROGRAMS = Object.keys(ENTRY_POINTS);
export const EXTENSION_PROGRAMS = ["extension", "extension.web"];

const isForWeb = (program) => program.endsWith(".web");

/** The server starts once and runs for long, so it is one file. Its protocol library needs Node. */
const SERVER_OPTIONS = {
  platform: "node",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
};

/** Each `import * as vscode` would copy the whole API at start-up. This makes one copy for all. */
const shareVscode = {
  name: "share-vscode",
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === "shared" ? { path, external: true } : { path, namespace: "shared" },
    );
    bundler.onLoad({ filter: /^/, namespace: "shared" }, () => ({
      contents: 'export * from "vscode";',
    }));
  },
};

function optionsFor(program, outdir) {
  return {
    absWorkingDir: root,
    entryPoints: [{ in: ENTRY_POINTS[program], out: program }],
    outdir,
    bundle: true,
    format: "cjs",
    target: "es2023",
    external: isForWeb(program) ? [] : ["node:*"],
    plugins: [shareVscode],
    // Every host gets the same portable ES build of a package, whether it is imported or required.
    // That keeps one copy of each, and avoids jsonc-parser's UMD build, which cannot be bundled.
    platform: "browser",
    mainFields: ["browser", "module", "main"],
    conditions: ["import", "module"],
    legalComments: "none",
    logLevel: "warning",
    ...(program === "server" && SERVER_OPTIONS),
  };
}

/** Builds `programs` into `outdir`, and returns the source files that went into them. */
export async function bundle(programs, outdir, { minify = true } = {}) {
  // `termlight lsp` loads the server from beside the command line.
  const needed = new Set(programs.includes("cli") ? [...programs, "server"] : programs);
  const metafiles = await Promise.all(
    [...needed].map(async (program) => {
      const options = { ...optionsFor(program, outdir), minify, metafile: true };
      const isOneFile = isForWeb(program) || program === "server";
      return isOneFile
        ? (await build(options)).metafile
        : buildLazyChunks(options, LAUNCHERS[program]);
    }),
  );
  return metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs));
}

/** Prints the lines that the problem matcher in .vscode/tasks.json reads. */
const reportToTask = {
  name: "report-to-task",
  setup(bundler) {
    bundler.onStart(() => console.log("Build started"));
    bundler.onEnd(({ errors }) => {
      for (const { location: at, text } of errors) {
        console.log(`${at ? `${at.file}:${at.line}:${at.column + 1}: ` : ""}error: ${text}`);
      }
      console.log("Build finished");
    });
  },
};

/** Rebuilds the Node extension on every change, as one file with a source map for the debugger. */
export async function watchExtension() {
  const options = optionsFor("extension", join(root, "dist"));
  const builder = await context({
    ...options,
    sourcemap: true,
    supported: { "dynamic-import": false },
    logLevel: "silent",
    plugins: [...options.plugins, reportToTask],
  });
  await builder.watch();
}
