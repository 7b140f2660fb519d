import { kindOf } from "../../syntax/marks";
import type { ScopeTracker } from "../../syntax/scope";
import type { CompiledEntry } from "../compile/compiled-entry";
import type { EntryTable } from "../compile/entry-table";
import type { MatchSettings } from "../compile/match-settings";
import { TOOL_SYNTAXES } from "../directives/tool-comments";
import { groupOf, ToolSilence } from "../directives/tool-silence";
import type { Exceptions } from "../expressions/exceptions";
import type { DocumentOptions, RuleUse, Span, TextSource, Tool } from "../model";
import type { Judge } from "../rules/judge";
import type { ChunkWindow } from "../scan/chunks";
import { ElementAt } from "./element";
import { TitleLevels } from "./title-levels";

export type GateObjection = "loose" | "element" | "ignored" | "tool comment";

/** Longer than the sign of any tool. */
const SIGN_LENGTH = 20;

/** Applies named rules and the comments of other tools to the matches of one document. */
export class RuleGate {
  /** Whether any chunk `mentionsTool`. Only then is the whole text searched for comments. */
  hasMentions = false;
  private readonly uses: readonly (RuleUse | undefined)[];
  private readonly silences = new Map<Tool, ToolSilence>();
  private titles: TitleLevels | undefined;

  constructor(
    private readonly table: EntryTable,
    private readonly source: TextSource,
    options: DocumentOptions,
    private readonly exceptions: Exceptions,
  ) {
    this.uses = table.trackRules.map((rule) => rule?.useIn(options));
  }

  /** False for the entries of a rule that is off in this document. */
  runs({ track, defaults }: MatchSettings): boolean {
    return !defaults?.rule || this.uses[track] !== undefined;
  }

  mentionsTool({ text, from, to }: ChunkWindow): boolean {
    for (const tool of this.table.tools) {
      if (TOOL_SYNTAXES[tool].sign.test(text.slice(from, to + SIGN_LENGTH))) return true;
    }
    return false;
  }

  /** To be called after an edit. */
  forget(): void {
    this.silences.clear();
    this.titles = undefined;
  }

  /** `match` has offsets into the window. */
  objection(
    { entry, settings }: CompiledEntry,
    match: Span,
    judge: Judge,
    window: ChunkWindow,
  ): GateObjection | undefined {
    const { tool, rule, toolRule = rule?.name } = settings.defaults ?? {};
    if (!rule && !this.hasMentions) return undefined;
    const { text, offset } = window;
    const matched = text.slice(match.start, match.end);
    const [start, end] = [offset + match.start, offset + match.end];
    const use = this.uses[settings.track];
    if (rule?.isStrict && !entry.pattern && isLooseMatch(matched, entry.term)) return "loose";
    if (use && !settings.list.scope) {
      const hasLevel = (level: number): boolean =>
        this.exceptions.ask((at) => this.titleLevels().at(at) === level, start, end);
      if (!use.checks(new ElementAt(text, judge.marks, match.start, hasLevel))) return "element";
    }
    if (use && this.exceptions.around(use, window, match)) return "ignored";
    if (!tool || !this.hasMentions) return undefined;

    // Only Vale's comments depend on the markup. The chunk is scanned again once that is parsed.
    if (tool === "vale") judge.marks.isUsed = true;
    if (judge.marks.isWanted) return undefined;
    const { scopes } = judge;
    const isSilenced = (at: number): boolean =>
      this.silenceOf(tool, scopes).covers(toolRule, matched, at);
    return this.exceptions.ask(isSilenced, start, end) ? "tool comment" : undefined;
  }

  private silenceOf(tool: Tool, scopes: ScopeTracker | undefined): ToolSilence {
    let silence = this.silences.get(tool);
    if (!silence) {
      const groups = this.table.trackRules.flatMap((rule) => (rule ? [groupOf(rule.name)] : []));
      silence = new ToolSilence(tool, this.wholeText(), [...new Set(groups)], (offset) =>
        scopes ? kindOf(scopes.markAt(offset)) : "prose",
      );
      this.silences.set(tool, silence);
    }
    return silence;
  }

  private titleLevels(): TitleLevels {
    return (this.titles ??= new TitleLevels(this.wholeText()));
  }

  private wholeText(): string {
    return this.source.slice(0, this.source.length);
  }
}

/** Whether a term was found only by way of a wider gap, or of signs that look like its own. */
function isLooseMatch(matched: string, term: string): boolean {
  return / {2}/.test(matched) || (/[^ -~]/.test(matched) && !/[^ -~]/.test(term));
}
