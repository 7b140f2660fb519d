import type { Scope } from "./scope";

/** Each kind of text, with its scope and the words that name it to a user. At most 64. */
const KINDS = {
  comments: ["comments", "a comment"],
  strings: ["strings", "a string"],
  code: ["code", "code"],
  prose: ["prose", "prose"],

  /** Parts two blocks, as a list marker, a cell's bar or a heading's line end does. */
  blockEdge: ["prose", "the edge of a block"],
  /** The same, where the markup is code: `<p>`, `\item`. */
  blockTag: ["code", "a tag"],
  /** Markup that a reader does not see, inside running text: `**`, `<em>`, `\emph{`. */
  emphasis: ["prose", "an emphasis mark"],
  emphasisTag: ["code", "a tag"],
  /** Markup that a reader sees as a space: `&nbsp;`, `{nbsp}`, `~`. */
  space: ["code", "a space written as markup"],
  /** What carries running text over a line end, such as `"` around the lines of a `msgstr`. */
  wrap: ["code", "a line wrap"],

  literalBlock: ["code", "a literal block"],
  inlineLiteral: ["code", "an inline literal"],
  maths: ["code", "maths"],
  linkTarget: ["code", "a link target"],
  label: ["code", "a label or a reference to one"],
  command: ["code", "a markup command"],
  tag: ["code", "a tag"],
  templateTag: ["code", "a template tag"],
  placeholder: ["code", "a placeholder"],
  metadata: ["code", "metadata"],
  sourceMessage: ["code", "a msgid"],
  /** A fenced example, a doctest or a literal block in a comment. The rules count it as code. */
  commentExample: ["comments", "an example in a comment"],
  /** No list has a hit here, whatever its scope. */
  unchecked: ["comments", "text that git leaves out of the commit message"],
} as const satisfies Record<string, readonly [Scope, string]>;

export type Kind = keyof typeof KINDS;

/** What a stretch of text is a part of, as bits. Roles nest: a link in a list item has both. */
export const ROLE = {
  heading: 1,
  listItem: 2,
  tableCell: 4,
  quote: 8,
  linkText: 16,
  imageDescription: 32,
  /** The text is also a name that something refers to, as in a shortcut link. */
  reference: 64,
  /** Its columns have a meaning, as in a grid table. */
  aligned: 128,
  /** The value of an attribute or a key, so quotes or its own syntax delimit it. */
  value: 256,
} as const;

/** A sum of `ROLE` bits. */
export type Roles = number;

/** The kind and the roles of one character, in 16 bits. */
export type Mark = number;

const KIND_BITS = 6;
const KIND_MASK = (1 << KIND_BITS) - 1;
const NAMES = Object.keys(KINDS) as Kind[];
const NUMBERS = new Map(NAMES.map((kind, index) => [kind, index]));
const SCOPE_BY_NUMBER = NAMES.map((kind) => KINDS[kind][0]);

export function markOf(kind: Kind, roles: Roles = 0): Mark {
  return (NUMBERS.get(kind) as number) | (roles << KIND_BITS);
}

export function kindOf(mark: Mark): Kind {
  return NAMES[mark & KIND_MASK];
}

export function scopeOf(mark: Mark): Scope {
  return SCOPE_BY_NUMBER[mark & KIND_MASK];
}

export function rolesOf(mark: Mark): Roles {
  return mark >> KIND_BITS;
}

/** Such as "a literal block". */
export function describeKind(kind: Kind): string {
  return KINDS[kind][1];
}
