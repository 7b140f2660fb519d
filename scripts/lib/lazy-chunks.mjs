// Node parses a whole file when it loads it, so code that is used later goes into files of its own.
// esbuild splits only ES modules, at `import()` and between entry points. So each module that our
// source loads with `require()` becomes an entry point, and each output is converted to CommonJS.
import { build, transform } from "esbuild";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join, parse, resolve } from "node:path";
import { digest } from "./install.mjs";

// Converted exports are getters, which would slow hot loops that call into another chunk. Plain
// values are right as long as no export is reassigned, which the linter sees to.
const PLAIN_EXPORTS = "module.exports={__esModule:true,...module.exports};";
// esbuild wraps CommonJS and JSON in a default export; their users expect the value itself.
const UNWRAPPED_VALUE = "module.exports=module.exports.default;";

const chunkName = (source) => `${parse(source).name}-${digest(source).slice(0, 8)}`;

/** The `require()` calls of our own source that load a bundled module, as esbuild reports them. */
async function findRequireCalls(options) {
  const { metafile } = await build({ ...options, minify: false, write: false, metafile: true });
  return Object.entries(metafile.inputs)
    .filter(([importer]) => !importer.includes("node_modules/"))
    .flatMap(([importer, { imports }]) =>
      imports
        .filter(({ kind, external }) => kind === "require-call" && !external)
        .map(({ path, original = path }) => ({
          importer: resolve(options.absWorkingDir, importer),
          specifier: original,
          source: path,
        })),
    );
}

/** Leaves each of `calls` in the output, pointing at the chunk beside it. */
const requireChunks = (calls) => ({
  name: "require-chunks",
  setup(bundler) {
    bundler.onResolve({ filter: /^/ }, ({ kind, importer, path }) => {
      if (kind !== "require-call") return undefined;
      const call = calls.find((one) => one.importer === importer && one.specifier === path);
      return call && { path: `./${chunkName(call.source)}.js`, external: true };
    });
  },
});

async function writeScript(path, code) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
}

async function buildLauncher(options, source, facts) {
  const [{ out }] = options.entryPoints;
  const entryPoints = [{ in: source, out }];
  const define = { BUILD: JSON.stringify(facts) };
  const { outputFiles } = await build({ ...options, entryPoints, define, write: false });
  await writeScript(outputFiles[0].path, outputFiles[0].text);
}

/**
 * Bundles the one entry point of `options` as CommonJS files, and returns esbuild's metafile.
 * All code goes into one folder, so that a chunk has the same path from every other.
 * `launcher` is the source of a program that loads the chunks in place of Node.
 */
export async function buildLazyChunks(options, launcher) {
  const [{ in: main, out: program }] = options.entryPoints;
  const chunkFolder = `${program}-chunks`;
  const calls = await findRequireCalls(options);
  const sources = new Set([main, ...calls.map(({ source }) => source)]);
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [...sources].map((source) => ({ in: `./${source}`, out: chunkName(source) })),
    outdir: join(options.outdir, chunkFolder),
    format: "esm",
    splitting: true,
    write: false,
    metafile: true,
    minify: false,
    minifySyntax: options.minify,
    plugins: [requireChunks(calls), ...options.plugins],
  });
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const footerFor = (source) => {
    if (source === main) return "";
    const isValue = metafile.inputs[source]?.format === "cjs" || source?.endsWith(".json");
    return isValue ? UNWRAPPED_VALUE : PLAIN_EXPORTS;
  };
  const codes = await Promise.all(
    Object.entries(metafile.outputs).map(async ([name, { entryPoint }]) => {
      const path = resolve(options.absWorkingDir, name);
      const { code } = await transform(texts.get(path), {
        format: "cjs",
        platform: "node",
        target: options.target,
        minify: options.minify,
        supported: { "dynamic-import": false },
        tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
        footer: footerFor(entryPoint),
      });
      await writeScript(path, code);
      if (entryPoint !== main || launcher) return code;
      const shebang = code.startsWith("#!") ? code.slice(0, code.indexOf("\n") + 1) : "";
      const forward = `module.exports = require("./${chunkFolder}/${chunkName(main)}.js");\n`;
      await writeScript(join(options.outdir, `${program}.js`), shebang + forward);
    }),
  );
  if (launcher) {
    const id = digest(codes.join("\n"));
    await buildLauncher(options, launcher, {
      id,
      folder: chunkFolder,
      main: `${chunkName(main)}.js`,
    });
  }
  return metafile;
}
