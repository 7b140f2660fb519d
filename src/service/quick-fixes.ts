import { quote } from "../base/wording";
import { writableReplacements } from "../matching/fixes/fixer";
import { isFlagged } from "../matching/model";
import type { Entry, SourcedHit, Span, TextEdit } from "../matching/model";
import { commentSyntax } from "../syntax/comment-syntax";
import type { EditRequest } from "./deferred-edits";
import { fixOf, type ServiceDocument } from "./document";
import { l10n } from "./l10n";
import { phrasesAround } from "./phrases-to-allow";

/** A large selection gets the fixes of its first hits. */
const MAX_HITS = 5;
const MAX_FILE_WIDE_CHOICES = 3;

/** What reaches outside the document, so that each host has its own way to do it, or none. */
export type HostAction =
  | { readonly kind: "allowPhrase"; readonly listName: string; readonly phrase: string }
  | { readonly kind: "renameSymbol"; readonly offset: number; readonly newNames: readonly string[] }
  | {
      readonly kind: "goToEntry";
      readonly listName: string;
      readonly entry: Pick<Entry, "file" | "position">;
    };

/** One thing to do about a hit. */
export type Offer = { readonly title: string; readonly isPreferred?: boolean } & (
  | { readonly edits: readonly TextEdit[] }
  | { readonly request: EditRequest }
  | { readonly action: HostAction }
);

export type QuickFix = Offer & { readonly hit: SourcedHit };

export type Source = (document: ServiceDocument, hit: SourcedHit, selection: Span) => Offer[];

/** In the order of their reach. What changes the list, and so other people's hits, comes last. */
const SOURCES: readonly Source[] = [
  replaceHere,
  renameSymbol,
  replaceInFile,
  ignoring("line"),
  ignoring("file"),
  goToEntry,
  allow,
];

export function quickFixesIn(document: ServiceDocument, selection: Span): QuickFix[] {
  const hits = document.live
    .sourcedHits(selection.start, selection.end, 20 * MAX_HITS)
    .filter(isFlagged)
    .slice(0, MAX_HITS);
  const fixes = SOURCES.flatMap((source) =>
    hits.flatMap((hit) => source(document, hit, selection).map((offer) => ({ ...offer, hit }))),
  );
  return fixes.filter(
    ({ title }, index) => fixes.findIndex((fix) => fix.title === title) === index,
  );
}

export function replaceHere({ live }: ServiceDocument, hit: SourcedHit): Offer[] {
  const found = quote(live.slice(hit.start, hit.end));
  return (fixOf(live, hit)?.choices ?? []).map(({ written, edit }, index) => ({
    title: written
      ? l10n.t("Replace {0} with {1}", found, quote(written))
      : l10n.t("Delete {0}", found),
    isPreferred: index === 0,
    edits: [edit],
  }));
}

function renameSymbol({ live }: ServiceDocument, hit: SourcedHit): Offer[] {
  const fix = fixOf(live, hit);
  if (!fix?.name) return [];
  const { start, end } = fix.name;
  const newNames = fix.choices
    .map(({ edit }) => live.slice(start, edit.start) + edit.text + live.slice(edit.end, end))
    .filter((name) => /^\S+$/.test(name));
  if (newNames.length === 0) return [];
  return [
    {
      title: l10n.t("Rename symbol…"),
      action: { kind: "renameSymbol", offset: hit.start, newNames },
    },
  ];
}

function replaceInFile(_document: ServiceDocument, { list, entry }: SourcedHit): Offer[] {
  const term = quote(entry.term);
  return writableReplacements({ entry, replacements: entry.replacements })
    .slice(0, MAX_FILE_WIDE_CHOICES)
    .map((replacement) => ({
      title: replacement
        ? l10n.t("Replace all {0} with {1} in this file", term, quote(replacement))
        : l10n.t("Delete all {0} in this file", term),
      request: { kind: "replaceTerm", listName: list.name, term: entry.term, replacement },
    }));
}

export function ignoring(reach: "line" | "file"): Source {
  return ({ languageId, keepsComments }, { list, start }) => {
    if (keepsComments) return [];
    if (languageId !== "plaintext" && !commentSyntax(languageId)) return [];
    const title =
      reach === "line"
        ? l10n.t("Ignore list {0} on this line", quote(list.name))
        : l10n.t("Ignore list {0} in this file", quote(list.name));
    return [{ title, request: { kind: "ignore", offset: start, listName: list.name, reach } }];
  };
}

function allow({ live }: ServiceDocument, hit: SourcedHit, selection: Span): Offer[] {
  return phrasesAround(live, hit, selection).map((phrase) => ({
    title: l10n.t(
      "Allow {0} in list {1} (changes the list for everyone)",
      quote(phrase),
      quote(hit.list.name),
    ),
    action: { kind: "allowPhrase", listName: hit.list.name, phrase },
  }));
}

export function goToEntry(_document: ServiceDocument, { list, entry }: SourcedHit): Offer[] {
  const { file, position } = entry;
  const title = l10n.t(
    "Go to the definition of {0} in list {1}",
    quote(entry.term),
    quote(list.name),
  );
  return [{ title, action: { kind: "goToEntry", listName: list.name, entry: { file, position } } }];
}
