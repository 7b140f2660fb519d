import { findNodeAtLocation, findNodeAtOffset, getNodeValue, parseTree } from "jsonc-parser";
import type { Node, ParseError } from "jsonc-parser";
import { locateKey, locateSetting } from "../../../lists/schema/setting-locations";
import { quote } from "../../../base/wording";
import type { Span, TextEdit } from "../../../matching/model";
import { appendEdits, lineBreakOf, removalEdits, valueEdits } from "./jsonc-edits";
import { l10n } from "../../../service/l10n";

/** A place inside `termlight.lists`, such as `["inclusive", "terms", 0]`. */
export type KeyPath = readonly (string | number)[];

/** Where the lists are: in `termlight.lists`, in that under `settings`, or in `lists`. */
export type SettingsLayout = "settings" | "workspace" | "project";

/** The text is not fit to be edited. The message goes after the name of its file. */
export class SettingsFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Reads `termlight.lists` in a settings file, and plans the smallest edits that change it. */
export class SettingsText {
  private readonly errors: ParseError[] = [];
  private readonly root: Node | undefined;

  /** @param inherited The items of the array to be changed, while this file does not set it. */
  constructor(
    readonly text: string,
    private readonly layout: SettingsLayout = "settings",
    private readonly inherited: readonly unknown[] = [],
  ) {
    this.root = parseTree(text, this.errors, { allowTrailingComma: true, allowEmptyContent: true });
  }

  has(path: KeyPath): boolean {
    return this.node(path) !== undefined;
  }

  value(path: KeyPath): unknown {
    const node = this.node(path);
    return node && getNodeValue(node);
  }

  items(path: KeyPath): readonly unknown[] {
    return this.has(path) ? [this.value(path)].flat() : this.inherited;
  }

  locate(path: KeyPath): Span | undefined {
    const { text, layout } = this;
    return layout === "project" ? locateKey(text, ["lists", ...path]) : locateSetting(text, path);
  }

  /** Also creates the objects on the way. */
  set(path: readonly string[], value: unknown): TextEdit[] {
    this.checkSyntax();
    const node = this.node(path);
    if (node) return valueEdits(node, value);
    const key = path.at(-1);
    if (key === undefined) return this.addSetting(value);
    const parentPath = path.slice(0, -1);
    const parent = this.container(parentPath, "object");
    return parent
      ? appendEdits(this.text, parent, value, key)
      : this.set(parentPath, { [key]: value });
  }

  append(path: readonly string[], item: unknown): TextEdit[] {
    const array = this.container(path, "array");
    return array ? appendEdits(this.text, array, item) : this.set(path, [...this.inherited, item]);
  }

  removeItems(path: readonly string[], test: (item: unknown) => boolean): TextEdit[] {
    const array = this.container(path, "array");
    const items = array?.children?.filter((item) => test(getNodeValue(item)));
    if (array) return removalEdits(this.text, array, new Set(items));
    const kept = this.inherited.filter((item) => !test(item));
    return kept.length < this.inherited.length ? this.set(path, kept) : [];
  }

  /** `change` gives back an item that is to stay as it is. */
  changeItems(path: readonly string[], change: (item: unknown) => unknown): TextEdit[] {
    const array = this.container(path, "array");
    if (!array) return this.inherited.length > 0 ? this.set(path, this.inherited.map(change)) : [];
    return (array.children ?? []).flatMap((node) => {
      const item: unknown = getNodeValue(node);
      const changed = change(item);
      return changed === item ? [] : valueEdits(node, changed);
    });
  }

  renameKey(path: readonly string[], name: string): TextEdit[] {
    this.checkSyntax();
    const key = this.node(path)?.parent?.children?.[0];
    return key ? valueEdits(key, name) : [];
  }

  removeKey(path: readonly string[]): TextEdit[] {
    this.checkSyntax();
    const property = this.node(path)?.parent;
    return property?.parent ? removalEdits(this.text, property.parent, new Set([property])) : [];
  }

  checkSyntax(): void {
    const [error] = this.errors;
    if (error) throw new SettingsFault(l10n.t("has a syntax error"), error.offset);
  }

  private get listsKey(): string {
    return this.layout === "project" ? "lists" : "termlight.lists";
  }

  private node(path: KeyPath): Node | undefined {
    const span = this.root && this.locate(path);
    const node = span && findNodeAtOffset(this.root, span.start);
    return node?.parent?.type === "property" ? node.parent.children?.[1] : node;
  }

  /** Absent when it is unset, which `null` counts as. */
  private container(path: readonly string[], type: "object" | "array"): Node | undefined {
    this.checkSyntax();
    const node = this.node(path);
    if (!node || node.type === "null") return undefined;
    return expectType(node, type, quote(path.at(-1) ?? this.listsKey));
  }

  private addSetting(lists: unknown): TextEdit[] {
    const { text, root } = this;
    const settings = { [this.listsKey]: lists };
    if (!root) {
      const whole = JSON.stringify(this.layout === "workspace" ? { settings } : settings, null, 2);
      const added = `${/[^\r\n]$/.test(text) ? "\n" : ""}${whole}\n`;
      return [
        { start: text.length, end: text.length, text: added.replaceAll("\n", lineBreakOf(text)) },
      ];
    }
    expectType(root, "object", l10n.t("the whole"));
    const parent = this.layout === "workspace" ? findNodeAtLocation(root, ["settings"]) : root;
    return parent
      ? appendEdits(text, expectType(parent, "object", '"settings"'), lists, this.listsKey)
      : appendEdits(text, root, settings, "settings");
  }
}

function expectType(node: Node, type: "object" | "array", name: string): Node {
  if (node.type === type) return node;
  throw new SettingsFault(
    type === "object"
      ? l10n.t("needs an object as {0}", name)
      : l10n.t("needs an array as {0}", name),
    node.offset,
  );
}
