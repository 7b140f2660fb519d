// The settings beside `termlight.lists`, and the keys of termlight.json, each declared once.
// After a change, run `npm run schema`.
import { isRecord } from "../../base/records";
import { choiceOf, declareKey, FILLED_STRING, FLAG, GLOB } from "../../lists/schema/value-types";
import { isFilled, STRING, valueType } from "../../lists/schema/value-types";

const GLOBS = valueType<readonly string[]>(
  { type: "array", items: GLOB.schema },
  'an array of globs, none of which starts with "!"',
  (value) =>
    Array.isArray(value) && value.every((glob) => typeof glob === "string" && glob[0] !== "!"),
);

/** By their names after `termlight.`. Each has a default. */
export const SETTING_KEYS = {
  enabled: declareKey(FLAG, "Check files for listed terms. Can be set per language.", {
    scope: "language-overridable",
    default: true,
  }),
  include: declareKey(
    GLOBS,
    "The files that are checked, as globs relative to the workspace folder.",
    { default: ["**"] },
  ),
  exclude: declareKey(
    GLOBS,
    "Files that are never checked, even when open, as globs relative to the workspace folder.",
    {
      default: [
        "**/.git",
        "**/node_modules",
        "**/{package-lock.json,npm-shrinkwrap.json,pnpm-lock.yaml,packages.lock.json,go.sum}",
        "**/*.{lock,lockb,lockfile}",
        "**/*.min.{js,mjs,cjs,css}",
        "**/*.{js,mjs,cjs,css}.map",
      ],
    },
  ),
  useIgnoreFiles: declareKey(
    FLAG,
    "The workspace scan honours `.gitignore` and `.ignore` files, nested ones too.",
    { default: true },
  ),
  scanWorkspace: declareKey(
    FLAG,
    "Scan unopened files in the background and show their hits in the sidebar.",
    { default: true },
  ),
  problems: declareKey(
    {
      ...choiceOf({
        openFiles: "Files that are open in an editor.",
        workspace: "Every file that the workspace scan covers, too.",
      }),
      wanted: '"openFiles" or "workspace"',
    },
    "Which files get entries in Problems.",
    { default: "openFiles" },
  ),
  maxProblemsPerFile: declareKey(
    valueType<number>(
      { type: "integer", minimum: 0 },
      "a whole number, 0 or more",
      (value) => Number.isInteger(value) && (value as number) >= 0,
    ),
    "The most hits of one file that Problems lists. Highlights, hovers, fixes and counts cover " +
      "every hit. VS Code shows no more than 1,000 problems a file.",
    { default: 400 },
  ),
  maxFileSize: declareKey(
    valueType<number>(
      { type: "number", exclusiveMinimum: 0 },
      "a number of MB above 0",
      (value) => typeof value === "number" && value > 0,
    ),
    "Files larger than this many megabytes are not checked.",
    { default: 50 },
  ),
  inlayHints: declareKey(
    FLAG,
    "Show each hit's replacement after it in the line. A double click applies it.",
    { default: false },
  ),
};

/** The keys of termlight.json: its own, and the settings that concern files. */
export const CONFIG_KEYS = {
  $schema: declareKey(STRING, "The schema of this file, for editors without Termlight."),
  root: declareKey(FLAG, "Inherit nothing from the `termlight.json` files above this one.", {
    default: false,
  }),
  extends: declareKey(
    valueType<string | readonly string[]>(
      { type: ["array", "string"], items: FILLED_STRING.schema, minLength: 1 },
      "a path, a package name or an array of them",
      (value) => [value].flat().every(isFilled),
    ),
    "Files to build on: paths that start with `./` or `../`, or installed npm packages. " +
      "A later one wins, and this file wins over all.",
  ),
  lists: valueType<Record<string, unknown>>({}, "an object of lists by name", isRecord),
  enabled: SETTING_KEYS.enabled,
  include: SETTING_KEYS.include,
  exclude: declareKey(
    GLOBS,
    "Files that are never checked, as globs relative to this file. Adds to what is inherited.",
  ),
  useIgnoreFiles: SETTING_KEYS.useIgnoreFiles,
  maxFileSize: SETTING_KEYS.maxFileSize,
};
