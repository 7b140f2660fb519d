import assert from "node:assert/strict";
import fc from "fast-check";
import { parse, type ParseError } from "jsonc-parser";
import { SettingsText } from "../../../src/editor/lists/settings/settings-text";
import type { TextEdit } from "../../../src/matching/model";

function edited(
  text: string,
  plan: (content: SettingsText) => TextEdit[],
  isWorkspaceFile = false,
) {
  const edits = plan(new SettingsText(text, isWorkspaceFile ? "workspace" : "settings"));
  edits.forEach((edit, index) => assert.ok(edit.start >= (edits[index - 1]?.end ?? 0)));
  return edits.reduceRight(
    (whole, edit) => whole.slice(0, edit.start) + edit.text + whole.slice(edit.end),
    text,
  );
}

function parsed(text: string) {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  assert.deepEqual(errors, [], text);
  return value;
}

describe("edits to the text of the settings", () => {
  it("give the intended array and keep every comment, in any layout", () => {
    const gap = fc.constantFrom(
      "",
      " ",
      "\n",
      "\r\n\t",
      " /* a, ] */ ",
      " // b, ]\n",
      "\n  // c\n  ",
    );
    const item = fc.record({
      before: gap,
      after: gap,
      value: fc.constantFrom("x", "y", { term: "z" }),
    });
    const comments = (text: string) => text.match(/\/\* a, \] \*\/|\/\/ b, \]|\/\/ c/g);
    const layouts = fc.property(
      fc.array(item, { maxLength: 5 }),
      fc.boolean(),
      gap,
      (items, trails, end) => {
        const body = items
          .map(({ before, value, after }) => before + JSON.stringify(value) + after)
          .join(",");
        const text = `{"termlight.lists": {"a": {"terms": [${body}${trails && body ? "," : ""}${end}]}}}`;
        const values = items.map(({ value }) => value);
        const check = (result: string, expected: unknown[]) => {
          assert.deepEqual(parsed(result)["termlight.lists"].a.terms, expected);
          assert.deepEqual(comments(result), comments(text));
        };
        check(
          edited(text, (content) => content.append(["a", "terms"], "new")),
          [...values, "new"],
        );
        check(
          edited(text, (content) => content.removeItems(["a", "terms"], (value) => value === "x")),
          values.filter((value) => value !== "x"),
        );
      },
    );
    fc.assert(layouts, { seed: 5, numRuns: 1000 });
  });

  it("create what is missing, down from an empty file", () => {
    const add = (content: SettingsText) => content.append(["a", "terms"], "x");
    const settings = { "termlight.lists": { a: { terms: ["x"] } } };
    for (const text of [
      "",
      "// note",
      "{}",
      "{ // note\n}",
      '{"termlight.lists": null}',
      '{"termlight.lists": {"a": {}}}',
    ]) {
      assert.deepEqual(parsed(edited(text, add)), settings);
      assert.equal(edited(text, add).includes("// note"), text.includes("// note"));
    }
    assert.deepEqual(parsed(edited('{"folders": []}', add, true)), { folders: [], settings });
    assert.deepEqual(parsed(edited('{"termlight": {"lists": {}}}', add)), {
      termlight: { lists: settings["termlight.lists"] },
    });
  });

  it("refuse to replace a value of the wrong kind", () => {
    const text = '{"termlight.lists": {"a": {"terms": "x"}}}';
    assert.throws(
      () => edited(text, (content) => content.append(["a", "terms"], "y")),
      /needs an array as "terms"/,
    );
  });
});
