import { ROLE, type Kind, type Roles } from "../marks";

/** How to read one argument: as code of a kind, or as text between braces of a kind. */
export type LatexArgument =
  { readonly code: Kind } | { readonly braces: Kind; readonly roles?: Roles };

/** A signature has one of these letters for each argument in braces, or is `o`: options only. */
export const LATEX_ARGUMENTS: Readonly<Record<string, LatexArgument>> = {
  c: { code: "command" },
  d: { code: "code" },
  l: { code: "label" },
  m: { code: "maths" },
  o: { code: "command" },
  p: { code: "linkTarget" },
  v: { code: "inlineLiteral" },
  a: { braces: "emphasisTag", roles: ROLE.linkText },
  b: { braces: "blockTag" },
  e: { braces: "emphasisTag" },
  h: { braces: "blockTag", roles: ROLE.heading },
};

function byName<Value>(rows: [Value, string][]): ReadonlyMap<string, Value> {
  return new Map(rows.flatMap(([value, names]) => names.split(" ").map((name) => [name, value])));
}

const SIGNATURES = byName([
  ["h", "part chapter section subsection subsubsection paragraph subparagraph"],
  ["h", "title subtitle frametitle framesubtitle addchap addsec"],
  ["b", "caption subcaption footnote footnotetext marginpar thanks author date institute"],
  ["b", "abstract keywords affiliation address dedication"],
  ["e", "emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline"],
  ["e", "mbox hbox fbox text uline hl alert enquote textsuperscript textsubscript"],
  ["ce", "textcolor colorbox foreignlanguage raisebox scalebox rotatebox newtheorem"],
  ["cb", "captionof parbox"],
  ["ccb", "multicolumn multirow resizebox addcontentsline"],
  ["pa", "href"],
  ["la", "hyperlink hypertarget"],
  ["a", "hyperref"],
  ["p", "url nolinkurl path input include includeonly includegraphics includepdf includesvg"],
  ["p", "subfile bibliography addbibresource graphicspath lstinputlisting verbatiminput email"],
  ["pp", "import subimport inputminted"],
  ["l", "label bibitem index gls Gls glspl Glspl ac acs acl acp acrshort acrlong acrfull"],
  ["ll", "crefrange Crefrange"],
  ["v", "texttt filename command cs package env option opt samp kbd"],
  ["m", "ensuremath"],
  ["c", "documentclass documentstyle usepackage RequirePackage LoadClass ProvidesPackage"],
  ["c", "ProvidesClass ProvidesFile NeedsTeXFormat color pagecolor vspace hspace cline"],
  ["c", "cmidrule rowcolor cellcolor newcounter stepcounter value arabic roman alph special"],
  ["c", "pagenumbering selectlanguage geometry newlength tikz si unit num"],
  ["cc", "setlength addtolength setcounter addtocounter rule fontsize numberwithin SI qty"],
  ["cc", "PassOptionsToPackage PassOptionsToClass colorlet"],
  ["ccc", "definecolor"],
  ["dd", "newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator"],
  ["dd", "DeclareOption lstdefinestyle lstdefinelanguage"],
  ["ddd", "newenvironment renewenvironment lstnewenvironment NewDocumentCommand"],
  ["ddd", "RenewDocumentCommand DeclareDocumentCommand ProvideDocumentCommand"],
  ["dddd", "NewDocumentEnvironment RenewDocumentEnvironment"],
]);

/** Packages name their commands after those of the kernel. */
const FAMILIES: [RegExp, string][] = [
  [/[cC]ite|ref$/, "l"],
  [/^(?:code|cmd|pkg)|(?:code|cmd|file|path|url)$/, "v"],
  [/(?:set|setup|style|library|theme)$/, "d"],
];

export function latexSignature(name: string): string | undefined {
  return SIGNATURES.get(name) ?? FAMILIES.find(([family]) => family.test(name))?.[1];
}

export interface LatexEnvironment {
  /** The kind of a body that is not text. */
  readonly opaque?: Kind;
  readonly signature?: string;
  readonly roles?: Roles;
}

const ENVIRONMENTS = byName<LatexEnvironment>([
  [{ opaque: "comments" }, "comment"],
  [{ opaque: "maths" }, "math displaymath equation eqnarray align alignat flalign gather"],
  [{ opaque: "maths" }, "multline split array dmath IEEEeqnarray tikzcd"],
  [{ opaque: "literalBlock" }, "alltt filecontents Sinput Soutput asy algorithmic"],
  [{ opaque: "code" }, "tikzpicture picture pspicture pgfpicture circuitikz"],
  [{ roles: ROLE.listItem, signature: "o" }, "itemize enumerate description"],
  [{ roles: ROLE.listItem, signature: "c" }, "thebibliography"],
  [{ roles: ROLE.listItem, signature: "cc" }, "list"],
  [{ roles: ROLE.quote }, "quote quotation verse displayquote"],
  [{ roles: ROLE.tableCell, signature: "c" }, "tabular longtable tblr"],
  [{ roles: ROLE.tableCell, signature: "cc" }, "tabular* tabularx tabulary"],
  [{ signature: "o" }, "figure table columns algorithm listing tcolorbox"],
  [{ signature: "c" }, "minipage subfigure multicols column otherlanguage spacing adjustbox"],
  [{ signature: "cc" }, "wrapfigure wraptable"],
  [{ signature: "hh" }, "frame"],
]);

export function latexEnvironment(name: string): LatexEnvironment {
  const isCode = /verb|listing|minted|code|grammar|^lst/i.test(name) && name !== "listing";
  const known = ENVIRONMENTS.get(name) ?? ENVIRONMENTS.get(name.replace(/\*$/, ""));
  return known ?? (isCode ? { opaque: "literalBlock" } : {});
}
