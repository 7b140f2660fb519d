// Lint rules for the shape of `src`. Imports of types count too, as they do for a reader.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { root } from "./project.mjs";

const source = join(root, "src");
const known = new Map();

/** The project's own files that a text imports, each with the offset of its specifier. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName, pos }) => {
      const stem = join(dirname(file), fileName);
      const target = [`${stem}.ts`, join(stem, "index.ts")].find(existsSync);
      return target ? [{ target, offset: pos }] : [];
    });
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, "utf8")) });
  }
  return known.get(file).imports;
}

/** The files on a way from `file` to `goal`, if there is one. */
function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const { target } of importsOf(file)) {
    const rest = wayTo(goal, target, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

/** A rule that asks `objection(file, target, options)` about every import. */
function importRule(objection) {
  return {
    meta: { type: "problem", schema: false },
    create: (context) => ({
      Program() {
        const { filename, sourceCode, options } = context;
        for (const { target, offset } of importsIn(filename, sourceCode.text)) {
          const message = objection(filename, target, options[0]);
          if (message) context.report({ loc: sourceCode.getLocFromIndex(offset), message });
        }
      },
    }),
  };
}

const layerOf = (file) => relative(source, file).split(sep)[0];

export const importRules = {
  layers: importRule((file, target, mayImport) => {
    const [from, to] = [layerOf(file), layerOf(target)];
    const isAllowed = from.endsWith(".ts") || from === to || mayImport[from]?.includes(to);
    return isAllowed ? undefined : `${from} may not import ${to}. See docs/architecture.md.`;
  }),
  "no-circle": importRule((file, target) => {
    const way = wayTo(file, target, new Set());
    return way && `Import circle: ${way.map((step) => relative(source, step)).join(" -> ")}`;
  }),
};
