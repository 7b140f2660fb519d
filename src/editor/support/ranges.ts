import * as vscode from "vscode";
import type { Span } from "../../matching/model";
import type { LocatedHit } from "../../project/check/located-hits";

export function toRange(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function toSpan(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

export function rangeOfHit({ line, column, endLine, endColumn }: LocatedHit): vscode.Range {
  return new vscode.Range(line, column, endLine, endColumn);
}
