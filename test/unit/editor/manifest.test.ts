import Ajv from "ajv";
import { parse } from "jsonc-parser";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { withTexts } from "../../../scripts/lib/manifest-texts.mjs";
import { checkLists } from "../../../src/lists/schema/list-settings";
import { LIST_FORMATS } from "../../../src/lists/schema/setting-types";
import { MATCH_MODES, SCOPES, SEVERITIES } from "../../../src/matching/model";
import { configFileSchema, settingsSchemas } from "../../../src/project/config/schemas";

interface Schema {
  default?: unknown;
  enum?: string[];
}

const read = (path: string) => readFileSync(join(__dirname, "../../..", path), "utf8");
const { contributes } = withTexts(
  JSON.parse(read("package.json")),
  JSON.parse(read("package.nls.json")),
);
const settings = contributes.configuration.properties;
const list = settings["termlight.lists"].additionalProperties.properties;
const reference = read("docs/settings.md");

function section(heading: string, page = reference) {
  return page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`))!;
}

/** The cells of each table row, by the name in its first cell. */
function table(heading: string, page = reference) {
  const rows = [...section(heading, page).matchAll(/^\| `(.*?)` *\|(.*)\|$/gm)];
  return new Map(rows.map(([, name, rest]) => [name, rest.split("|").map((cell) => cell.trim())]));
}

const jsonIn = (text: string) => JSON.parse(/```json\n([^`]*)```/.exec(text)![1]);

describe("the settings reference", () => {
  const tables: Record<string, Record<string, Schema>> = {
    General: settings,
    Lists: list,
    Terms: list.terms.items.properties,
    Files: list.files.items.properties,
  };
  for (const [heading, schemas] of Object.entries(tables)) {
    it(`has the keys and defaults of package.json under "${heading}"`, () => {
      const rows = table(heading);
      assert.deepEqual([...rows.keys()], Object.keys(schemas));
      for (const [key, schema] of Object.entries(schemas)) {
        const cells = rows.get(key)!;
        if (key === "termlight.exclude") assert.deepEqual(jsonIn(section("Globs")), schema.default);
        else if ("default" in schema)
          assert.equal(cells[0], `\`${JSON.stringify(schema.default)}\``, key);
        for (const value of heading === "Terms" ? [] : (schema.enum ?? [])) {
          assert.ok(cells.at(-1)!.includes(`\`${value}\``), `${key} lacks ${value}`);
        }
      }
    });
  }

  it("has each key of termlight.json once, with the settings or on its own page", () => {
    const shared = [...table("General").values()].flatMap(
      ([, key]) => /`(.*)`/.exec(key)?.[1] ?? [],
    );
    const own = table("Keys", read("docs/configuration.md")).keys();
    assert.deepEqual([...own, ...shared], Object.keys(configFileSchema().properties));
  });

  it("names only colours that exist", () => {
    const ids = contributes.colors.map(({ id }: { id: string }) => id);
    const named = Object.keys(jsonIn(section("Colours"))["workbench.colorCustomizations"]);
    assert.deepEqual(named, ids.slice(0, 3));
  });
});

describe("the manifest", () => {
  const isValid = new Ajv({ strict: false }).compile(settings["termlight.lists"]);

  it("has the schemas of the declared keys (npm run schema writes them)", () => {
    assert.deepEqual(settings, settingsSchemas());
    assert.deepEqual(JSON.parse(read("media/termlight.schema.json")), configFileSchema());
    assert.deepEqual(
      [
        list.severity.enum,
        list.match.enum,
        list.scope.items.enum,
        list.files.items.properties.format.enum,
      ],
      [SEVERITIES, MATCH_MODES, [...SCOPES, "headings"], LIST_FORMATS],
    );
  });

  it("accepts the lists of the reference and of the example, as the code does", () => {
    for (const example of [
      jsonIn(reference),
      parse(read("examples/workspace/.vscode/settings.json")),
    ]) {
      const lists = example["termlight.lists"];
      assert.ok(isValid(lists), JSON.stringify(isValid.errors));
      assert.ok(checkLists(lists).lists.every((checked) => checked.problems.length === 0));
    }
  });

  it("rejects mistakes in a list", () => {
    const mistakes = [
      { term: ["a"] },
      { terms: "a" },
      { terms: [{ note: "a" }] },
      { files: [{}] },
      { link: "command:a" },
    ];
    for (const mistake of mistakes) assert.ok(!isValid({ mistake }), JSON.stringify(mistake));
  });

  it("says when the palette shows a command, unless it always applies", () => {
    const guarded = contributes.menus.commandPalette.map(({ command }) => command);
    assert.deepEqual(
      contributes.commands.map(({ command }) => command).filter((id) => !guarded.includes(id)),
      ["termlight.createList", "termlight.importList", "termlight.showLog"],
    );
  });

  it("declares every command that a menu or key names", () => {
    const declared = contributes.commands.map(({ command }: { command: string }) => command);
    for (const { command } of [
      ...Object.values(contributes.menus).flat(),
      ...contributes.keybindings,
    ].filter((item) => !("submenu" in item))) {
      assert.ok(declared.includes(command), command);
    }
  });
});
