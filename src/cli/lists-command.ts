import { dirname } from "../base/paths";
import { counted } from "../base/wording";
import type { DiskProject } from "../disk/disk-project";
import { nodeFileSystem, resolveNativePath } from "../disk/node-file-system";
import { entryText } from "../lists/entries/entry-text";
import type { ListSummary, LoadedLists } from "../lists/model";
import type { Entry } from "../matching/model";
import { jsonArray } from "../report/json-array";
import type { Pieces, ReportedProblem } from "../report/model";
import { logSafe } from "../report/plain-text";
import { problemLine } from "../report/text";
import type { ListsArguments } from "./arguments";
import { describeFile, fileHeading, listDetails } from "./file-origins";
import type { FileDescription, ListOrigins } from "./file-origins";
import { stderr, stdout } from "./output";
import { displayPath, EXIT, hasErrors } from "./problems";
import { openNamedProject, reviewProject } from "./project";
import { findTargets } from "./targets";

interface ShownList extends ListSummary, Partial<ListOrigins> {
  /** Only where the lists differ from folder to folder. */
  readonly folder?: string;
  /** With `--terms`. */
  readonly entries?: readonly ShownEntry[];
}

interface ShownEntry extends Pick<Entry, "replacements" | "note" | "link" | "severity"> {
  readonly term?: string;
  readonly pattern?: string;
  readonly file?: string;
  readonly line?: number;
}

interface Shown {
  readonly file?: FileDescription;
  readonly lists: readonly ShownList[];
  readonly problems: readonly ReportedProblem[];
}

/** Runs `termlight lists`, and returns the exit status. */
export async function lists(args: ListsArguments): Promise<number> {
  const project = await openNamedProject(args);
  const shown: Shown =
    "message" in project
      ? { lists: [], problems: [project] }
      : {
          ...(await (args.path
            ? describeOne(project, args.path, args.terms)
            : describeAll(project, args.terms))),
          problems: (await reviewProject(project)).problems,
        };
  const lists = shown.lists.map((list) => ({
    ...list,
    sources: list.sources.map((one) => ({ ...one, file: one.file && displayPath(one.file) })),
  }));
  await stdout.writeAll((args.format === "json" ? asJson : asText)({ ...shown, lists }));
  if (!hasErrors(shown.problems)) return EXIT.clean;
  const errors = shown.problems.filter(({ severity }) => severity === "error");
  await stderr.writeAll(errors.map((problem) => problemLine(problem, stderr.paint)));
  return EXIT.failed;
}

async function describeOne(
  project: DiskProject,
  path: string,
  withTerms: boolean,
): Promise<Omit<Shown, "problems">> {
  const shown = await describeFile(project, path);
  if (!withTerms) return shown;
  const located = await project.locate(resolveNativePath(path));
  const isFolder = (await nodeFileSystem.stat(located))?.kind === "directory";
  const { lists } = await project.checkerIn(isFolder ? located : dirname(located));
  return {
    ...shown,
    lists: shown.lists.map((list) => ({ ...list, entries: entriesOf(lists, list.name) })),
  };
}

/** Those that are written, without their inflected forms. */
function entriesOf({ lists }: LoadedLists, name: string): ShownEntry[] {
  const entries = lists.find((list) => list.name === name)?.entries ?? [];
  const paths = new Map(
    [...new Set(entries.map(({ file }) => file))].map((file) => [file, file && displayPath(file)]),
  );
  return entries
    .filter(({ formOf }) => !formOf)
    .map(({ term, pattern, replacements, note, link, severity, defaults, file, position }) => ({
      [pattern ? "pattern" : "term"]: term,
      replacements,
      note,
      link,
      severity: severity ?? defaults?.severity,
      file: paths.get(file),
      line: file === undefined ? undefined : position,
    }));
}

/** The lists that a check of the working directory would use. */
async function describeAll(
  project: DiskProject,
  withTerms: boolean,
): Promise<Pick<Shown, "lists">> {
  for (const { folder, resolver } of project.folders) {
    if (resolver.findsConfigFiles) await findTargets(project, ["."]);
    if (resolver.checkers.length === 0) await resolver.checkerIn(folder);
  }
  const isUniform = project.checkers.length === 1;
  const lists = project.folders.flatMap(({ folder, resolver }) =>
    resolver.checkers.flatMap(({ config, lists }) =>
      lists.summaries.map(({ name, enabled, termCount, sources }) => {
        const termsFile = config.originOf(name, "terms")?.path;
        const place = displayPath(config.file ? dirname(config.file) : folder);
        const termsFrom = termsFile && displayPath(termsFile);
        return {
          name,
          folder: isUniform ? undefined : place,
          enabled,
          termCount,
          sources,
          termsFrom,
          entries: withTerms ? entriesOf(lists, name) : undefined,
        };
      }),
    ),
  );
  return { lists };
}

function* asJson({ file, lists, problems }: Shown): Pieces {
  yield "{\n";
  if (file) yield `  "file": ${JSON.stringify(file)},\n`;
  yield '  "lists": ';
  yield* jsonArray(lists, "  ");
  yield ',\n  "problems": ';
  yield* jsonArray(problems, "  ");
  yield "\n}\n";
}

function* asText({ file, lists, problems }: Shown): Pieces {
  const { paint } = stdout;
  if (file) yield `${fileHeading(file).map(logSafe).join("\n")}\n\n`;
  if (file && lists.length === 0) yield "No list is configured for it.\n";
  for (const list of lists) {
    const { name, folder, enabled, termCount, sources, termsFrom = "settings" } = list;
    const title = logSafe(folder === undefined ? name : `${name} (in ${folder})`);
    yield `${paint("bold", title)}: ${enabled ? counted(termCount, "term") : "switched off"}\n`;
    const entries = new Map<string | undefined, ShownEntry[]>();
    for (const entry of list.entries ?? []) {
      if (!entries.get(entry.file)?.push(entry)) entries.set(entry.file, [entry]);
    }
    for (const source of sources) {
      const origin = source.file === undefined ? termsFrom : `${source.file} (${source.format})`;
      yield `  ${logSafe(origin)}: ${counted(source.termCount, "term")}\n`;
      for (const { term, pattern, ...rest } of entries.get(source.file) ?? [])
        yield `    ${logSafe(entryText({ ...rest, term: term ?? `/${pattern}/` }))}\n`;
      entries.delete(source.file);
    }
    for (const line of listDetails(list)) yield `  ${logSafe(line)}\n`;
  }
  const doubts = problems.filter(({ severity }) => severity !== "error");
  if (doubts.length > 0) yield "\n";
  for (const problem of doubts) yield problemLine(problem, paint);
}
