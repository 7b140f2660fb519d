import type { Task } from "../base/task";
import { formatCount } from "../base/wording";
import { findUnusedDirectives } from "../matching/directives/unused";
import { hitMessage, ruleOf } from "../matching/messages";
import type { Severity, SourcedHit, Span } from "../matching/model";
import type { LocatedHit } from "../project/check/located-hits";
import { describeSkip, skipKind, type Skip } from "../project/walk/skips";
import { collectHits, type ServiceDocument } from "./document";
import { l10n } from "./l10n";

/** Finding unused directives scans the whole text again, which a longer one makes too slow. */
const MAX_LENGTH_FOR_DIRECTIVES = 2_000_000;

export interface PlainDiagnostic<Place extends Span = Span> {
  readonly place: Place;
  readonly severity: Exclude<Severity, "none">;
  readonly message: string;
  /** The name of the rule or else the list. Absent for a note on the file, at `place`'s start. */
  readonly code?: string;
  /** The host fades its text. */
  readonly isUnnecessary?: boolean;
}

/** How many hits of one file a host shows, and what it tells the user about the rest. */
export interface DiagnosticsCap {
  readonly count: number;
  readonly cause: string;
  readonly advice: string;
}

type ProblemHit<Found> = Found & Pick<PlainDiagnostic, "severity">;

export function isProblem<Found extends SourcedHit & { readonly known?: boolean }>(
  hit: Found,
): hit is ProblemHit<Found> {
  return hit.severity !== "none" && !hit.known;
}

export function* documentDiagnostics(
  { live, isKnown, checkedWith }: ServiceDocument,
  cap: DiagnosticsCap,
): Task<PlainDiagnostic[]> {
  const isShown = (hit: SourcedHit): boolean => isProblem(hit) && !isKnown?.(hit);
  const hits = (yield* collectHits(live, isShown, cap.count + 1)).filter(isProblem);
  const ofHits = hitDiagnostics(hits, live.count, cap, ({ start, end }) => live.slice(start, end));
  if (!checkedWith || live.length > MAX_LENGTH_FOR_DIRECTIVES) return ofHits;
  const { dictionary, options } = checkedWith;
  const unused = yield* findUnusedDirectives(dictionary, live.slice(), options);
  const faded = unused.map(({ message, ...place }): PlainDiagnostic => {
    return { place, severity: "hint", message, code: "unused-directive", isUnnecessary: true };
  });
  return [...ofHits, ...faded];
}

/** For the hits in the name of a file or folder. They stand at the start of the file. */
export function nameDiagnostics(hits: readonly LocatedHit[]): PlainDiagnostic[] {
  return hits.filter(isProblem).map(({ severity, message, list }) => ({
    place: { start: 0, end: 0 },
    severity,
    message: l10n.t("{0} (in the name)", message),
    code: list.name,
  }));
}

/** One diagnostic a hit up to the cap, and then a note. `total` counts all hits of the file. */
export function hitDiagnostics<Found extends SourcedHit>(
  hits: readonly ProblemHit<Found>[],
  total: number,
  { count, cause, advice }: DiagnosticsCap,
  textOf: (hit: Found) => string,
): PlainDiagnostic<Found>[] {
  const diagnostics = hits.slice(0, count).map((hit) => ({
    place: hit,
    severity: hit.severity,
    message: hitMessage(hit, textOf(hit)),
    code: ruleOf(hit) ?? hit.list.name,
  }));
  if (hits.length <= count) return diagnostics;
  const hitCount = total === 1 ? l10n.t("1 hit") : l10n.t("{0} hits", formatCount(total));
  const message = l10n.t(
    "Problems lists only {0} of the {1} in this file ({2}). {3}",
    formatCount(count),
    hitCount,
    cause,
    advice,
  );
  return [...diagnostics, { place: hits[count], severity: "information", message }];
}

/** Tells why a file is not checked, unless the user asked for that. */
export function skipDiagnostics(skip: Skip): PlainDiagnostic[] {
  if (skipKind(skip) === "excluded") return [];
  const message = l10n.t("This file is not checked: {0}.", describeSkip(skip));
  return [{ place: { start: 0, end: 0 }, severity: "information", message }];
}
