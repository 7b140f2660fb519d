import { parseArgs } from "node:util";

export const OUTPUT_FORMATS = [
  "text",
  "json",
  "sarif",
  "github",
  "gitlab",
  "checkstyle",
  "csv",
  "markdown",
] as const;
const LIST_FORMATS = ["text", "json"] as const;
const THRESHOLDS = ["error", "warning", "information", "hint", "never"] as const;

const OPTIONS = {
  config: { type: "string" },
  list: { type: "string", multiple: true },
  format: { type: "string" },
  "fail-on": { type: "string" },
  starter: { type: "string", multiple: true },
  fix: { type: "boolean" },
  "unsafe-fixes": { type: "boolean" },
  diff: { type: "boolean" },
  interactive: { type: "boolean" },
  "stdin-filename": { type: "string" },
  since: { type: "string" },
  staged: { type: "boolean" },
  "no-baseline": { type: "boolean" },
  prune: { type: "boolean" },
  output: { type: "string" },
  statistics: { type: "boolean" },
  "report-unused-directives": { type: "boolean" },
  terms: { type: "boolean" },
  verbose: { type: "boolean" },
  stdio: { type: "boolean" },
  "no-cache": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;
const BASELINE_OPTIONS: readonly string[] = ["config", "list", "prune"];
const SINGLE_OPTIONS: readonly string[] = ["config", "since", "output"];
const LISTS_OPTIONS: readonly string[] = ["config", "list", "format", "terms"];
const INIT_OPTIONS: readonly string[] = ["list", "starter"];

export const HELP = `Finds the terms of your lists in files, as the Termlight extension does.

Usage:
  termlight check [paths...] [options]   Check files and folders (default: the working directory)
  termlight check - [options]            Check standard input
  termlight baseline [paths...]          Record today's hits, so that only new ones fail a check
  termlight lists [options]              Show each list's sources, term count and problems
  termlight lists FILE [options]         Show what is in force for a file, and where it is set
  termlight init [options]               Write a first termlight.json
  termlight lsp [--stdio]                Run the language server, for editors other than VS Code

Options:
  --config FILE          Use only this termlight.json, settings or .code-workspace file
                         (default: each file's termlight.json, over .vscode/settings.json)
  --list FILE            Add a list file with default options; may be repeated
  --format FORMAT        check: ${OUTPUT_FORMATS.join(", ")}
                         lists: ${LIST_FORMATS.join(", ")} (default: text)
  --no-cache             Neither read nor write the cache of compiled lists and code
  -h, --help             Show this help
  --version              Show the version

Options of check:
  --fail-on SEVERITY     ${THRESHOLDS.join(", ")} (default: warning)
  --fix                  Apply the safe fixes to the files, and report the hits that remain
  --diff                 Print the fixes as a unified diff, and write nothing
  --unsafe-fixes         With --fix or --diff, also take unsafe fixes, such as those in code
  --interactive          Ask about each hit on the terminal
  --since REF            Report only hits on lines changed since the merge base with REF
  --staged               Report only hits on staged lines, as they are in the index
  --no-baseline          Also report the hits that the baseline holds
  --output FILE          Write the report to this file, and a readable log to the terminal
  --statistics           Count the hits by term, the commonest first
  --report-unused-directives
                         Warn of directives that silence nothing
  --stdin-filename NAME  Check standard input as if it were this file
  --verbose              Name every file and folder that was left out, with the reason

Options of baseline:
  --prune                Drop the hits that are gone, and add none

Options of lists:
  --terms                Print every entry as it was read

Options of init:
  --starter NAME         Start from a ready-made list; may be repeated
  --list FILE            Use this list file, and search for none; may be repeated

Exit status:
  0  No hits at or above --fail-on
  1  Hits at or above --fail-on; with --diff, a diff that is not empty
  2  The check could not be done as configured
`;

export class UsageError extends Error {}

export interface ConfigArguments {
  readonly config?: string;
  readonly listFiles: readonly string[];
  readonly usesBaseline?: boolean;
}

export interface BaselineArguments extends ConfigArguments {
  readonly command: "baseline";
  readonly prune: boolean;
  readonly paths: readonly string[];
}

export interface ChangeArguments {
  readonly since?: string;
  readonly staged: boolean;
}

export interface ListsArguments extends ConfigArguments {
  readonly command: "lists";
  readonly format: (typeof LIST_FORMATS)[number];
  readonly path?: string;
  readonly terms: boolean;
}

export interface InitArguments {
  readonly command: "init";
  readonly listFiles: readonly string[];
  readonly starters: readonly string[];
}

export interface FixArguments {
  readonly mode: "write" | "diff" | "interactive";
  readonly unsafe: boolean;
}

export interface CheckArguments extends ConfigArguments {
  readonly command: "check";
  readonly format: (typeof OUTPUT_FORMATS)[number];
  readonly failOn: (typeof THRESHOLDS)[number];
  readonly fix?: FixArguments;
  readonly changes?: ChangeArguments;
  readonly output?: string;
  readonly statistics: boolean;
  readonly reportsUnusedDirectives: boolean;
  readonly verbose: boolean;
  readonly paths: readonly string[];
  /** Present when standard input is checked in place of `paths`. */
  readonly stdin?: { readonly name?: string };
}

export type CommandLine =
  | CheckArguments
  | BaselineArguments
  | ListsArguments
  | InitArguments
  | { readonly command: "help" | "version" | "lsp" };

export function parseArguments(args: string[]): CommandLine {
  const { values, positionals } = parseStrictly(args);
  const [command, ...paths] = positionals;
  if (values.help || command === "help") return { command: "help" };
  if (values.version) return { command: "version" };
  const shared = { config: values.config, listFiles: values.list ?? [] };
  const refuse = (extra: string | undefined): void => {
    if (extra !== undefined)
      throw new UsageError(`"termlight ${command}" does not take "${extra}".`);
  };
  const optionBeyond = (taken: readonly string[]): string | undefined =>
    Object.keys(values)
      // The launcher has seen to the cache.
      .find((name) => !taken.includes(name) && name !== "no-cache")
      ?.replace(/^/, "--");
  if (paths.includes("")) throw new UsageError("A path is empty.");
  if (command === "lists") {
    refuse(optionBeyond(LISTS_OPTIONS) ?? paths.at(1));
    const format = choose("format", values.format ?? "text", LIST_FORMATS);
    return { command, ...shared, format, path: paths.at(0), terms: values.terms ?? false };
  }
  if (command === "init") {
    refuse(optionBeyond(INIT_OPTIONS) ?? paths.at(0));
    return { command, listFiles: shared.listFiles, starters: values.starter ?? [] };
  }
  if (command === "baseline") {
    refuse(optionBeyond(BASELINE_OPTIONS) ?? paths.find((path) => path === "-"));
    return { command, ...shared, prune: values.prune ?? false, paths };
  }
  if (command === "lsp") {
    refuse(optionBeyond(["stdio"]) ?? paths.at(0));
    return { command };
  }
  if (command !== "check") {
    const start = command === undefined ? "No command was given" : `Unknown command "${command}"`;
    throw new UsageError(
      `${start}. The commands are "check", "baseline", "lists", "init" and "lsp".`,
    );
  }
  refuse(values.stdio ? "--stdio" : undefined);
  refuse(values.starter && "--starter");
  refuse(values.prune ? "--prune" : undefined);
  refuse(values.terms ? "--terms" : undefined);
  const name = values["stdin-filename"];
  const readsStdin = name !== undefined || paths.includes("-");
  if (readsStdin && paths.some((path) => path !== "-")) {
    throw new UsageError("Standard input cannot be checked together with paths.");
  }
  const { since, staged = false, output, statistics = false } = values;
  const changes = since !== undefined || staged ? { since, staged } : undefined;
  if (readsStdin && changes)
    throw new UsageError("--since and --staged cannot check standard input.");
  if (values.diff && (output !== undefined || statistics))
    throw new UsageError("--diff prints no report, so it takes no --output or --statistics.");
  return {
    command,
    ...shared,
    usesBaseline: !values["no-baseline"],
    changes,
    output: output === "-" ? undefined : output,
    statistics,
    reportsUnusedDirectives: values["report-unused-directives"] ?? false,
    format: choose("format", values.format ?? "text", OUTPUT_FORMATS),
    failOn: choose("fail-on", values["fail-on"] ?? "warning", THRESHOLDS),
    fix: fixArguments(values, readsStdin),
    verbose: values.verbose ?? false,
    paths,
    stdin: readsStdin ? { name } : undefined,
  };
}

function fixArguments(values: Parsed["values"], readsStdin: boolean): FixArguments | undefined {
  const unsafe = values["unsafe-fixes"] ?? false;
  if (values.interactive) {
    if (values.diff) throw new UsageError("--interactive cannot be used with --diff.");
    if (readsStdin) throw new UsageError("--interactive cannot check standard input.");
    return { mode: "interactive", unsafe };
  }
  if (values.diff) {
    if ((values.format ?? "text") !== "text")
      throw new UsageError("--diff prints no report, so it takes no --format.");
    return { mode: "diff", unsafe };
  }
  return values.fix ? { mode: "write", unsafe } : undefined;
}

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

/** Node's own messages speak of its API, and it lets a second `--config` replace the first. */
function parseStrictly(args: string[]): Parsed {
  const parsed = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) throw new UsageError(`Unknown option "${rawName}".`);
    if (OPTIONS[name as keyof typeof OPTIONS].type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith("--"))) {
      throw new UsageError(`${rawName} needs a value.`);
    }
    if (SINGLE_OPTIONS.includes(name) && seen.has(name))
      throw new UsageError(`--${name} can be given once.`);
    seen.add(name);
  }
  return parsed as Parsed;
}

function choose<Choice extends string>(
  option: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice) return choice;
  throw new UsageError(`--${option} must be one of ${choices.join(", ")}, not "${value}".`);
}
