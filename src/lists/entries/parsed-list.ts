import type { Expression } from "../../matching/expressions/expression";
import { MAX_TERM_LENGTH, MAX_TERMS } from "../../matching/limits";
import type { Entry, ListKind } from "../../matching/model";
import { isSearchable } from "../../matching/text/term-key";
import type { Task } from "../../base/task";
import { limitError, MAX_EXPANDED_TERMS, MAX_PROBLEMS_PER_FILE } from "../limits";
import type { ValeImport, ValePart } from "../formats/vale/model";
import type { Problem } from "../model";
import type { FileSetting } from "../schema/file-keys";
import { formatCount, quote } from "../../base/wording";

/** The keys of an item of `files` that say how to read it. */
export type FileOptions = Omit<FileSetting, "path">;

/** Everything besides its content that decides how a file is read. */
export interface ReadOptions extends FileOptions {
  /** The list's own key, which overrides the file's and decides how patterns expand. */
  readonly caseSensitive?: boolean;
  /** The list's own key. A glossary takes the terms to use, and their definitions. */
  readonly kind?: ListKind;
  /** cspell: the `kind` of a dictionary's definition. */
  readonly dictionaryKind?: string;
  readonly vale?: ValeImport;
  /** prh: what an import's `ignoreRules` and `disableImports` say. */
  readonly ignoreRules?: readonly { readonly pattern?: string; readonly expected?: string }[];
  readonly disableImports?: boolean;
  /** prh: the `expected` texts of the rules read so far, which override those of an import. */
  readonly overridden?: readonly string[];
}

/** A problem at a line of a file, or at an index of `terms`. */
export interface Remark {
  readonly severity: Problem["severity"];
  readonly message: string;
  readonly position: number;
}

export interface Import {
  /** As written: relative to the file that names it. */
  readonly path: string;
  /** Tried in turn if there is nothing at `path`. */
  readonly fallbacks?: readonly string[];
  /** What to do if there is nothing anywhere, in place of the usual error. */
  readonly whenAbsent?: "pass" | { readonly error: string };
  readonly line: number;
  readonly options: ReadOptions;
}

export interface TableOutline {
  /** The header, if there is one, and the first rows below it. */
  readonly header?: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The format itself says what the header is. */
  readonly isHeaderMarked: boolean;
  /** How they were read, as numbers from 1. */
  columns?: FileOptions["columns"];
}

/** How a file was read where nothing states its shape. */
export interface Guess {
  readonly line: number;
  /** Each completes "Read …". */
  readonly descriptions: readonly string[];
  /** The keys that confirm it. */
  readonly options: FileOptions;
  /** The keys that choose the usual reading. */
  readonly otherwise?: FileOptions;
}

/** Makes a whole file unusable. */
export class ReadError extends Error {
  /** What had been read until then. */
  partial?: ParsedList;

  constructor(
    message: string,
    readonly line = 1,
    /** The readings between which the user has to choose. */
    readonly choices: readonly { description: string; options: FileOptions }[] = [],
  ) {
    super(message);
  }
}

export type EntryDetails = Pick<
  Entry,
  "note" | "link" | "severity" | "defaults" | "context" | "pattern" | "inflect" | "color" | "style"
>;

export const NO_REPLACEMENTS: readonly string[] = Object.freeze([]);

const WORK_BETWEEN_YIELDS = 256;

/** What one file, or the `terms` of one list, holds. Readers fill it in. */
export class ParsedList {
  entries: Entry[] = [];
  remarks: Remark[] = [];
  /** How many remarks there were past the cap. */
  omittedRemarks = 0;
  readonly imports: Import[] = [];
  /** What this file adds to `overridden` for the files that are imported after it. */
  readonly overrides: string[] = [];
  /** Exceptions for the whole list. */
  readonly allow: string[] = [];
  readonly allowPatterns: Expression[] = [];
  /** Exceptions for the entries of the list's other sources only. */
  readonly vocabulary: string[] = [];
  vale?: ValePart;
  guessed?: Guess;
  /** Of a table: what a person needs to pick its columns. */
  outline?: TableOutline;
  /** The visible sheets of a workbook, and the one that was read. */
  sheets?: { readonly names: readonly string[]; readonly chosen: string };
  private readonly warned = new Set<string>();
  private expandedTerms = 0;
  private work = 0;

  constructor(
    readonly file?: string,
    readonly options: ReadOptions = {},
  ) {}

  /** Adds an entry, or a warning that says why not. */
  add(
    position: number,
    text: string,
    replacements: readonly string[],
    details?: EntryDetails,
  ): void {
    const term = text.trim();
    if (!this.accepts(position, term)) return;
    if (this.entries.length >= MAX_TERMS) throw limitError("The terms pass", MAX_TERMS, "terms");
    const entry = {
      term,
      replacements: replacements.length > 0 ? replacements : NO_REPLACEMENTS,
      file: this.file,
      position,
    };
    if (details) Object.assign(entry, details);
    this.entries.push(this.options.kind === "glossary" ? asDefinition(entry) : entry);
  }

  addAllowed(position: number, text: string, phrases = this.allow): void {
    const phrase = text.trim();
    if (this.accepts(position, phrase)) phrases.push(phrase);
  }

  /** Accounts for a pattern and the terms it stands for. */
  countExpansion(terms: number): void {
    this.work += WORK_BETWEEN_YIELDS / 8 + terms;
    if (terms > 1) this.expandedTerms += terms;
    if (this.expandedTerms > MAX_EXPANDED_TERMS) {
      throw limitError("Together, the patterns pass", MAX_EXPANDED_TERMS, "expanded terms");
    }
  }

  warn(position: number, message: string): void {
    this.remark({ severity: "warning", message, position });
  }

  /** For a fault that many entries share. */
  warnOnce(position: number, message: string): void {
    // The `terms` of the settings are read again one by one, so each keeps its own.
    if (this.file !== undefined && this.warned.has(message)) return;
    if (this.warned.size < MAX_PROBLEMS_PER_FILE) this.warned.add(message);
    this.warn(position, message);
  }

  /** Records a reading that nothing states. The guesses about one file add up to one. */
  guess(line: number, description: string, options: FileOptions, otherwise?: FileOptions): void {
    const earlier = this.guessed;
    this.guessed = {
      line: earlier?.line ?? line,
      descriptions: [...new Set(earlier?.descriptions).add(description)].slice(0, 4),
      options: { ...earlier?.options, ...options },
      otherwise: earlier?.otherwise ?? otherwise,
    };
  }

  inform(position: number, message: string): void {
    this.remark({ severity: "information", message, position });
  }

  remark(remark: Remark): void {
    if (this.remarks.length < MAX_PROBLEMS_PER_FILE) this.remarks.push(remark);
    else this.omittedRemarks++;
  }

  /** Reads items one by one, yielding after every so much work. */
  *each<Item>(items: Iterable<Item>, read: (item: Item, index: number) => void): Task {
    let index = 0;
    for (const item of items) {
      read(item, index++);
      if (this.isDue()) yield;
    }
  }

  /** Counts one step, and tells when it is time to yield. */
  isDue(): boolean {
    if (++this.work < WORK_BETWEEN_YIELDS) return false;
    this.work = 0;
    return true;
  }

  private accepts(position: number, text: string): boolean {
    this.work += text.length >> 6;
    const fault = termFault(text);
    if (fault !== undefined) this.warn(position, `Skipped ${quote(text)}: ${fault}.`);
    return fault === undefined;
  }
}

/** What stands beside a term in a glossary explains it, and is never written in its place. */
function asDefinition(entry: Entry): Entry {
  if (entry.replacements.length === 0 && !entry.severity) return entry;
  const note = [entry.replacements.join(", "), entry.note].filter(Boolean).join("\n") || undefined;
  return { ...entry, replacements: NO_REPLACEMENTS, severity: undefined, note };
}

/** Why a term or an allowed phrase cannot be searched for, if it cannot. */
export function termFault(term: string): string | undefined {
  if (term.length > MAX_TERM_LENGTH) {
    return `it is longer than the limit of ${formatCount(MAX_TERM_LENGTH)} characters`;
  }
  return isSearchable(term) ? undefined : "it holds nothing to search for";
}
