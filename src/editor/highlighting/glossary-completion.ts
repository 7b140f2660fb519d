import * as vscode from "vscode";
import { finishInSlices } from "../../base/time-slices";
import { completeTerms, definitionText, type TermCompletion } from "../../service/glossary";
import { fileOf } from "../model/document-files";
import type { Model } from "../model/model";
import { inert } from "../support/plain-text";

export function registerGlossaryCompletion(model: Model): vscode.Disposable {
  return vscode.languages.registerCompletionItemProvider("*", {
    async provideCompletionItems(document, { line, character }) {
      const checked = model.documents.get(document);
      if (!checked?.options || checked.skip) return undefined;
      const { options } = checked;
      const before = document.lineAt(line).text.slice(0, character);
      const { lists } = await model.folders.listFolderOf(fileOf(document));
      const found = await finishInSlices(completeTerms(lists.lists, options, before));
      const items = found.map((completion) => toItem(completion, line, before));
      return items.length > 0 ? new vscode.CompletionList(items, true) : undefined;
    },
  });
}

function toItem(completion: TermCompletion, line: number, before: string): vscode.CompletionItem {
  const { start, end, text, list } = completion;
  return {
    label: { label: inert(text), description: inert(list.name) },
    kind: vscode.CompletionItemKind.Reference,
    insertText: text,
    // VS Code's own filter would drop a term whose accents were not typed.
    filterText: before.slice(start) + text.slice(end - start),
    range: new vscode.Range(line, start, line, end),
    documentation: new vscode.MarkdownString(definitionText(completion)),
  };
}
