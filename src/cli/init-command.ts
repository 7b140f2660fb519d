import { writeFileSync } from "node:fs";
import { basename, joinPath, relativePath } from "../base/paths";
import { escapeGlob } from "../base/globs";
import { counted, quoteAll } from "../base/wording";
import { DiskProject } from "../disk/disk-project";
import {
  errorCode,
  nodeFileSystem,
  resolveNativePath,
  toNativePath,
} from "../disk/node-file-system";
import type { ListSetting } from "../lists/schema/setting-types";
import { STARTER_LISTS, type StarterList } from "../lists/starters";
import { CONFIG_FILE_NAME } from "../project/config/config-file";
import {
  findListFiles,
  nameForList,
  tryListFile,
  type FoundList,
} from "../project/config/list-discovery";
import { logSafe } from "../report/plain-text";
import { UsageError, type InitArguments } from "./arguments";
import { stdout } from "./output";
import { EXIT } from "./problems";
import { findTargets } from "./targets";

const EXISTS = `${CONFIG_FILE_NAME} exists already. Nothing was changed.`;

/** Runs `termlight init`, and returns the exit status. */
export async function init(args: InitArguments): Promise<number> {
  const folder = resolveNativePath(".");
  const path = joinPath(folder, CONFIG_FILE_NAME);
  const named = [...new Set(args.starters)].map(starterNamed);
  if (await nodeFileSystem.stat(path)) throw new Error(EXISTS);
  const project = await DiskProject.open({ workingDirectory: folder });
  const inherited = (await project.checkerIn(folder)).lists.summaries.map(({ name }) => name);
  const files = await listFilesFor(project, args);
  const isBare = named.length + files.length + inherited.length === 0;

  const lists = new Map<string, ListSetting>();
  const lines = inherited.map((name) => `${name}: inherited`);
  // Under a name that is taken, a new list would replace the terms of the inherited one.
  const add = (wanted: string, setting: ListSetting, source: string): void => {
    let name = wanted;
    for (let number = 2; lists.has(name) || inherited.includes(name); number++)
      name = `${wanted}-${number}`;
    lists.set(name, setting);
    lines.push(`${name}: ${source}`);
  };
  for (const { path, termCount } of files) {
    const relative = relativePath(folder, path).replace(/^~\//, "./~/");
    const source = `${counted(termCount, "term")} from ${relative}`;
    add(nameForList(path), { files: [escapeGlob(relative)] }, source);
  }
  for (const { name, setting } of isBare ? STARTER_LISTS.slice(0, 1) : named) {
    add(name, setting, `${counted(setting.terms.length, "term")} from the starter`);
  }
  write(path, `${JSON.stringify({ lists: Object.fromEntries(lists) }, null, 2)}\n`);
  const report = [`Wrote ${CONFIG_FILE_NAME}.`, ...lines.map((line) => `  ${logSafe(line)}`)];
  await stdout.write(`${report.join("\n")}\nRun "termlight check" to see the hits.\n`);
  return EXIT.clean;
}

function starterNamed(name: string): StarterList {
  const starter = STARTER_LISTS.find((one) => one.name === name);
  if (starter) return starter;
  const names = quoteAll(STARTER_LISTS.map((one) => one.name));
  throw new UsageError(`--starter must be one of ${names}, not "${name}".`);
}

async function listFilesFor(project: DiskProject, args: InitArguments): Promise<FoundList[]> {
  if (args.listFiles.length + args.starters.length === 0) {
    // The walk leaves out what is ignored, and the files that a list has already.
    const { targets } = await findTargets(project, ["."]);
    const paths = targets.flatMap(({ path, skip }) => (skip ? [] : path));
    return findListFiles(nodeFileSystem, resolveNativePath("."), paths);
  }
  const found: FoundList[] = [];
  for (const path of new Set(args.listFiles.map(resolveNativePath))) {
    const result = await tryListFile(nodeFileSystem, path);
    if (result.error !== undefined) throw new Error(`${basename(path)}: ${result.error}`);
    found.push(result);
  }
  return found;
}

function write(path: string, text: string): void {
  try {
    writeFileSync(toNativePath(path), text, { flag: "wx" });
  } catch (error) {
    throw errorCode(error) === "EEXIST" ? new Error(EXISTS) : error;
  }
}
