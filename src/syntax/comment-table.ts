export interface CommentSyntax {
  readonly open: string;
  /** "" for a line comment. */
  readonly close: string;
}

export const SLASHES: CommentSyntax = { open: "//", close: "" };
export const HASH: CommentSyntax = { open: "#", close: "" };
export const SLASH_STAR: CommentSyntax = { open: "/*", close: "*/" };
export const MARKUP: CommentSyntax = { open: "<!--", close: "-->" };
export const JSX_CHILD: CommentSyntax = { open: "{/*", close: "*/}" };

const line = (open: string): CommentSyntax => ({ open, close: "" });

/** Strict JSON and plain text have no comments, so they are absent. */
const LANGUAGE_IDS: [CommentSyntax, string][] = [
  [SLASHES, "javascript javascriptreact typescript typescriptreact jsonc json5 snippets"],
  [SLASHES, "c cpp cuda-cpp objective-c objective-cpp csharp fsharp java kotlin scala groovy"],
  [SLASHES, "go rust swift dart php scss less sass stylus proto proto3 hlsl glsl shaderlab zig"],
  [HASH, "python ruby perl raku r julia elixir coffeescript shellscript powershell"],
  [HASH, "yaml dockercompose github-actions-workflow toml dockerfile makefile cmake"],
  [HASH, "properties dotenv ignore git-commit git-rebase graphql terraform"],
  [HASH, "terraform-vars hcl org po pot gettext diff"],
  [SLASHES, "typst asciidoc"],
  [line("--"), "sql mysql postgres lua haskell"],
  [line(";"), "ini clojure"],
  [line("%"), "latex tex bibtex erlang"],
  [line("'"), "vb"],
  [line("REM"), "bat"],
  [line(".."), "restructuredtext"],
  [line("//-"), "jade"],
  [SLASH_STAR, "css"],
  [MARKUP, "markdown prompt instructions html xml xsl svg vue svelte astro"],
  [JSX_CHILD, "mdx"],
  [{ open: "{{!--", close: "--}}" }, "handlebars"],
  [{ open: "@*", close: "*@" }, "razor"],
];

export const COMMENT_SYNTAXES: ReadonlyMap<string, CommentSyntax> = new Map(
  LANGUAGE_IDS.flatMap(([syntax, ids]) => ids.split(" ").map((id) => [id, syntax] as const)),
);
