/* eslint-disable @typescript-eslint/no-require-imports -- a grammar loads on first use */
import type { StreamParser } from "@codemirror/language";
import type * as StreamMode from "./grammars/stream-mode";
import type { Context } from "./lexer/state";

function grammar(module: unknown, name: string): Context {
  return (module as Record<string, Context>)[name];
}

function mode(module: unknown, name: string): Context {
  const { streamMode } = require("./grammars/stream-mode") as typeof StreamMode;
  return streamMode((module as Record<string, StreamParser<unknown>>)[name]);
}

const LOADERS: Record<string, () => Context> = {
  "markdown prompt instructions": () => grammar(require("./grammars/markdown"), "markdown"),
  mdx: () => grammar(require("./grammars/markdown/mdx"), "mdx"),
  astro: () => grammar(require("./grammars/astro"), "astro"),
  html: () => grammar(require("./grammars/html"), "html"),
  "vue handlebars": () => grammar(require("./grammars/html"), "vue"),
  svelte: () => grammar(require("./grammars/html"), "svelte"),
  "xml xsl svg": () => grammar(require("./grammars/markup"), "xml"),
  php: () => grammar(require("./grammars/php"), "php"),
  "javascript javascriptreact typescriptreact": () =>
    grammar(require("./grammars/javascript"), "javascript"),
  typescript: () => grammar(require("./grammars/javascript"), "typescript"),
  python: () => grammar(require("./grammars/python"), "python"),
  "c cpp cuda-cpp objective-c objective-cpp hlsl glsl proto proto3": () =>
    grammar(require("./grammars/c-family"), "cpp"),
  java: () => grammar(require("./grammars/c-family"), "java"),
  dart: () => grammar(require("./grammars/dart"), "dart"),
  scala: () => mode(require("@codemirror/legacy-modes/mode/clike"), "scala"),
  csharp: () => grammar(require("./grammars/csharp"), "csharp"),
  kotlin: () => grammar(require("./grammars/kotlin"), "kotlin"),
  rust: () => grammar(require("./grammars/rust"), "rust"),
  ruby: () => grammar(require("./grammars/ruby"), "ruby"),
  shellscript: () => grammar(require("./grammars/shell"), "shell"),
  dockerfile: () => grammar(require("./grammars/shell"), "dockerfile"),
  "sql postgres": () => grammar(require("./grammars/sql"), "sql"),
  mysql: () => grammar(require("./grammars/sql"), "mysql"),
  "yaml dockercompose github-actions-workflow": () => grammar(require("./grammars/yaml"), "yaml"),
  toml: () => grammar(require("./grammars/data"), "toml"),
  "json jsonc json5 jsonl snippets": () => grammar(require("./grammars/data"), "json"),
  "ini properties dotenv": () => grammar(require("./grammars/data"), "properties"),
  css: () => grammar(require("./grammars/css"), "css"),
  scss: () => grammar(require("./grammars/css"), "scss"),
  less: () => grammar(require("./grammars/css"), "less"),
  go: () => grammar(require("./grammars/go"), "go"),
  swift: () => grammar(require("./grammars/swift"), "swift"),
  lua: () => grammar(require("./grammars/lua"), "lua"),
  r: () => grammar(require("./grammars/r"), "r"),
  perl: () => grammar(require("./grammars/perl"), "perl"),
  powershell: () => mode(require("@codemirror/legacy-modes/mode/powershell"), "powerShell"),
  groovy: () => mode(require("@codemirror/legacy-modes/mode/groovy"), "groovy"),
  haskell: () => mode(require("@codemirror/legacy-modes/mode/haskell"), "haskell"),
  julia: () => grammar(require("./grammars/julia"), "julia"),
  clojure: () => mode(require("@codemirror/legacy-modes/mode/clojure"), "clojure"),
  restructuredtext: () => grammar(require("./grammars/rst"), "restructuredText"),
  asciidoc: () => grammar(require("./grammars/asciidoc"), "asciidoc"),
  "latex tex": () => grammar(require("./grammars/latex"), "latex"),
  org: () => grammar(require("./grammars/org"), "org"),
  typst: () => grammar(require("./grammars/typst"), "typst"),
  "po gettext": () => grammar(require("./grammars/po"), "po"),
  pot: () => grammar(require("./grammars/po"), "pot"),
  makefile: () => grammar(require("./grammars/makefile"), "makefile"),
  cmake: () => grammar(require("./grammars/cmake"), "cmake"),
  bat: () => grammar(require("./grammars/bat"), "bat"),
  "terraform terraform-vars hcl": () => grammar(require("./grammars/terraform"), "terraform"),
  graphql: () => grammar(require("./grammars/graphql"), "graphql"),
  elixir: () => grammar(require("./grammars/elixir"), "elixir"),
  diff: () => grammar(require("./grammars/diff"), "diff"),
  "git-commit": () => grammar(require("./grammars/git-commit"), "gitCommit"),
};

/** By VS Code's language id. */
export const GRAMMARS: ReadonlyMap<string, () => Context> = new Map(
  Object.entries(LOADERS).flatMap(([ids, load]) => {
    let loaded: Context | undefined;
    return ids.split(" ").map((id) => [id, () => (loaded ??= load())] as const);
  }),
);
