import type { ListSummary } from "../lists/model";
import { jsonArray } from "../report/json-array";
import type { Pieces } from "../report/model";
import { counted } from "../base/wording";
import { logSafe } from "../report/plain-text";
import { problemLine } from "../report/text";
import type { ListsArguments } from "./arguments";
import { stderr, stdout } from "./output";
import { displayPath, EXIT, hasErrors } from "./problems";
import { loadProject, type Project } from "./project";

interface ShownList extends ListSummary {
  /** Only in a workspace of several folders. */
  readonly folder?: string;
}

/** Runs `termlight lists`, and returns the exit status. */
export async function lists(args: ListsArguments): Promise<number> {
  const project = await loadProject(args);
  await stdout.writeAll(args.format === "json" ? asJson(project) : asText(project));
  if (!hasErrors(project.problems)) return EXIT.clean;
  const errors = project.problems.filter(({ severity }) => severity === "error");
  await stderr.writeAll(errors.map((problem) => problemLine(problem, stderr.paint)));
  return EXIT.failed;
}

function shownLists({ folders }: Project): ShownList[] {
  return folders.flatMap(({ folder, loaded }) =>
    loaded.summaries.map(({ name, enabled, termCount, sources }) => ({
      name,
      folder: folders.length > 1 ? displayPath(folder) : undefined,
      enabled,
      termCount,
      sources: sources.map((source) => ({
        ...source,
        file: source.file && displayPath(source.file),
      })),
    })),
  );
}

function* asJson(project: Project): Pieces {
  yield '{\n  "lists": ';
  yield* jsonArray(shownLists(project), "  ");
  yield ',\n  "problems": ';
  yield* jsonArray(project.problems, "  ");
  yield "\n}\n";
}

function* asText(project: Project): Pieces {
  const { paint } = stdout;
  for (const { name, folder, enabled, termCount, sources } of shownLists(project)) {
    const title = logSafe(folder === undefined ? name : `${name} (in ${folder})`);
    yield `${paint("bold", title)}: ${enabled ? counted(termCount, "term") : "switched off"}\n`;
    for (const source of sources) {
      const origin = source.file === undefined ? "settings" : `${source.file} (${source.format})`;
      yield `  ${logSafe(origin)}: ${counted(source.termCount, "term")}\n`;
    }
  }
  const doubts = project.problems.filter(({ severity }) => severity !== "error");
  if (doubts.length > 0) yield "\n";
  for (const problem of doubts) yield problemLine(problem, paint);
}
