import { extension } from "../../../base/paths";
import type { DocumentOptions, NamedRule, RuleUse } from "../../../matching/model";
import type { Words } from "./model";
import { isAlways, isInValeScope, isRaw, type ValeDocument, type ValeScope } from "./scopes";
import { WordSet } from "./word-set";

/** The languages that Vale parses, so that it sees neither their comments nor their code. */
export const MARKUP_LANGUAGES = [
  "markdown",
  "mdx",
  "restructuredtext",
  "asciidoc",
  "html",
  "xml",
  "org",
];

/** Plain data, by which two readings of a file are compared. */
export interface RuleDefinition {
  readonly name: string;
  readonly scope: ValeScope;
  readonly exceptions: Words;
  readonly usesVocabulary: boolean;
  readonly limit?: number;
}

/** What a .vale.ini says about its rules. */
export interface RuleSetup {
  readonly accepted: WordSet;
  useOf(definition: RuleDefinition, document: DocumentOptions): RuleUse | undefined;
}

export class ValeRule implements NamedRule {
  readonly name: string;
  readonly limit?: number;
  readonly isStrict: boolean;
  readonly reads: NamedRule["reads"];
  readonly usesVocabulary: boolean;
  readonly #exceptions: WordSet;
  readonly #setup?: RuleSetup;

  constructor(
    readonly definition: RuleDefinition,
    setup?: RuleSetup,
  ) {
    this.name = definition.name;
    this.limit = definition.limit;
    this.usesVocabulary = definition.usesVocabulary;
    this.isStrict = setup !== undefined;
    if (isRaw(definition.scope)) this.reads = "document";
    else if (isAlways(definition.scope, "sentence")) this.reads = "sentences";
    this.#exceptions = new WordSet([definition.exceptions]);
    this.#setup = setup;
  }

  isException(text: string): boolean {
    const accepted = this.usesVocabulary ? this.#setup?.accepted : undefined;
    return this.#exceptions.isIn(text) || (accepted?.isIn(text) ?? false);
  }

  useIn(document: DocumentOptions): RuleUse | undefined {
    if (this.#setup) return this.#setup.useOf(this.definition, document);
    const { path = "", languageId = "" } = document;
    const reading = {
      extension: extension(path).slice(1),
      isMarkup: MARKUP_LANGUAGES.includes(languageId),
    };
    // By itself, a rule for sentences also holds in headings, items and comments.
    const scope = this.definition.scope.map((all) =>
      all.filter(({ sections, isNegated }) => isNegated || sections.join() !== "sentence"),
    );
    return useIn(scope, reading);
  }
}

export function useIn(scope: ValeScope, reading: ValeDocument): RuleUse {
  return { checks: (element) => isInValeScope(scope, element, reading) };
}
