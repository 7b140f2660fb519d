import { join } from "node:path";
import ts from "typescript";
import { root } from "./project.mjs";

const PUBLIC_MODULES = ["src/library.ts", "src/automaton/analysis/index.ts"];

/** Writes the library's type declarations. Checking the types is left to `npm run typecheck`. */
export function writeDeclarations(outDir) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(
    PUBLIC_MODULES.map((path) => join(root, path)),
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
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
