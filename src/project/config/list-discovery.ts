// Finds the term lists that a project has before it uses Termlight.
import type { FileSystem } from "../../base/file-system";
import { basename, dirname, extension } from "../../base/paths";
import { isListFileName } from "../../lists/formats/detection";
import { previewFile } from "../../lists/loading/file-preview";
import type { ListLoadOptions } from "../../lists/model";
import type { Entry } from "../../matching/model";

export interface FoundList {
  readonly path: string;
  readonly termCount: number;
  readonly entries: readonly Entry[];
  /** Those that it imports, and itself. */
  readonly files: ReadonlySet<string>;
  readonly format?: string;
  readonly error?: string;
}

const EXTENSION = /\.(?:txt|csv|tsv|xlsx|jsonc?|ya?ml|tbx|toml)$/i;
/** These names say that the terms are to be avoided. */
const TO_AVOID =
  /^[._]?(?:woke|prh|typos|cspell(?:\.config)?|reject|terms|(?:banned|forbidden|avoid)(?:[-_]?(?:terms|words|phrases))?)\.\w+$|\.(?:tbx|prh\.ya?ml)$/i;
/** These could as well hold approved words, so they count only if they say what to write. */
const MAY_AVOID = /terms|terminology|glossary|wording|word[-_]?list|style[-_]?guide/i;
const VALE_SETUP = /^[._]vale\.ini$/;
/** These may have a section for cspell or typos. */
const HOLDS_SECTION = /^(?:package\.json|pyproject\.toml|Cargo\.toml)$/;
/** Covers the names above, for a host that searches by glob. */
export const CANDIDATE_GLOB =
  "**/*{vale.ini,woke,prh,typos,c[sS]pell,reject,[tT]erm,banned,forbidden,avoid,[gG]lossary,[wW]ording,word*list,style*guide,.tbx}*";
const TEST_DATA = /\/(?:tests?|__tests__|fixtures?|testdata|examples?|locales?|i18n)\//i;
/** A terms.txt may be a contract, and an entry of more words is a sentence. */
const MAX_WORDS = 6;
const SURE_SHARE = 0.8;

/** Whether the name is that of a format that a list or a configuration may have. */
export function looksLikeList(path: string): boolean {
  return isListFileName(basename(path));
}

/** Those of some paths whose name and content both say that they are lists of terms to avoid. */
export async function findListFiles(
  fileSystem: FileSystem,
  folder: string,
  paths: readonly string[],
  load?: ListLoadOptions,
): Promise<FoundList[]> {
  const found: FoundList[] = [];
  for (const path of paths) {
    const name = basename(path);
    if (TEST_DATA.test(path.slice(folder.length))) continue;
    if (VALE_SETUP.test(name)) {
      const setup = await tryListFile(fileSystem, path, load);
      if (setup.error === undefined && setup.format !== "text") found.push(setup);
    }
    if (!EXTENSION.test(name)) continue;
    const isToAvoid = TO_AVOID.test(name) || (HOLDS_SECTION.test(name) && dirname(path) === folder);
    if (!isToAvoid && !MAY_AVOID.test(name)) continue;
    const list = await tryListFile(fileSystem, path, load);
    if (list.format === "vale" && /\.ya?ml$/.test(name)) {
      // One rule is a part of a style, which is its folder.
      const style = await tryListFile(fileSystem, dirname(path), load);
      if (style.error === undefined && style.path !== folder) found.push(style);
      continue;
    }
    // A tool's own file says for itself that its terms are to be avoided.
    if (
      list.error === undefined &&
      /^(?:woke|prh|cspell|typos)$/.test(list.format ?? "") &&
      isToAvoid
    ) {
      found.push(list);
      continue;
    }
    const isShort = (text: string): boolean => text.split(" ").length <= MAX_WORDS;
    const fitting = list.entries.filter(
      ({ term, replacements }) =>
        [term, ...replacements].every(isShort) && (isToAvoid || replacements.length > 0),
    );
    const needed = list.termCount * (isToAvoid ? SURE_SHARE : SURE_SHARE / 2);
    if (list.error === undefined && fitting.length >= needed) found.push(list);
  }
  const covers = (one: FoundList, other: FoundList): boolean =>
    [...other.files].every((file) => one.files.has(file));
  // A .vale.ini decides which of the project's styles and vocabularies count.
  const isSetup = ({ path }: FoundList): boolean => VALE_SETUP.test(basename(path));
  const lists = found.some(isSetup)
    ? found.filter((list) => isSetup(list) || list.format !== "vale")
    : found;
  return lists.filter(
    (list, index) =>
      !lists.some((other, at) => covers(other, list) && (at < index || !covers(list, other))),
  );
}

export async function tryListFile(
  fileSystem: FileSystem,
  path: string,
  load?: ListLoadOptions,
): Promise<FoundList> {
  const { entries, files, format, problems } = await previewFile({ fileSystem }, path, {}, load);
  const error =
    problems.find(({ severity }) => severity === "error")?.message ??
    (entries.length === 0 ? "The file holds no terms to flag." : undefined);
  return { path, termCount: entries.length, entries, files, format, error };
}

/** A Vale vocabulary is known by its folder, since every one has a reject.txt. */
export function nameForList(path: string): string {
  const name = basename(path);
  if (name === "reject.txt") return basename(dirname(path));
  if (HOLDS_SECTION.test(name)) return name === "package.json" ? "cspell" : "typos";
  return name.slice(0, name.length - extension(path).length).replace(/^[._](?=.)|\.config$/g, "");
}
