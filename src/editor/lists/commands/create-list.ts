import * as vscode from "vscode";
import type { ListSetting } from "../../../lists/schema/setting-types";
import { STARTER_LISTS, type StarterList } from "../../../lists/starters";
import type { Model } from "../../model/model";
import { toPhrase, toTermSetting } from "../terms";
import { folderFor, readArguments, unknownName, type ListCommandArguments } from "./arguments";
import { askName, chooseTarget, writeList } from "./new-list";
import { ask, choose } from "./prompts";

const TITLE = vscode.l10n.t("Create List");

function emptyGlossary(): StarterList {
  return {
    name: "glossary",
    title: vscode.l10n.t("Your own glossary"),
    description: vscode.l10n.t("Terms to explain, each with its definition on hover"),
    setting: { kind: "glossary", terms: [] },
  };
}

export async function createList(model: Model, given: unknown): Promise<void> {
  const args = readArguments(given);
  const folder = await folderFor(model, args);
  const starter = await chooseStarter(args);
  const name = args.list ?? (await askName(model, TITLE, starter?.name ?? "terms"));
  const terms = [...(starter?.setting.terms ?? []), ...(await firstTerms(args, starter))];
  await writeList(model, await chooseTarget(model, folder, args, TITLE), name, {
    ...starter?.setting,
    terms,
  });
}

async function chooseStarter({
  starter: name,
  list,
  term,
}: ListCommandArguments): Promise<StarterList | undefined> {
  if (name !== undefined) {
    const starter = STARTER_LISTS.find((one) => one.name === name);
    if (starter) return starter;
    throw unknownName(
      vscode.l10n.t("starter list"),
      name,
      STARTER_LISTS.map((one) => one.name),
    );
  }
  if (list !== undefined || term !== undefined) return undefined;
  return choose<StarterList | undefined>(TITLE, vscode.l10n.t("What to start from"), [
    {
      value: undefined,
      label: vscode.l10n.t("Your own terms"),
      detail: vscode.l10n.t("Type the first now, and add more as you meet them"),
      icon: "edit",
    },
    ...[...STARTER_LISTS, emptyGlossary()].map((value) => ({
      value,
      label: value.title,
      detail: value.description,
      icon: "book",
    })),
  ]);
}

async function firstTerms(
  args: ListCommandArguments,
  starter: StarterList | undefined,
): Promise<NonNullable<ListSetting["terms"]>> {
  if (args.term !== undefined)
    return [
      toTermSetting({ term: toPhrase(args.term), replacements: [args.replace ?? []].flat() }),
    ];
  if (starter?.setting.terms.length || args.list !== undefined) return [];
  const line = await ask({
    title: TITLE,
    prompt: starter
      ? vscode.l10n.t(
          "The first term, with its definition after an arrow. Leave empty to write them in the settings.",
        )
      : vscode.l10n.t(
          "The first term, with any replacements after an arrow. Leave empty to write them in the settings.",
        ),
    placeHolder: starter
      ? vscode.l10n.t("tenant -> One paying customer")
      : "whitelist -> allowlist",
  });
  return line === "" ? [] : [toPhrase(line)];
}
