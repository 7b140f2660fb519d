import { counted, quote } from "../../base/wording";
import type { Task } from "../../base/task";
import type { Model } from "../model/model";
import type { HitTree } from "./hit-tree";
import type { HitsViewOptions } from "./view-options";

/** The line above the tree. Empty without lists, when the view shows its welcome instead. */
export function* summarize(
  model: Model,
  tree: HitTree,
  { filter, currentFileOnly }: HitsViewOptions,
): Task<string> {
  if (!model.hasLists) return "";
  if (model.folders.all.every(({ isLoaded }) => !isLoaded)) return "Loading lists…";
  if (model.folders.listFolders.every(({ lists }) => lists.lists.length === 0)) {
    return "No list is in use. Each is turned off or has a problem.";
  }
  const scans = [...model.scans.byFolder.values()];
  const hits = tree.count > 0 ? counted(tree.count, "hit") : "No hits";
  const matching = filter ? ` matching ${quote(filter)}` : "";
  if (currentFileOnly) return `${hits}${matching} in the current file`;

  const fileCount = tree.files.filter(
    ({ cell, name }, index, files) => !cell || files[index - 1]?.name !== name,
  ).length;
  const noun = scans.length > 0 ? "file" : "open file";
  const where =
    fileCount > 0 ? counted(fileCount, noun) : scans.length > 0 ? "the workspace" : "open files";
  let missed = 0;
  for (const { index } of scans) {
    for (const { reason } of index.skipped.values()) {
      if (reason === "too-large" || reason === "unreadable" || reason === "check-failed") missed++;
      yield;
    }
  }
  return [
    `${hits}${matching} in ${where}`,
    model.scans.isRunning && "Scanning…",
    scans.some((scan) => scan.wasStopped) && "The scan was stopped, so there may be more",
    missed > 0 && `${counted(missed, "file")} could not be checked: see Show Skipped Files`,
  ]
    .filter(Boolean)
    .join(". ");
}
