import type { ParseError } from "jsonc-parser";
import { isBinary } from "../../base/decoding";
import type { FileSystem } from "../../base/file-system";
import { isRecord } from "../../base/records";
import { finish } from "../../base/task";
import { reasonOf } from "../../base/wording";
import type { Problem } from "../../lists/problem";
import { decodeDocument } from "../check/document-text";

/** Settings that cannot be used at all. */
export class ConfigError extends Error {
  readonly problem: Problem;

  constructor(message: string, file?: string, line?: number) {
    super(message);
    this.problem = { file, line, severity: "error", message };
  }
}

export interface SettingsFile {
  readonly path: string;
  readonly text: string;
  readonly content: Record<string, unknown>;
}

/** Throws a `ConfigError`. */
export async function readSettingsText(fileSystem: FileSystem, path: string): Promise<string> {
  const bytes = await fileSystem.readFile(path).catch(async (error: unknown) => {
    const exists = await fileSystem.stat(path).catch(() => true);
    const cause = exists ? reasonOf(error) : "It does not exist.";
    throw new ConfigError(`The settings file cannot be read. ${cause}`, path);
  });
  if (isBinary(bytes)) throw new ConfigError("The settings file is not text.", path);
  const { chunks, isInvalidUtf8 } = finish(decodeDocument(bytes, "utf8"));
  const text = chunks.join("");
  if (isInvalidUtf8) {
    const line = lineAt(text, text.indexOf("\uFFFD"));
    throw new ConfigError("The settings file is not valid UTF-8. Save it as UTF-8.", path, line);
  }
  return text;
}

/** Reads JSON with comments and trailing commas. Throws a `ConfigError`. */
export async function parseSettingsFile(path: string, text: string): Promise<SettingsFile> {
  const content = await parse(text, path);
  if (!isRecord(content)) throw new ConfigError("The settings must be a JSON object.", path, 1);
  return { path, text, content };
}

/** From 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The line of a place in a JSON text, or of the nearest place that holds it. */
export function lineOfKey(text: string, keys: readonly (string | number)[]): number {
  type Locations = typeof import("../../lists/schema/setting-locations");
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use
  const { locateKey } = require("../../lists/schema/setting-locations") as Locations;
  for (let length = keys.length; length > 0; length--) {
    const span = locateKey(text, keys.slice(0, length));
    if (span) return lineAt(text, span.start);
  }
  return 1;
}

async function parse(text: string, path: string): Promise<unknown> {
  try {
    // Many times faster, for settings that hold thousands of terms.
    return JSON.parse(text);
  } catch {
    return parseWithComments(text, path);
  }
}

async function parseWithComments(text: string, path: string): Promise<unknown> {
  const { getNodeValue, parseTree, printParseErrorCode } = await import("jsonc-parser");
  const errors: ParseError[] = [];
  let content: unknown;
  try {
    const tree = parseTree(blankWideSpaces(text), errors, {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    // Unlike `parse`, this keeps a key named __proto__.
    content = tree ? getNodeValue(tree) : {};
  } catch (error) {
    if (error instanceof RangeError) throw new ConfigError("The settings nest too deeply.", path);
    throw error;
  }
  if (errors.length === 0) return content;
  const [{ error, offset }] = errors;
  const cause = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new ConfigError(`The settings are not valid JSON: ${cause}.`, path, lineAt(text, offset));
}

/** VS Code accepts no-break and other Unicode spaces between tokens; the library does not. */
function blankWideSpaces(text: string): string {
  return text.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[^\S \t\r\n]/g, (token) =>
    token.trim() === "" ? " " : token,
  );
}
