import { finish, type Task } from "../../base/task";
import { createScopeTracker } from "../../syntax/languages";
import type { ScopeTracker } from "../../syntax/scope";
import type { CompiledLists } from "../compile/compiled-lists";
import type { DocumentOptions, FixSafety, SourcedHit, Span, TextEdit, TextSource } from "../model";
import { isAdvice } from "./advice";
import { leavesHit } from "./result";
import { SafetyRules } from "./safety/rules";
import { languageToFix, MarkedText, siteOf, type Site } from "./site";
import { editOf } from "./writing/draft";
import { symbolAt } from "./writing/names";
import { write } from "./writing/write";

/** One way to fix a hit. */
export interface FixChoice {
  /** As the hit lists it. */
  readonly replacement: string;
  /** As it is written here, before escaping: `allowList` for `allow list` in code. */
  readonly written: string;
  /** Covers the hit, and may reach past it to an article, a comma or an underline. */
  readonly edit: TextEdit;
  /** Whether what it writes is itself a hit. */
  readonly leavesHit: boolean;
  /** What about the edit a person should read. */
  readonly doubt?: string;
}

export interface HitFix {
  readonly safety: FixSafety;
  /** Why it is unsafe. */
  readonly reason?: string;
  /** Whether a Fix All may take it at all, be it only an unsafe one. */
  readonly isBulk: boolean;
  /** The identifier in code that holds the hit, which a rename could change everywhere. */
  readonly name?: Span;
  /** One for each replacement that is not advice. */
  readonly choices: readonly FixChoice[];
}

/** Decides the safety and the edits of the hits of one text. It does no work until it is asked. */
export interface Fixer {
  /** Parses the text in small steps. Without this, the first `fixOf` does it at once. */
  prepare(): Task;
  /** `undefined` when there is nothing to write. */
  fixOf(hit: SourcedHit): HitFix | undefined;
}

export class TextFixer implements Fixer {
  private rules: SafetyRules | undefined;

  /** A live document passes the tracker that follows its edits. */
  constructor(
    private readonly compiled: CompiledLists,
    private readonly text: TextSource,
    private readonly options: DocumentOptions,
    private readonly scopes?: ScopeTracker,
  ) {}

  *prepare(): Task {
    if (this.rules) return;
    const { text, options } = this;
    const scopes = this.scopes ?? createScopeTracker(languageToFix(options), text);
    yield* scopes.update();
    this.rules = new SafetyRules(new MarkedText(text.slice(0, text.length), scopes, options));
  }

  fixOf(hit: SourcedHit): HitFix | undefined {
    const replacements = writableReplacements(hit);
    if (replacements.length === 0) return undefined;
    if (!this.rules) finish(this.prepare());
    const rules = this.rules as SafetyRules;
    const site = siteOf(rules.document, hit);
    let choices: FixChoice[] | undefined;
    const listChoices = (): FixChoice[] =>
      (choices ??= replacements.map((replacement) => this.choice(site, hit, replacement)));
    const bar = rules.barToBulkFix(site, hit);
    const reason = bar ?? rules.objection(site, hit) ?? listChoices()[0].doubt;
    return {
      safety: reason === undefined ? "safe" : "unsafe",
      reason,
      isBulk: bar === undefined,
      name: symbolAt(site),
      get choices() {
        return listChoices();
      },
    };
  }

  private choice(site: Site, hit: SourcedHit, replacement: string): FixChoice {
    const { draft, written } = write(site, hit.entry, replacement);
    const isHit = leavesHit(this.compiled, site, draft, this.options);
    const doubt = draft.doubt ?? (isHit ? "the result is itself a hit" : undefined);
    let edit: TextEdit | undefined;
    return {
      replacement,
      written,
      leavesHit: isHit,
      doubt,
      get edit() {
        return (edit ??= editOf(draft.complete?.() ?? draft));
      },
    };
  }
}

/** The replacements of a hit that are text, not advice. */
export function writableReplacements({
  entry,
  replacements,
}: Pick<SourcedHit, "entry" | "replacements">): readonly string[] {
  return replacements.filter((replacement) => !isAdvice(entry, replacement));
}
