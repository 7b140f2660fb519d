import type { Kind } from "../syntax/marks";
import type { Scope, Span } from "../syntax/scope";
import type { Expression } from "./expressions/expression";

export { SCOPES, type Scope, type Span, type TextSource } from "../syntax/scope";

/** Most severe first. */
export const SEVERITIES = ["error", "warning", "information", "hint", "none"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const MATCH_MODES = ["word", "identifier", "substring"] as const;
export type MatchMode = (typeof MATCH_MODES)[number];

/** Which fixes of a list Fix All takes. */
export const FIX_MODES = ["safe", "unsafe", "never"] as const;
export type FixMode = (typeof FIX_MODES)[number];

/** Whether a list's terms are to be flagged, or to be explained. */
export type ListKind = "flag" | "glossary";

export type HighlightStyle =
  "background" | "underline" | "text" | "bold" | "strikethrough" | "wholeLine" | "gutter";

/** How hits are drawn. Each key of an entry wins over that of its list. */
export interface Appearance {
  readonly color?: string;
  readonly style?: HighlightStyle | readonly HighlightStyle[];
}

export type FixSafety = "safe" | "unsafe";

/** What a list's `scope` may name. `headings` is a part of `prose`. */
export type ScopeName = Scope | "headings";

/** A scope of which a rule checks only a part. It does not count as named by the list. */
export interface ScopePart {
  readonly scope: Scope;
}

export type ScopeSelector = ScopeName | ScopePart;

/** Which English forms of a term are added. `true` stands for those of a noun and of a verb. */
export type Inflection = boolean | "noun" | "verb";

/** Options that a list sets, or that a list file states for its entries. The list's value wins. */
export interface MatchOptions {
  readonly severity?: Severity;
  readonly match?: MatchMode;
  readonly caseSensitive?: boolean;
  readonly ignoreAccents?: boolean;
  readonly ignoreUrls?: boolean;
  /** A hit has to be in one of these. */
  readonly scope?: readonly ScopeSelector[];
  /** A template with `{text}`, `{term}` and `{replacement}`. */
  readonly message?: string;
  readonly link?: string;
}

/** A program whose lists are read, and whose comments switch off the entries of those lists. */
export type Tool = "vale" | "woke" | "cspell" | "codespell";

/** The markup around a match. */
export interface HitElement {
  readonly kind: Kind;
  readonly scope: Scope;
  /**
   * Takes the name of an HTML element, whatever the language, or `heading`, `value`, `url`,
   * `block-comment`, `front-matter`, or `key ` and a key of the front matter.
   */
  isIn(tag: string): boolean;
}

/** How a rule applies in one document. */
export interface RuleUse {
  /** Narrows the scope of its entries. A list's own `scope` replaces both. */
  checks(element: HitElement): boolean;
  readonly allowPatterns?: readonly Expression[];
}

/** Entries that report under one name. Their hits may overlap those of the list's other rules. */
export interface NamedRule {
  readonly name: string;
  /** The most hits in one document. */
  readonly limit?: number;
  /**
   * It matches as one regular expression on running text would: the first entry wins and not the
   * longest, a space is one space, and paths and names are text like any other.
   */
  readonly isStrict: boolean;
  /** What its patterns see at a time, if not a paragraph. `document` is the unparsed source. */
  readonly reads?: "sentences" | "document";
  /** Whether the list's Vale vocabulary holds exceptions to it. */
  readonly usesVocabulary: boolean;
  isException(matchedText: string): boolean;
  /** Nothing where the rule is off. */
  useIn(document: DocumentOptions): RuleUse | undefined;
}

/** What a list file states about its entries. Entries that agree should share one object. */
export interface EntryDefaults extends MatchOptions {
  readonly rule?: NamedRule;
  readonly tool?: Tool;
  /** What the tool's comments call these entries, if that is not the name of a `rule`. */
  readonly toolRule?: string;
  /** With `match: "substring"`, the one edge that still needs a word boundary. */
  readonly boundary?: "start" | "end";
  /** Replacements are written as given, whatever the case of the hit. */
  readonly verbatim?: boolean;
  /** The source leaves the choice to a person, so not even an unsafe Fix All makes it. */
  readonly manualFix?: boolean;
  /** Why the fixes of these entries are unsafe, in a few words that follow "Unsafe fix:". */
  readonly unsafeFix?: string;
  /** The replacements are shown, and never written. */
  readonly isAdvice?: boolean;
  /** Phrases inside which these entries are not flagged. */
  readonly allow?: readonly string[];
  /** The same for whatever these match in the document. */
  readonly allowPatterns?: readonly Expression[];
  /** A match is no hit if one of these matches within its text. */
  readonly except?: readonly Expression[];
}

/**
 * Sticky, zero-width expressions that must match at the edges of a hit.
 * They look no further than `MAX_CONTEXT_LENGTH` from the hit.
 */
export interface EntryContext {
  readonly atStart?: RegExp;
  readonly atEnd?: RegExp;
}

/** A pattern with too many matches to be expanded into terms. */
export interface EntryPattern {
  readonly expression: Expression;
  /** A template. A match for which it is not empty is no hit. */
  readonly mustBeEmpty?: string;
  /** White space at the edges of a match is part of the hit. */
  readonly keepsSpace?: boolean;
  /** It has no capital and ignores case, so the terms that it stands for are in lower case. */
  readonly isLowerCase: boolean;
  /** It speaks of line starts or line breaks, so it has to see indentation and markers. */
  readonly readsLines: boolean;
}

export interface Entry extends Appearance {
  /**
   * Literal text. With `pattern`, a list holds its source here and templates as replacements, and
   * each hit gets a copy with the matched text and the templates filled in.
   */
  readonly term: string;
  readonly replacements: readonly string[];
  readonly note?: string;
  /** Wins over the list's link. */
  readonly link?: string;
  /** Wins over the list's severity. */
  readonly severity?: Severity;
  readonly defaults?: EntryDefaults;
  readonly context?: EntryContext;
  readonly pattern?: EntryPattern;
  /** Wins over the list's. */
  readonly inflect?: Inflection;
  /** The entry that was written out, if this is one of its inflected forms. */
  readonly formOf?: Entry;
  /** The absolute path of the list file; absent for an entry in the settings. */
  readonly file?: string;
  /** The line in that file, from 1; for an entry in the settings, its index in `terms`. */
  readonly position?: number;
}

export interface DocumentOptions {
  /** A VS Code language id. The library defaults to that of `path`, or else `plaintext`. */
  readonly languageId?: string;
  /** Relative to the workspace folder, with `/`. Without it, `include` and `exclude` do not apply. */
  readonly path?: string;
}

export interface FixOptions extends DocumentOptions {
  /** Also applies the unsafe fixes that have one replacement. */
  readonly unsafe?: boolean;
}

/** A validated, enabled list with all of its entries. */
export interface List extends MatchOptions, Appearance {
  readonly name: string;
  /** A glossary has the severity `none`, and its entries have notes but no replacements. */
  readonly kind?: ListKind;
  /** No file states it, so it has no definition to go to or to change. */
  readonly isTemporary?: boolean;
  readonly entries: readonly Entry[];
  readonly allow?: readonly string[];
  readonly allowPatterns?: readonly Expression[];
  /** As set. `excludes` applies it. */
  readonly languages?: readonly string[];
  readonly fix?: FixMode;
  /** Whether a check of a project also looks in the names of files and folders. */
  readonly fileNames?: boolean;
  /** It follows the configuration of another tool, which may well leave it no entries. */
  readonly isConfigured?: boolean;
  /** The language of a document, where the list's files say that it is not the usual one. */
  readonly languageOf?: (document: DocumentOptions) => string | undefined;
  /** The key that keeps this list out of a document, if one does. */
  readonly excludes?: (
    document: DocumentOptions,
  ) => "include" | "exclude" | "languages" | undefined;
}

/** A hit as the library and the extension's API give it: plain data. */
export interface Hit extends Span {
  readonly list: string;
  /** The name of a Vale rule, such as `Microsoft.Avoid`. Absent for other entries. */
  readonly rule?: string;
  readonly term: string;
  readonly severity: Severity;
  /** As they would be written here, in the case and style of the hit. */
  readonly replacements: readonly string[];
  /** Whether Fix All may take it unread. Absent when there is nothing to write. */
  readonly fix?: FixSafety;
  /** Why the fix is unsafe. */
  readonly fixReason?: string;
  /** In a notebook, the number of the cell, from 1. */
  readonly cell?: number;
}

/** A hit with the list and the entry behind it, for views and fixes. */
export interface SourcedHit extends Span {
  readonly list: List;
  readonly entry: Entry;
  readonly severity: Severity;
  readonly replacements: readonly string[];
  /** In a notebook, the number of the cell, from 1. */
  readonly cell?: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** The hits of a glossary or a temporary list are never counted, reported or put in a baseline. */
export function isFlagged({ list }: { readonly list: List }): boolean {
  return list.kind !== "glossary" && !list.isTemporary;
}

export function isGlossaryHit({ list }: { readonly list: List }): boolean {
  return list.kind === "glossary";
}
