import { hasUncheckedText } from "../../syntax/languages";
import { describeKind, kindOf, scopeOf } from "../../syntax/marks";
import type { CompiledEntry } from "../compile/compiled-entry";
import type { MatchSettings } from "../compile/match-settings";
import { isUnreadCode } from "../fixes/safety/files";
import type { Entry, Span } from "../model";
import { spellsIdentifier } from "../reading/case-only";
import { literalUseOf } from "../reading/literal-names";
import { addressOrDataAt, covers, isCodeInComment, placeIn, type Place } from "../reading/place";
import { startsSentence } from "../reading/sentence-starts";
import { isOnLineOfText, readsAsSentence, stringIn } from "../reading/sentences";
import { describeToken } from "../reading/tokens";
import type { DocumentMarks } from "../text/document-marks";
import { onOneLine } from "../text/gaps";
import { hasCapital, withFirstCapital } from "../text/letter-case";
import { isInScope } from "./scope-test";
import { SplitWords } from "./split-words";

export type ReadingObjection =
  "url" | "split word" | "escape" | "unchecked" | "scope" | "case only" | "sentence start";

/** A term such as `node.js`, `/api/v1` or `--force` is after paths, addresses or flags. */
const WRITTEN_FOR_TOKENS = /[./@]|^-/;

/** The rules that depend on what the text around a match is. They may ask for its marks. */
export class ReadingRules {
  /** What the match behind the latest objection stands in, such as "a file path". */
  where = "";
  private readonly splitWords: SplitWords;
  readonly hasUncheckedText: boolean;

  constructor(
    private readonly text: string,
    private readonly marks: DocumentMarks,
    private readonly path: string | undefined,
  ) {
    this.splitWords = new SplitWords(text, marks);
    this.hasUncheckedText = hasUncheckedText(marks.languageId);
  }

  /** `url` is the one with a scheme that the match starts in. */
  objection(
    { entry, settings, term, isCaseOnly }: CompiledEntry,
    hit: Span,
    url: Span | undefined,
  ): ReadingObjection | undefined {
    const { splitWords, marks } = this;
    if (settings.ignoresUrls && this.isSkipped(term, hit, url)) return "url";
    if (splitWords.startsInside(hit.start, settings.startMode)) return "split word";
    if (splitWords.endsInside(hit.end, settings.endMode)) return "split word";
    if (splitWords.startsOnEscape(hit.start)) return "escape";
    if (this.hasUncheckedText && marks.kindAt(hit.start) === "unchecked") return "unchecked";

    const isSpelling = isCaseOnly && !isForCode(entry, settings);
    if (settings.scope || isSpelling) {
      const place = this.placeOf(entry, settings, hit, url);
      if (settings.scope && !isInScope(settings.scope, place)) return "scope";
      if (!settings.scope && !this.isRunningText(place, hit)) return "case only";
      if (isSpelling && this.isLiteralName(place, settings, hit)) return "case only";
    }
    return isCaseOnly && this.hasSentenceCapital(entry, hit) ? "sentence start" : undefined;
  }

  private isSkipped(term: string, hit: Span, url: Span | undefined): boolean {
    if (url) {
      this.where = "a URL";
      return !/[./]/.test(term);
    }
    const token = addressOrDataAt(this.text, hit);
    if (!token || covers(hit, token) || WRITTEN_FOR_TOKENS.test(term)) return false;
    this.where = describeToken(token);
    return true;
  }

  /** The place as this entry sees it: without a token that it was written for. */
  private placeOf({ term }: Entry, settings: MatchSettings, hit: Span, url?: Span): Place {
    const place = placeIn(this.text, this.marks, hit, url);
    const { token, mark } = place;
    this.where = place.description;
    const isStrict = settings.defaults?.rule?.isStrict && !settings.list.scope;
    if (!token || (isCodeInComment(token) && !isStrict)) return place;
    const asksForUrls = (settings.list.ignoreUrls ?? settings.defaults?.ignoreUrls) === false;
    const isWanted =
      (isStrict && !url) ||
      place.coversToken ||
      WRITTEN_FOR_TOKENS.test(term) ||
      (asksForUrls && (url !== undefined || token.kind === "opaque"));
    if (!isWanted) return place;
    this.where = describeKind(kindOf(mark));
    return { ...place, scope: scopeOf(mark) };
  }

  private isRunningText({ scope }: Place, { start }: Span): boolean {
    const { text, marks, path } = this;
    // Only the name counts, since a chunk does not see the file's first line.
    if (scope === "prose" && isUnreadCode({ languageId: marks.languageId, path, text: "" })) {
      this.where = "code in a language that has no scopes";
      return isOnLineOfText(text, start);
    }
    if (scope !== "strings") return scope !== "code";
    this.where = "a string that does not read as a sentence";
    return readsAsSentence(stringIn(text, marks, start)?.content ?? "");
  }

  /** A list that looks into code or strings on purpose is after such names too. */
  private isLiteralName({ scope }: Place, settings: MatchSettings, hit: Span): boolean {
    if (settings.scope && (scope === "code" || scope === "strings")) return false;
    const use = literalUseOf(this.text, hit, this.marks);
    if (use !== undefined) this.where = use;
    return use !== undefined;
  }

  /** `Internet -> internet` has nothing to say where a sentence starts. */
  private hasSentenceCapital({ replacements, defaults }: Entry, { start, end }: Span): boolean {
    // Its source wants the small letter everywhere, as for `webpack`, or flags it as Vale does.
    if (defaults?.verbatim || defaults?.rule?.isStrict) return false;
    const written = this.text.slice(start, end);
    const isCapitalized = (one: string): boolean =>
      !hasCapital(one) && withFirstCapital(one) === onOneLine(written);
    if (!replacements.some(isCapitalized) || !startsSentence(this.text, start)) return false;
    return this.marks.scopeAt(start) !== "code";
  }
}

function isForCode(entry: Entry, { list, joinsParts, folding }: MatchSettings): boolean {
  return joinsParts || !folding.ignoresCase || !!list.languages?.length || spellsIdentifier(entry);
}
