import { globMatcher, type PathMatcher } from "../../base/globs";
import { basename } from "../../base/paths";
import { builtInLanguages, type LanguageContribution } from "./built-in-languages";

export type { LanguageContribution };

/** VS Code looks no further into the first line. */
const FIRST_LINE_LENGTH = 1000;

interface NamePattern {
  readonly id: string;
  readonly isForPaths: boolean;
  readonly matches: PathMatcher;
}

/**
 * Gives a file the language id that VS Code would. `files.associations` come first, then a whole
 * name, the longest pattern, the longest extension, and last the first line. Case is ignored.
 */
export class Languages {
  private readonly associations: NamePattern[];
  private readonly patterns: NamePattern[];
  private readonly names = new Map<string, string>();
  private readonly endings = new Map<string, string>();
  private readonly firstLines: { id: string; expression: RegExp }[] = [];
  private readonly firstsOfEndings = new Set<string>();
  private longestEnding = 0;
  private editorGuess?: Languages;

  /** @param installed The languages of an editor's extensions. They win a tie with ours. */
  constructor(
    private readonly associationSetting: ReadonlyMap<string, string>,
    private readonly installed: readonly LanguageContribution[] = [],
    builtIn: readonly LanguageContribution[] = builtInLanguages(),
  ) {
    const patterns: [glob: string, id: string][] = [];
    for (const language of [...builtIn, ...installed]) {
      const { id } = language;
      for (const name of strings(language.filenames)) this.names.set(name.toLowerCase(), id);
      for (const glob of strings(language.filenamePatterns)) patterns.push([glob, id]);
      for (const ending of strings(language.extensions)) {
        this.endings.set(ending.toLowerCase(), id);
        this.firstsOfEndings.add(ending.toLowerCase()[0]);
        this.longestEnding = Math.max(this.longestEnding, ending.length);
      }
      const expression = firstLineExpression(language.firstLine);
      if (expression) this.firstLines.unshift({ id, expression });
    }
    this.patterns = longestFirst(patterns);
    this.associations = longestFirst([...associationSetting]);
  }

  /** The language that an absolute path settles, if it does. */
  byPath(path: string): string | undefined {
    const lowerPath = path.toLowerCase().replace(/^\/+/, "");
    const name = basename(lowerPath);
    const fits = ({ isForPaths, matches }: NamePattern): boolean =>
      matches(isForPaths ? lowerPath : name);
    return (
      this.associations.find(fits)?.id ??
      this.names.get(name) ??
      this.patterns.find(fits)?.id ??
      this.byEnding(name)
    );
  }

  /**
   * The language of a document that an editor has given an id. Plain text stands only if the user
   * chose it, not if the editor lacks an extension for the file.
   */
  ofOpenDocument(path: string | undefined, languageId: string): string {
    if (languageId !== "plaintext" || path === undefined) return languageId;
    this.editorGuess ??= new Languages(this.associationSetting, this.installed, []);
    const guess = this.editorGuess.byPath(path);
    const isChosen = guess !== languageId && this.installed.some(({ id }) => id === guess);
    return isChosen ? languageId : (this.byPath(path) ?? languageId);
  }

  /** The language of a text whose path settles nothing. */
  byText(text: string): string {
    const [line] = text.slice(0, FIRST_LINE_LENGTH).split(/[\r\n]/, 1);
    return this.firstLines.find(({ expression }) => expression.test(line))?.id ?? "plaintext";
  }

  private byEnding(name: string): string | undefined {
    for (let start = Math.max(0, name.length - this.longestEnding); start < name.length; start++) {
      if (!this.firstsOfEndings.has(name[start])) continue;
      const id = this.endings.get(name.slice(start));
      if (id !== undefined) return id;
    }
    return undefined;
  }
}

function longestFirst(patterns: [glob: string, id: string][]): NamePattern[] {
  return patterns
    .toReversed()
    .sort(([first], [second]) => second.length - first.length)
    .map(([glob, id]) => ({
      id,
      isForPaths: glob.includes("/"),
      matches: globMatcher([glob.toLowerCase()]),
    }));
}

/** Other extensions' manifests are not validated. */
function strings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

function firstLineExpression(source: unknown): RegExp | undefined {
  if (typeof source !== "string" || source === "") return undefined;
  try {
    const expression = new RegExp(source.startsWith("^") ? source : `^${source}`);
    return expression.test("") ? undefined : expression;
  } catch {
    // VS Code also passes over an invalid expression.
    return undefined;
  }
}
