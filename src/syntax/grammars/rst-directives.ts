import { ROLE, type Kind, type Roles } from "../marks";

/** How to read what follows `.. name::`. */
export interface RstDirective {
  /** `text` starts the body, and so does what follows a `version`. */
  readonly argument: "code" | "title" | "text" | "version";
  /** The kind of a body that is not reStructuredText. */
  readonly opaque?: Kind;
  readonly layout?: "glossary" | "rows";
  readonly roles?: Roles;
}

const NAMES: [RstDirective, string][] = [
  [
    { argument: "text" },
    "attention caution danger error hint important note tip warning seealso todo replace " +
      "impl-detail compound acks hlist",
  ],
  [{ argument: "text", roles: ROLE.quote }, "epigraph highlights pull-quote"],
  [
    { argument: "title" },
    "admonition topic sidebar rubric centered contents table dropdown card grid-item-card",
  ],
  [{ argument: "title", roles: ROLE.tableCell }, "list-table flat-table"],
  [{ argument: "title", layout: "rows", roles: ROLE.tableCell }, "csv-table"],
  [{ argument: "code", layout: "glossary" }, "glossary"],
  [
    { argument: "version" },
    "versionadded versionchanged versionremoved deprecated deprecated-removed " +
      "version-added version-changed version-removed version-deprecated",
  ],
  [{ argument: "code", opaque: "maths" }, "math"],
  [{ argument: "code", opaque: "linkTarget" }, "toctree autosummary include"],
  [{ argument: "code", opaque: "metadata" }, "index meta tabularcolumns role unicode"],
  [
    { argument: "code", opaque: "literalBlock" },
    "raw productionlist testsetup testcleanup testoutput doctest graphviz graph digraph plot " +
      "uml plantuml mermaid tikz ipython console prompt program-output command-output",
  ],
];

const DIRECTIVES = new Map(
  NAMES.flatMap(([directive, names]) => names.split(" ").map((name) => [name, directive] as const)),
);

/** Extensions add directives of their own. Most describe something, and the rest say so by name. */
const HOLDS_CODE = /code(?!author)|literal|snippet|execute|script$|diag$/;

export function rstDirective(name: string): RstDirective {
  const opaque = HOLDS_CODE.test(name) ? "literalBlock" : undefined;
  return DIRECTIVES.get(name.toLowerCase()) ?? { argument: "code", opaque };
}
