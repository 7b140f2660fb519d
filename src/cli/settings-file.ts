import { isRecord } from "../base/records";
import type { ParseError } from "jsonc-parser";
import { isBinary } from "../base/decoding";
import { reasonOf } from "../base/wording";
import { finish } from "../base/task";
import { decodeDocument } from "../project/check/document-text";
import { errorCode, nodeFileSystem } from "../disk/node-file-system";
import { ConfigError } from "./problems";

export interface SettingsFile {
  readonly path: string;
  readonly text: string;
  readonly content: Record<string, unknown>;
}

/** Reads JSON with comments and trailing commas. Throws a `ConfigError`. */
export async function readSettingsFile(path: string): Promise<SettingsFile> {
  const bytes = await nodeFileSystem.readFile(path).catch((error: unknown) => {
    const cause = errorCode(error) === "ENOENT" ? "It does not exist." : reasonOf(error);
    throw new ConfigError(`The settings file cannot be read. ${cause}`, path);
  });
  if (isBinary(bytes)) throw new ConfigError("The settings file is not text.", path);
  const { chunks, isInvalidUtf8 } = finish(decodeDocument(bytes, "utf8"));
  const text = chunks.join("");
  if (isInvalidUtf8) {
    const line = lineAt(text, text.indexOf("\uFFFD"));
    throw new ConfigError("The settings file is not valid UTF-8. Save it as UTF-8.", path, line);
  }
  const content = await parse(text, path);
  if (!isRecord(content)) throw new ConfigError("The settings must be a JSON object.", path, 1);
  return { path, text, content };
}

/** From 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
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
