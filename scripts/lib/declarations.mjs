import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { root } from "./project.mjs";

const PUBLIC_MODULES = ["library", "automaton/analysis/index"];

/** Writes only what the public modules refer to; the rest names packages that users lack. */
function writeReachable(declarations, outDir) {
  const paths = new Set(PUBLIC_MODULES.map((name) => resolve(outDir, `${name}.d.ts`)));
  for (const path of paths) {
    const text = declarations.get(path);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      const imported = [".d.ts", "/index.d.ts"]
        .map((ending) => resolve(dirname(path), fileName + ending))
        .find((candidate) => declarations.has(candidate));
      if (!imported) throw new Error(`${path} exposes "${fileName}", which users do not have.`);
      paths.add(imported);
    }
  }
}

/** Writes the library's type declarations. Checking the types is left to `npm run typecheck`. */
export function writeDeclarations(outDir) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(
    PUBLIC_MODULES.map((name) => join(root, `src/${name}.ts`)),
    {
      ...options,
      typeRoots: [join(root, "node_modules/@types")],
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      outDir,
    },
  );
  const declarations = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) =>
    declarations.set(resolve(path), text),
  );
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  writeReachable(declarations, outDir);
}
