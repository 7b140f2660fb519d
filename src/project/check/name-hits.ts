import { basename, dirname, isInside } from "../../base/paths";
import type { Task } from "../../base/task";
import { takeTurn } from "../../base/turns";
import { buildDictionary, type CompiledDictionary } from "../../matching/dictionary";
import { SCOPES, type List, type SourcedHit } from "../../matching/model";
import type { Checker } from "../checker";
import { LocatedHit } from "./located-hits";

/** The name of a file or a folder, as a text with hits. */
export interface CheckedName {
  readonly path: string;
  readonly checker: Checker;
  readonly text: string;
  readonly hits: readonly LocatedHit[];
  /** The names of the lists that applied to it. */
  readonly lists: ReadonlySet<string>;
}

/** Its offsets are those in the name. For whatever needs a line, it stands at the file's start. */
class NameHit extends LocatedHit {
  override readonly in = "path";

  constructor(hit: SourcedHit, name: string) {
    super(hit, 0, 0, { text: name }, hit.start);
  }

  override get endLine(): number {
    return 0;
  }

  override get endColumn(): number {
    return 0;
  }
}

const dictionaries = new WeakMap<CompiledDictionary, Promise<CompiledDictionary>>();

/** Checks the names of files, and of the folders that lead to them, for lists with `fileNames`. */
export class NameCheck {
  private readonly names = new Map<string, { checker: Checker; lists: Set<string> }>();

  /** Takes a file that is not left out. A folder gets the lists of all the files in it. */
  add(checker: Checker, file: string): void {
    const { selection, dictionary, config } = checker;
    const languageId = selection.languages.byPath(file) ?? "plaintext";
    // Git chose that name, and that of its folder.
    if (languageId === "git-commit" || selection.skipDisabled(languageId)) return;
    const options = selection.documentOptions(file, languageId);
    const lists = dictionary.lists.filter((list) => list.fileNames && !list.excludes?.(options));
    // What the project's own folder is called differs from clone to clone.
    const top = config.layers.at(0)?.globFolder ?? selection.setup.folder;
    const baselineFolder = checker.baseline && dirname(checker.baseline.path);
    const isBelowTop = (path: string): boolean =>
      [top, baselineFolder ?? top].some((one) => isInside(one, dirname(path)));
    for (
      let path = file;
      path === file || (path !== "/" && isBelowTop(path));
      path = dirname(path)
    ) {
      const name = this.names.get(path) ?? { checker, lists: new Set() };
      // The checker of a folder's first file may lack the lists of a later one.
      if (lists.length > 0 && name.lists.size === 0) name.checker = checker;
      for (const list of lists) name.lists.add(list.name);
      this.names.set(path, name);
    }
  }

  /** Each name once, also those without hits. */
  async results(): Promise<CheckedName[]> {
    const results: CheckedName[] = [];
    for (const [path, { checker, lists }] of this.names) {
      const text = basename(path);
      const found =
        lists.size > 0 ? await takeTurn((await namesDictionary(checker)).find(text)) : [];
      const hits = found
        .filter(({ list }) => lists.has(list.name))
        .map((hit) => new NameHit(hit, text));
      results.push({ path, checker, text, hits, lists });
    }
    return results;
  }
}

function namesDictionary({ dictionary }: Checker): Promise<CompiledDictionary> {
  if (!dictionaries.has(dictionary)) dictionaries.set(dictionary, takeTurn(build(dictionary)));
  return dictionaries.get(dictionary)!;
}

function build({ lists }: CompiledDictionary): Task<CompiledDictionary> {
  return buildDictionary(lists.filter(({ fileNames }) => fileNames).map(forNames));
}

/** A name has no scopes, and joins its words as an identifier does. */
function forNames(list: List): List {
  const match = list.match === "substring" ? list.match : "identifier";
  return { ...list, match, scope: SCOPES, ignoreUrls: false, excludes: undefined };
}
