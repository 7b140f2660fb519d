// Node parses a whole file when it loads it, so code that is used later goes into files of its own.
// esbuild splits only ES modules: this builds those, then converts each to CommonJS.
import { build, transform } from "esbuild";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";

/** esbuild splits at `import()` only, so our `require()` calls pass through it as marked imports. */
const splitAtRequire = {
  name: "split-at-require",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      loader: "ts",
      contents: (await readFile(path, "utf8")).replace(
        /(?<![\w.])require\(\s*("[^"]+"),?\s*\)/g,
        "import($1).wasRequire",
      ),
    }));
  },
};

const restoreRequire = (code) => code.replace(/\bimport\(("[^"]+")\)\.wasRequire/g, "require($1)");

// Converted exports are getters, which would slow hot loops that call into another chunk. Plain
// values are right as long as no export is reassigned, which the linter sees to.
const PLAIN_EXPORTS = "module.exports={__esModule:true,...module.exports};";
// esbuild wraps a CommonJS package in a default export; its users expect the package itself.
const UNWRAPPED_PACKAGE = "module.exports=module.exports.default;";

/** Bundles the one entry point of `options` as CommonJS files, and returns esbuild's metafile. */
export async function buildLazyChunks(options) {
  const { outputFiles, metafile } = await build({
    ...options,
    format: "esm",
    splitting: true,
    write: false,
    metafile: true,
    minify: false,
    minifySyntax: options.minify,
    plugins: [...options.plugins, splitAtRequire],
  });
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const footerFor = (source) => {
    if (source === options.entryPoints[0].in) return "";
    return metafile.inputs[source]?.format === "cjs" ? UNWRAPPED_PACKAGE : PLAIN_EXPORTS;
  };
  await Promise.all(
    Object.entries(metafile.outputs).map(async ([name, { entryPoint }]) => {
      const path = resolve(options.absWorkingDir, name);
      const { code } = await transform(restoreRequire(texts.get(path)), {
        format: "cjs",
        platform: "node",
        target: options.target,
        minify: options.minify,
        supported: { "dynamic-import": false },
        tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
        footer: footerFor(entryPoint),
      });
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
    }),
  );
  return metafile;
}
