import * as vscode from "vscode";
import type { SourcedHit } from "../../matching/model";
import type { CheckedDocument } from "../model/checked-document";
import { toRange } from "../support/ranges";
import { boundLooks, keyOfLook, lookOf, MAX_LOOKS, type Look } from "./looks";

interface Decoration {
  readonly type: vscode.TextEditorDecorationType;
  readonly isWholeLine: boolean;
}

/** Draws hits by their looks. Types are made on first need and reused, so nothing flickers. */
export class DecorationLayer implements vscode.Disposable {
  /** By the key of their look. */
  private readonly decorations = new Map<string, readonly Decoration[]>();
  private readonly keysShown = new WeakMap<vscode.TextEditor, ReadonlySet<string>>();

  constructor(private readonly style: (look: Look) => vscode.DecorationRenderOptions[]) {}

  /** Replaces all that this layer shows in the editor. */
  show(editor: vscode.TextEditor, { folder }: CheckedDocument, hits: Iterable<SourcedHit>): void {
    const groups = new Map<object, SourcedHit[]>();
    for (const hit of hits) {
      // Lists can share an entry, so only a hit that looks like its list can join a group.
      const owner = hit.entry.color || hit.entry.style ? hit : hit.list;
      if (!groups.get(owner)?.push(hit)) groups.set(owner, [hit]);
    }
    const members = [...groups.values()];
    const looks = boundLooks(members.map(([first]) => lookOf(folder.listNames, first)));
    const ranges = new Map<string, vscode.Range[]>();
    for (const [index, look] of looks.entries()) {
      const key = keyOfLook(look);
      if (!this.decorations.has(key)) this.decorations.set(key, this.create(look));
      if (!ranges.has(key)) ranges.set(key, []);
      for (const hit of members[index]) ranges.get(key)?.push(toRange(editor.document, hit));
    }
    this.draw(editor, ranges);
  }

  clear(editor: vscode.TextEditor): void {
    this.draw(editor, new Map());
  }

  dispose(): void {
    this.keepOnly(new Set());
  }

  private draw(editor: vscode.TextEditor, ranges: ReadonlyMap<string, vscode.Range[]>): void {
    for (const key of new Set([...(this.keysShown.get(editor) ?? []), ...ranges.keys()])) {
      const own = ranges.get(key) ?? [];
      for (const { type, isWholeLine } of this.decorations.get(key) ?? [])
        editor.setDecorations(type, isWholeLine ? oneForEachLine(own) : own);
    }
    this.keysShown.set(editor, new Set(ranges.keys()));
    if (this.decorations.size <= MAX_LOOKS) return;
    const editors = [editor, ...vscode.window.visibleTextEditors];
    this.keepOnly(new Set(editors.flatMap((one) => [...(this.keysShown.get(one) ?? [])])));
  }

  private keepOnly(keys: ReadonlySet<string>): void {
    for (const [key, decorations] of this.decorations) {
      if (keys.has(key)) continue;
      for (const { type } of decorations) type.dispose();
      this.decorations.delete(key);
    }
  }

  private create(look: Look): Decoration[] {
    const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
    return this.style(look).map((options) => ({
      type: vscode.window.createTextEditorDecorationType({ ...options, rangeBehavior }),
      isWholeLine: options.isWholeLine ?? false,
    }));
  }
}

/** Tints add up, and would hide a line with many hits. */
function oneForEachLine(ranges: readonly vscode.Range[]): vscode.Range[] {
  return [...new Map(ranges.map((range) => [range.start.line, range])).values()];
}
