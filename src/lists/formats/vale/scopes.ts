import type { HitElement, ScopeSelector } from "../../../matching/model";

/** One side of a `&`: `~heading.h2` has the sections `heading` and `h2`, and is negated. */
interface Selector {
  readonly sections: readonly string[];
  readonly isNegated: boolean;
}

/** Any one of the lists has to hold in full. */
export type ValeScope = readonly (readonly Selector[])[];

/** How Vale would read one document. */
export interface ValeDocument {
  readonly extension: string;
  readonly isMarkup: boolean;
  /** Vale has no parser for it, and takes all of it as text. */
  readonly isAllText?: boolean;
  /** A bare URL becomes a link, whose text Vale masks. */
  readonly linksUrls?: boolean;
  /** `[formats]` says that its comments are markup. */
  readonly hasMarkupComments?: boolean;
  /** `IgnoredScopes` and `SkippedScopes`, which replace the defaults. */
  readonly ignoredTags?: readonly string[];
  readonly skippedTags?: readonly string[];
}

/** Vale checks prose and comments, not code. */
export const RUNNING_TEXT: readonly ScopeSelector[] = ["prose", "comments"];
const EVERYWHERE: readonly ScopeSelector[] = ["prose", "comments", "strings", "code"];
/** As parts, and not by name, these leave patterns on the text as it is read, and fixes unsafe. */
const AS_READ: readonly ScopeSelector[] = [
  ...RUNNING_TEXT,
  { scope: "strings" },
  { scope: "code" },
];

const TAGS = new Map([
  ...["heading", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "table", "strong"].map(
    (name) => [name, name] as const,
  ),
  ["list", "li"],
  ["header", "th"],
  ["cell", "td"],
  ["figure", "figcaption"],
  ["link", "a"],
  ["emphasis", "em"],
  ["alt", "img"],
  ["attr", "img"],
  ["frontmatter", "front-matter"],
  ["block", "block-comment"],
]);
const IN_PARAGRAPH = ["sentence", "paragraph", "summary"];
const NOT_PARAGRAPHS = ["heading", "li", "blockquote", "table", "img", "value", "figcaption"];
const FIRST_SECTIONS = [
  ...TAGS.keys(),
  ...IN_PARAGRAPH,
  "text",
  "raw",
  "comment",
  "code",
  "caption",
];
const TAG_ALIASES = new Map([
  ["b", "strong"],
  ["i", "em"],
  // Vale checks the description of an image even if `img` is ignored.
  ["alt", "img"],
  ["img", ""],
]);

export function parseScope(names: readonly string[]): ValeScope {
  return (names.length > 0 ? names : ["text"]).map((name) =>
    name.split("&").map((part) => ({
      sections: part.trim().replace(/^~/, "").split("."),
      isNegated: part.trim().startsWith("~"),
    })),
  );
}

/** Whether the grammars can tell what a scope names. */
export function isKnownScope(name: string): boolean {
  return parseScope([name])[0].every(
    ({ sections, isNegated }) => isNegated || FIRST_SECTIONS.includes(sections[0]),
  );
}

/** Whether each way to satisfy a scope asks for this section. */
export function isAlways(scope: ValeScope, section: string): boolean {
  return scope.every((all) => asksFor(all, section));
}

export function isRaw(scope: ValeScope): boolean {
  return scope.some((all) => asksFor(all, "raw"));
}

/** The kinds of text in which `isInValeScope` can hold. A configuration can open up more. */
export function selectorsOf(scope: ValeScope, isConfigured = false): readonly ScopeSelector[] {
  if (isRaw(scope)) return EVERYWHERE;
  if (isAlways(scope, "comment")) return ["comments"];
  return isConfigured || scope.some((all) => asksFor(all, "code")) ? AS_READ : RUNNING_TEXT;
}

export function isInValeScope(
  scope: ValeScope,
  element: HitElement,
  reading: ValeDocument,
): boolean {
  const has = (section: string): boolean => hasSection(section, element, reading);
  return scope.some(
    (all) =>
      (asksFor(all, "raw") || asksFor(all, "code") || isRead(element, reading)) &&
      all.every(({ sections, isNegated }) =>
        isNegated && sections.includes("raw") ? true : sections.every(has) !== isNegated,
      ),
  );
}

function asksFor(all: readonly Selector[], section: string): boolean {
  return all.some(({ sections, isNegated }) => !isNegated && sections.includes(section));
}

/** Whether Vale sees this text at all. */
function isRead(element: HitElement, reading: ValeDocument): boolean {
  const { kind, scope } = element;
  if (reading.isAllText) return true;
  if (reading.hasMarkupComments && element.isIn("code")) return false;
  if (!reading.isMarkup) return scope === "prose" || scope === "comments";
  const { ignoredTags = ["code"], skippedTags = ["pre"] } = reading;
  const isHidden = (tag: string): boolean => ignoredTags.includes(tag) || skippedTags.includes(tag);
  if (kind === "inlineLiteral") return !isHidden("code") && !isHidden("tt");
  if (kind === "literalBlock") return !isHidden("code") && !isHidden("pre");
  if (scope !== "prose" || (reading.linksUrls && element.isIn("url"))) return false;
  if (element.isIn("value") && !element.isIn("img") && !element.isIn("front-matter")) return false;
  const isInside = (tag: string): boolean => element.isIn(TAG_ALIASES.get(tag) ?? tag);
  return !ignoredTags.some(isInside) && !skippedTags.some(isInside);
}

function hasSection(section: string, element: HitElement, reading: ValeDocument): boolean {
  const tag = TAGS.get(section);
  if (section === "table" && element.isIn("caption")) return true;
  // The description of an image is a block of its own, wherever the image stands.
  if (tag) return element.isIn(tag) && (tag === "img" || !element.isIn("img"));
  if (IN_PARAGRAPH.includes(section))
    return element.scope === "prose" && !NOT_PARAGRAPHS.some((one) => element.isIn(one));
  switch (section) {
    case "text":
    case "raw":
      return true;
    case "code":
      return element.isIn("code");
    case "caption":
      return element.isIn("caption") || element.isIn("figcaption");
    case "comment":
      return element.scope === "comments";
    case "line":
      return !element.isIn("block-comment");
    default:
      return section === reading.extension || element.isIn(`key ${section}`);
  }
}
