import { dirname } from "../../base/paths";
import type { Checker } from "../checker";
import { NameCheck } from "../check/name-hits";
import { hasCheckedName, type Skip } from "../walk/skips";
import { BaselineUpdate, type TextWithHits, type UpdatedBaseline } from "./update";

/** `termlight baseline` and Accept Current Hits. Each file goes to the baseline of its checker. */
export class BaselineRun {
  private readonly updates = new Map<string, BaselineUpdate>();
  private readonly names = new NameCheck();
  private readonly otherNames = new NameCheck();

  constructor(private readonly mode: "record" | "prune") {}

  /** Includes a baseline in the run, even if none of its files is left to be checked. */
  open({ baseline, selection }: Checker): BaselineUpdate | undefined {
    if (!baseline || baseline.problem) return undefined;
    const { path } = baseline;
    if (!this.updates.has(path))
      this.updates.set(path, new BaselineUpdate(baseline, selection.setup.fileSystem, this.mode));
    return this.updates.get(path);
  }

  /** Takes what came of checking a file that the walk did not leave out. */
  async add(checker: Checker, path: string, result: TextWithHits | Skip): Promise<void> {
    if (hasCheckedName(result)) this.names.add(checker, path);
    // The next commit has another message.
    if ("reason" in result || checker.selection.languages.byPath(path) === "git-commit") return;
    await this.open(checker)?.add("files", path, result, switchedOff(checker));
  }

  /** The folders in which a file that is gone may live on under another name. */
  async foldersWithOrphans(): Promise<string[]> {
    const folders: string[] = [];
    for (const [path, update] of this.updates)
      if (await update.hasOrphans()) folders.push(dirname(path));
    return folders;
  }

  /** As `add`, for a file that the run is not about: it can only keep entries from being dropped. */
  async notice(checker: Checker, path: string, result: TextWithHits | Skip): Promise<void> {
    if (hasCheckedName(result)) this.otherNames.add(checker, path);
    if (!("reason" in result)) await this.updateOf(checker)?.notice("files", path, result);
  }

  async finish(): Promise<UpdatedBaseline[]> {
    for (const name of await this.names.results()) {
      const { checker, path, lists } = name;
      const idle = checker.dictionary.lists
        .filter((list) => list.fileNames && !lists.has(list.name))
        .map((list) => list.name);
      await this.open(checker)?.add("names", path, name, [...idle, ...switchedOff(checker)]);
    }
    for (const name of await this.otherNames.results())
      await this.updateOf(name.checker)?.notice("names", name.path, name);
    return Promise.all([...this.updates.values()].map((update) => update.finish()));
  }

  private updateOf({ baseline }: Checker): BaselineUpdate | undefined {
    return baseline && this.updates.get(baseline.path);
  }
}

function switchedOff({ lists }: Checker): string[] {
  return lists.summaries.filter(({ enabled }) => !enabled).map(({ name }) => name);
}
