import { relative, sep } from "node:path";
import type { ReportedProblem } from "../report/model";
import { toNativePath } from "../disk/node-file-system";

export const EXIT = { clean: 0, hits: 1, failed: 2 } as const;

/** Settings that cannot be used at all. */
export class ConfigError extends Error {
  readonly problem: ReportedProblem;

  constructor(message: string, path?: string, line?: number) {
    super(message);
    this.problem = { file: path && displayPath(path), line, severity: "error", message };
  }
}

export function hasErrors(problems: readonly ReportedProblem[]): boolean {
  return problems.some(({ severity }) => severity === "error");
}

/** Relative to the working directory, with `/`. */
export function displayPath(path: string): string {
  return relative(process.cwd(), toNativePath(path)).replaceAll(sep, "/") || ".";
}
