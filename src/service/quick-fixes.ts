import { quote } from "../base/wording";
import { writableReplacements } from "../matching/fixes/fixer";
import type { Entry, SourcedHit, Span, TextEdit } from "../matching/model";
import { commentSyntax } from "../syntax/comment-syntax";
import type { EditRequest } from "./deferred-edits";
import { fixOf, type ServiceDocument } from "./document";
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

type Offer = { readonly title: string; readonly isPreferred?: boolean } & (
  | { readonly edits: readonly TextEdit[] }
  | { readonly request: EditRequest }
  | { readonly action: HostAction }
);

export type QuickFix = Offer & { readonly hit: SourcedHit };

type Source = (document: ServiceDocument, hit: SourcedHit, selection: Span) => Offer[];

/** In the order of their reach. */
const SOURCES: readonly Source[] = [
  replaceHere,
  renameSymbol,
  replaceInFile,
  ignore,
  allow,
  goToEntry,
];

export function quickFixesIn(document: ServiceDocument, selection: Span): QuickFix[] {
  const hits = document.live.sourcedHits(selection.start, selection.end, MAX_HITS);
  const fixes = SOURCES.flatMap((source) =>
    hits.flatMap((hit) => source(document, hit, selection).map((offer) => ({ ...offer, hit }))),
  );
  return fixes.filter(
    ({ title }, index) => fixes.findIndex((fix) => fix.title === title) === index,
  );
}

function replaceHere({ live }: ServiceDocument, hit: SourcedHit): Offer[] {
  const found = quote(live.slice(hit.start, hit.end));
  return (fixOf(live, hit)?.choices ?? []).map(({ written, edit }, index) => ({
    title: written ? `Replace ${found} with ${quote(written)}` : `Delete ${found}`,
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
    { title: "Rename symbol…", action: { kind: "renameSymbol", offset: hit.start, newNames } },
  ];
}

function replaceInFile(_document: ServiceDocument, { list, entry }: SourcedHit): Offer[] {
  const term = quote(entry.term);
  return writableReplacements({ entry, replacements: entry.replacements })
    .slice(0, MAX_FILE_WIDE_CHOICES)
    .map((replacement) => ({
      title: replacement
        ? `Replace all ${term} with ${quote(replacement)} in this file`
        : `Delete all ${term} in this file`,
      request: { kind: "replaceTerm", listName: list.name, term: entry.term, replacement },
    }));
}

function ignore({ languageId }: ServiceDocument, { list, start }: SourcedHit): Offer[] {
  if (languageId !== "plaintext" && !commentSyntax(languageId)) return [];
  return (["line", "file"] as const).map((reach) => ({
    title: `Ignore list ${quote(list.name)} ${reach === "line" ? "on this line" : "in this file"}`,
    request: { kind: "ignore", offset: start, listName: list.name, reach },
  }));
}

function allow({ live }: ServiceDocument, hit: SourcedHit, selection: Span): Offer[] {
  return phrasesAround(live, hit, selection).map((phrase) => ({
    title: `Allow ${quote(phrase)} in list ${quote(hit.list.name)}`,
    action: { kind: "allowPhrase", listName: hit.list.name, phrase },
  }));
}

function goToEntry(_document: ServiceDocument, { list, entry }: SourcedHit): Offer[] {
  const { file, position } = entry;
  const title = `Go to the definition of ${quote(entry.term)} in list ${quote(list.name)}`;
  return [{ title, action: { kind: "goToEntry", listName: list.name, entry: { file, position } } }];
}
