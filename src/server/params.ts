import { ErrorCodes, ResponseError, type Position, type Range } from "vscode-languageserver/node";
import { isRecord } from "../base/records";

export function invalidParams(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

export function uriIn(params: unknown): string {
  const { textDocument } = isRecord(params) ? params : { textDocument: undefined };
  if (isRecord(textDocument) && typeof textDocument.uri === "string") return textDocument.uri;
  throw invalidParams('"textDocument.uri" must be a string.');
}

export function validPosition(value: unknown): Position {
  const isCount = (one: unknown): one is number => Number.isInteger(one) && (one as number) >= 0;
  if (isRecord(value) && isCount(value.line) && isCount(value.character))
    return { line: value.line, character: value.character };
  throw invalidParams('A position needs a "line" and a "character", both whole numbers from 0.');
}

export function validRange(value: unknown): Range {
  if (!isRecord(value)) throw invalidParams('A range needs a "start" and an "end".');
  return { start: validPosition(value.start), end: validPosition(value.end) };
}

export function validText(value: unknown): string {
  if (typeof value !== "string") throw invalidParams('"text" must be a string.');
  return value;
}
