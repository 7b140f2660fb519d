import { hasGrammar } from "../../syntax/languages";
import { builtInLanguages } from "./built-in-languages";
import { Languages } from "./languages";

/** Our id, and what Vim, Helix, Emacs and others call the language. */
const OTHER_NAMES: Record<string, string> = {
  plaintext: "text txt plain fundamental",
  markdown: "md gfm pandoc rmd quarto vimwiki",
  restructuredtext: "rst rest",
  asciidoc: "adoc asciidoctor",
  latex: "tex",
  tex: "plaintex plain-tex context",
  bibtex: "bib",
  "git-commit": "gitcommit git-commit-elisp jjdescription",
  "git-rebase": "gitrebase",
  ignore: "gitignore git-ignore",
  shellscript: "sh bash zsh ksh shell shell-script",
  powershell: "ps1",
  bat: "dosbatch batch",
  csharp: "cs c-sharp c#",
  fsharp: "f#",
  cpp: "c++",
  "cuda-cpp": "cuda",
  "objective-c": "objc",
  "objective-cpp": "objcpp",
  javascript: "js js2",
  javascriptreact: "jsx rjsx js-jsx javascript.jsx",
  typescriptreact: "tsx typescript.tsx",
  coffeescript: "coffee",
  json: "js-json",
  html: "xhtml mhtml htmldjango",
  xml: "nxml",
  xsl: "xslt",
  mdx: "markdown.mdx",
  jade: "pug",
  yaml: "yml",
  toml: "conf-toml",
  ini: "dosini",
  properties: "jproperties conf-javaprop",
  makefile: "make makefile-gmake makefile-bsdmake automake",
  dockercompose: "docker-compose yaml.docker-compose",
  perl: "cperl",
  r: "ess-r",
  rust: "rustic",
  proto: "protobuf",
};

/** Many editors have one id for a whole family, and then the file's name knows better. */
const FAMILIES = [
  "markdown mdx prompt instructions",
  "javascript javascriptreact json jsonc json5 jsonl",
  "typescript typescriptreact",
  "yaml dockercompose",
  "latex tex",
  "html vue svelte astro handlebars",
  "css scss less",
  "sql mysql postgres",
  "hcl terraform",
].map((ids) => ids.split(" "));

const OUR_IDS = new Map(
  Object.entries(OTHER_NAMES).flatMap(([id, names]) =>
    names.split(" ").map((name) => [name, id] as const),
  ),
);

export interface EditorDocument {
  readonly path?: string;
  /** As the editor has it. */
  readonly languageId: string;
  readonly text: string;
}

/**
 * Our id for a document of another editor. `files.associations` come first, since that editor does
 * not read them, then its id if we know the language, and then the name and the first line.
 */
export function languageInOtherEditor(
  { path, languageId, text }: EditorDocument,
  languages: Languages,
  associations: ReadonlyMap<string, string>,
): string {
  const associated = path && new Languages(associations, [], []).byPath(path);
  if (associated) return associated;
  const id = ourId(languageId);
  const named = path === undefined ? undefined : languages.byPath(path);
  if (id !== "plaintext" && (hasGrammar(id) || builtInLanguages().some((one) => one.id === id))) {
    const family = FAMILIES.find(([general]) => general === id);
    return named !== undefined && family?.includes(named) ? named : id;
  }
  const found = named ?? languages.byText(text);
  return named === undefined && found === "plaintext" ? id : found;
}

/** Emacs marks its tree-sitter modes with `-ts`, and Vim joins file types with a dot. */
function ourId(languageId: string): string {
  const name = languageId.toLowerCase().replace(/-ts$/, "");
  const [first] = name.split(".");
  return OUR_IDS.get(name) ?? OUR_IDS.get(first) ?? (first || "plaintext");
}
