#!/usr/bin/env node
import { isMainThread } from "node:worker_threads";
import { version } from "../../package.json";
import { reasonOf } from "../base/wording";
import { logSafe } from "../report/plain-text";
import { HELP, parseArguments, UsageError } from "./arguments";
import { stderr, stdout } from "./output";
import { EXIT } from "./problems";

async function run(): Promise<number> {
  const args = parseArguments(process.argv.slice(2));
  if (args.command === "check") return (await import("./check-command")).check(args);
  if (args.command === "lists") return (await import("./lists-command")).lists(args);
  if (args.command === "baseline") return (await import("./baseline-command")).baseline(args);
  if (args.command === "init") return (await import("./init-command")).init(args);
  if (args.command === "lsp") return (await import("./lsp-command")).lsp();
  await stdout.write(args.command === "help" ? HELP : `${version}\n`);
  return EXIT.clean;
}

async function fail(error: unknown): Promise<void> {
  const advice = error instanceof UsageError ? 'Run "termlight --help" for usage.\n' : "";
  await stderr.write(`termlight: ${logSafe(reasonOf(error))}\n${advice}`).catch(() => {});
}

// Only a run that comes to its end can pass.
process.exitCode = EXIT.failed;
if (isMainThread) run().then((status) => (process.exitCode = status), fail);
else void import("./sieve/thread").then(({ sift }) => sift());
