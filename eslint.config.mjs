import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importRules } from "./scripts/lib/import-rules.mjs";

const CORE = ["base", "automaton", "syntax", "matching", "lists", "project"];

/** The folders of `src` that each folder may import. */
const mayImport = {
  base: [],
  automaton: ["base"],
  syntax: ["base"],
  matching: ["base", "automaton", "syntax"],
  lists: ["base", "matching"],
  project: ["base", "automaton", "syntax", "matching", "lists"],
  service: CORE,
  report: ["base", "project"],
  disk: ["base", "project"],
  editor: [...CORE, "service", "report"],
  cli: [...CORE, "service", "report", "disk"],
  server: [...CORE, "service", "disk"],
};
const RUN_ONLY_IN_NODE = ["disk", "cli", "server"];

function platformImports(folder) {
  const patterns = [];
  if (folder !== "editor") {
    patterns.push({ regex: "^vscode$", message: "Only src/editor talks to VS Code." });
  }
  if (!RUN_ONLY_IN_NODE.includes(folder)) {
    patterns.push({ regex: "^node:", message: "This code also runs in the browser." });
  }
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "out", ".vscode-test", "examples", "test/fixtures", "**/node_modules"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports: { rules: importRules } },
    rules: {
      "imports/layers": ["error", mayImport],
      "imports/no-circle": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      eqeqeq: "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "ExportNamedDeclaration > VariableDeclaration[kind!='const']",
          message: "The build passes exports between chunks by value, so they must not change.",
        },
      ],
    },
  },
  Object.keys(mayImport).map(platformImports),
  { files: ["test/**"], languageOptions: { globals: globals.mocha } },
  { files: ["test/host/page-readers.mjs"], languageOptions: { globals: globals.browser } },
);
