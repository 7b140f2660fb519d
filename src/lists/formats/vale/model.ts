import type { Expression } from "../../../matching/expressions/expression";
import type { Severity } from "../../../matching/model";

/** What a .vale.ini tells the files that it imports. */
export interface ValeImport {
  /** The path of that .vale.ini. */
  readonly config: string;
  readonly wordTemplate?: string;
}

export interface ValeSection {
  /** Absent for `[*]`. */
  readonly glob?: { readonly expression: Expression; readonly isNegated: boolean };
  readonly styles?: readonly string[];
  /** By the name of a rule or of a style. */
  readonly switches: ReadonlyMap<string, boolean>;
  readonly ignores: readonly Expression[];
}

export interface ValeConfig {
  readonly minLevel?: Severity;
  readonly levels: ReadonlyMap<string, Severity>;
  /** From one extension to another, without full stops. */
  readonly formats: ReadonlyMap<string, string>;
  readonly ignoredTags?: readonly string[];
  readonly skippedTags?: readonly string[];
  /** The elements of those tags, and of `IgnoredClasses`, where they are written as HTML. */
  readonly ignoredHtml: readonly Expression[];
  readonly sections: readonly ValeSection[];
}

/** Exceptions: those that are plain text, and the rest. */
export interface Words {
  readonly phrases: string[];
  readonly expressions: Expression[];
}

/** What a file adds to a Vale setup besides entries. */
export interface ValePart {
  readonly config?: ValeConfig;
  readonly accepted?: Words;
  /** The name of a rule that lists no terms. */
  readonly otherRule?: string;
}
