import type { Expression } from "../expressions/expression";
import { Folding } from "../text/folding";
import type { EntryDefaults, List, ScopeSelector, Severity } from "../model";
import type { Edges } from "../rules/passage";

/** How some entries of a list are matched: the list's options over their file's, over defaults. */
export interface MatchSettings extends Edges {
  readonly list: List;
  readonly listIndex: number;
  /** The hits of one track never overlap. Each list has one, and so has each of its rules. */
  readonly track: number;
  readonly defaults: EntryDefaults | undefined;
  readonly folding: Folding;
  /** Whether separators in a term match any way of joining the parts of an identifier. */
  readonly joinsParts: boolean;
  readonly ignoresUrls: boolean;
  /** Absent for everywhere. */
  readonly scope: readonly ScopeSelector[] | undefined;
  readonly severity: Severity;
  readonly hasAllowedPhrases: boolean;
  readonly allowPatterns: readonly Expression[] | undefined;
}

export function matchSettingsOf(
  list: List,
  listIndex: number,
  defaults?: EntryDefaults,
  track = listIndex,
): MatchSettings {
  const match = list.match ?? defaults?.match ?? "word";
  const boundary = list.match === undefined ? defaults?.boundary : undefined;
  const scope = list.scope ?? defaults?.scope;
  const allowPatterns = [...(list.allowPatterns ?? []), ...(defaults?.allowPatterns ?? [])];
  return {
    list,
    listIndex,
    track,
    defaults,
    folding: Folding.of({
      caseSensitive: list.caseSensitive ?? defaults?.caseSensitive,
      ignoreAccents: list.ignoreAccents ?? defaults?.ignoreAccents,
    }),
    startMode: boundary === "start" ? "word" : match,
    endMode: boundary === "end" ? "word" : match,
    joinsParts: match === "identifier",
    ignoresUrls: list.ignoreUrls ?? defaults?.ignoreUrls ?? match !== "substring",
    scope: scope?.length ? scope : undefined,
    severity: list.severity ?? defaults?.severity ?? "warning",
    hasAllowedPhrases: Boolean(list.allow?.length || defaults?.allow?.length),
    allowPatterns: allowPatterns.length > 0 ? allowPatterns : undefined,
  };
}
