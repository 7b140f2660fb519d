import {
  dirname,
  extension,
  isInside,
  normalizeRelativePath,
  relativePath,
} from "../../../base/paths";
import type { Task } from "../../../base/task";
import { engine } from "../../../matching/expressions/engine";
import type { Expression } from "../../../matching/expressions/expression";
import {
  type DocumentOptions,
  type Entry,
  type EntryDefaults,
  type RuleUse,
  SEVERITIES,
} from "../../../matching/model";
import type { ParsedList } from "../../entries/parsed-list";
import type { ProjectDocument } from "../../model";
import type { ValeConfig, ValeSection } from "./model";
import { MARKUP_LANGUAGES, type RuleDefinition, type RuleSetup, useIn, ValeRule } from "./rule";
import { isRaw, type ValeDocument, selectorsOf } from "./scopes";
import { WordSet } from "./word-set";

const LANGUAGES = new Map([
  ["md", "markdown"],
  ["mdx", "mdx"],
  ["rst", "restructuredtext"],
  ["adoc", "asciidoc"],
  ["html", "html"],
  ["xml", "xml"],
  ["org", "org"],
  ["txt", "plaintext"],
  ["py", "python"],
  ["js", "javascript"],
  ["ts", "typescript"],
  ["c", "c"],
  ["cpp", "cpp"],
]);
/** Vale checks the comments of these, and `[formats]` names the markup inside them. */
const SOURCE_FILE =
  /^(?:[rc]?py[3w]?|c|cc|cp|cpp|cxx|h|hpp|cs|csx|css|go|rb|java|[jt]sx?|lua|php|p[lm]|r|rs|swift|scala|hs|jl|proto|ps1|clj[sc]?|less|sass)$/;
const DATA_FILE = /^(?:ya?ml|json|toml|ipynb)$/;
const STEPS_BETWEEN_YIELDS = 1024;

/** What the sections that match one document say. */
interface Selection {
  readonly styles: readonly string[];
  readonly switches: ReadonlyMap<string, boolean>;
  readonly ignores: readonly Expression[];
  readonly reading: ValeDocument;
}

export interface ConfiguredEntries {
  readonly entries: ReadonlyMap<ParsedList, Entry[]>;
  readonly languageOf: (document: DocumentOptions) => string | undefined;
}

/** The entries of the files that a .vale.ini imported, as that configuration has them. */
export function* underConfigurations(files: readonly ParsedList[]): Task<ConfiguredEntries> {
  const entries = new Map<ParsedList, Entry[]>();
  const setups: ValeSetup[] = [];
  for (const main of files.filter(({ vale, options }) => vale?.config && !options.vale)) {
    const parts = files.filter(({ options }) => options.vale?.config === main.file);
    const setup = new ValeSetup(dirname(main.file ?? ""), [...parts, main]);
    setups.push(setup);
    for (const part of parts) entries.set(part, yield* setup.adopt(part.entries));
  }
  const languageOf = (document: DocumentOptions): string | undefined =>
    setups.map((setup) => setup.languageOf(document)).find(Boolean);
  return { entries, languageOf };
}

/** One .vale.ini, over the configurations of its packages. */
class ValeSetup implements RuleSetup {
  readonly accepted: WordSet;
  private readonly config: ValeConfig;
  private readonly rules = new Map<string, ValeRule>();
  private last?: { readonly key: string; readonly selection: Selection };

  constructor(
    private readonly folder: string,
    files: readonly ParsedList[],
  ) {
    this.accepted = new WordSet(files.flatMap(({ vale }) => vale?.accepted ?? []));
    this.config = files.flatMap(({ vale }) => vale?.config ?? []).reduce(overlaid);
  }

  *adopt(entries: readonly Entry[]): Task<Entry[]> {
    const adopted = new Map<EntryDefaults | undefined, EntryDefaults | undefined>();
    const result: Entry[] = [];
    for (const entry of entries) {
      if (!adopted.has(entry.defaults)) adopted.set(entry.defaults, this.adapt(entry.defaults));
      const defaults = adopted.get(entry.defaults);
      if (defaults && result.push({ ...entry, defaults }) % STEPS_BETWEEN_YIELDS === 0) yield;
    }
    return result;
  }

  useOf({ name, scope }: RuleDefinition, document: DocumentOptions): RuleUse | undefined {
    const { styles, switches, ignores, reading } = this.select(document);
    const [style] = name.split(".");
    if (!(switches.get(name) ?? switches.get(style) ?? styles.includes(style))) return undefined;
    return { ...useIn(scope, reading), allowPatterns: isRaw(scope) ? undefined : ignores };
  }

  languageOf({ path = "", languageId }: DocumentOptions): string | undefined {
    const own = extension(path).slice(1);
    // MDX is Markdown to Vale only for want of a parser.
    if (SOURCE_FILE.test(own) || DATA_FILE.test(own) || languageId === "mdx") return undefined;
    return LANGUAGES.get(this.config.formats.get(own) ?? "");
  }

  /** Nothing for a rule below `MinAlertLevel`. */
  private adapt(defaults: EntryDefaults | undefined): EntryDefaults | undefined {
    if (!(defaults?.rule instanceof ValeRule)) return defaults;
    const { definition, name } = defaults.rule;
    const { levels, minLevel = "information" } = this.config;
    const severity = levels.get(name) ?? defaults.severity ?? "warning";
    if (SEVERITIES.indexOf(severity) > SEVERITIES.indexOf(minLevel)) return undefined;
    if (!this.rules.has(name)) this.rules.set(name, new ValeRule(definition, this));
    const scope = selectorsOf(definition.scope, true);
    return { ...defaults, severity, scope, rule: this.rules.get(name) };
  }

  /** Each rule asks about the same document in turn. */
  private select(document: ProjectDocument): Selection {
    const path = this.pathOf(document);
    const key = `${document.languageId}\n${path}`;
    if (this.last?.key === key) return this.last.selection;
    const { sections, formats, ignoredTags, skippedTags, ignoredHtml } = this.config;
    const own = extension(path).slice(1);
    const paths = formats.has(own) ? [path, path.slice(0, -own.length) + formats.get(own)] : [path];
    const matching = [
      ...sections.filter(({ glob }) => !glob),
      ...sections.filter((section) => paths.some((one) => matches(section, one))),
    ];
    const isMarkup = MARKUP_LANGUAGES.includes(document.languageId ?? "");
    const isSource = SOURCE_FILE.test(own);
    // Under `[*]` alone, the values of every lock file and script would be text.
    const isAllText =
      !isMarkup &&
      !isSource &&
      own !== "ipynb" &&
      !formats.has(own) &&
      matching.some(({ glob }) => glob);
    const hasMarkupComments = isSource && formats.has(own);
    const linksUrls = isMarkup && !/^(?:ht|x)ml$/.test(document.languageId ?? "");
    const selection = {
      styles: matching.findLast(({ styles }) => styles)?.styles ?? [],
      switches: new Map(matching.flatMap(({ switches }) => [...switches])),
      ignores: [...matching.flatMap(({ ignores }) => ignores), ...(isMarkup ? ignoredHtml : [])],
      reading: {
        extension: own,
        isMarkup,
        isAllText,
        hasMarkupComments,
        linksUrls,
        ignoredTags,
        skippedTags,
      },
    };
    this.last = { key, selection };
    return selection;
  }

  /** Text without a path counts as a file of its language, as with Vale's `--ext`. */
  private pathOf({ path, absolutePath, languageId }: ProjectDocument): string {
    if (absolutePath && isInside(this.folder, absolutePath))
      return relativePath(this.folder, absolutePath);
    if (path !== undefined) return normalizeRelativePath(path);
    return `stdin.${[...LANGUAGES].find(([, id]) => id === languageId)?.[0] ?? "txt"}`;
  }
}

function matches({ glob }: ValeSection, path: string): boolean {
  return glob !== undefined && engine().holdsMatch(glob.expression, path) !== glob.isNegated;
}

function overlaid(under: ValeConfig, over: ValeConfig): ValeConfig {
  return {
    minLevel: over.minLevel ?? under.minLevel,
    levels: new Map([...under.levels, ...over.levels]),
    formats: new Map([...under.formats, ...over.formats]),
    ignoredTags: over.ignoredTags ?? under.ignoredTags,
    skippedTags: over.skippedTags ?? under.skippedTags,
    ignoredHtml: [...under.ignoredHtml, ...over.ignoredHtml],
    sections: [...under.sections, ...over.sections],
  };
}
