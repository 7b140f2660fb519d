import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of `src` that each folder may import. */
const mayImport = {
  automaton: [],
  syntax: [],
  matching: ["automaton", "syntax"],
  lists: ["matching"],
  workspace: ["automaton", "syntax", "matching", "lists"],
  report: ["workspace"],
  editor: ["automaton", "syntax", "matching", "lists", "workspace", "report"],
  cli: ["automaton", "syntax", "matching", "lists", "workspace", "report"],
};

function importDirection([folder, allowed]) {
  const forbidden = Object.keys(mayImport).filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...forbidden, "library", "extension"].join("|")})(/|$)`,
      message: "Imports follow the data flow in docs/architecture.md.",
    },
  ];
  if (folder !== "editor") {
    patterns.push({ regex: "^vscode$", message: "Only src/editor talks to VS Code." });
  }
  if (folder !== "cli") {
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
    rules: {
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
  Object.entries(mayImport).map(importDirection),
  { files: ["test/**"], languageOptions: { globals: globals.mocha } },
  { files: ["test/host/page-readers.mjs"], languageOptions: { globals: globals.browser } },
);
