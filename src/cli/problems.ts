import { relative, sep } from "node:path";
import type { Problem } from "../lists/problem";
import type { ReportedProblem } from "../report/model";
import { toNativePath } from "../disk/node-file-system";

export const EXIT = { clean: 0, hits: 1, failed: 2 } as const;

export function reportedProblem({ file, line, severity, list, message }: Problem): ReportedProblem {
  return { file: file && displayPath(file), line, severity, list, message };
}

export function hasErrors(problems: readonly ReportedProblem[]): boolean {
  return problems.some(({ severity }) => severity === "error");
}

/** Relative to the working directory, with `/`. */
export function displayPath(path: string): string {
  return relative(process.cwd(), toNativePath(path)).replaceAll(sep, "/") || ".";
}
