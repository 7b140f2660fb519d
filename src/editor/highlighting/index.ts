// What a highlighter offers beside the colours, which `../document` draws: highlights for now and
// their view, a glossary's definitions and completions, inlay hints, and the pause.
import * as vscode from "vscode";
import type { Model } from "../model/model";
import { registerGlossaryCompletion } from "./glossary-completion";
import { registerGlossaryDefinitions } from "./glossary-definitions";
import { registerInlayHints } from "./inlay-hints";
import { registerPause } from "./pause-item";
import { registerToggleCommands } from "./toggle-commands";
import { registerToggledView } from "./toggled-view";

export function registerHighlighting(model: Model): vscode.Disposable {
  return vscode.Disposable.from(
    registerToggleCommands(model),
    registerToggledView(model),
    whileNeeded(model, hasGlossary, registerGlossaryDefinitions),
    whileNeeded(model, hasGlossary, registerGlossaryCompletion),
    whileNeeded(model, wantsInlayHints, registerInlayHints),
    registerPause(model),
  );
}

function hasGlossary({ folders }: Model): boolean {
  return folders.listFolders.some(({ lists }) =>
    lists.lists.some(({ kind }) => kind === "glossary"),
  );
}

function wantsInlayHints({ folders, pause }: Model): boolean {
  return !pause.isOn && folders.all.some(({ settings }) => settings.inlayHints);
}

/** A provider for every language would put Go to Definition in the menu of every editor. */
function whileNeeded(
  model: Model,
  isNeeded: (model: Model) => boolean,
  register: (model: Model) => vscode.Disposable,
): vscode.Disposable {
  let registered: vscode.Disposable | undefined;
  function drop(): void {
    registered?.dispose();
    registered = undefined;
  }
  function update(): void {
    if (isNeeded(model)) registered ??= register(model);
    else drop();
  }
  update();
  return vscode.Disposable.from(
    model.folders.onDidChange(update),
    model.pause.onDidChange(update),
    {
      dispose: drop,
    },
  );
}
