import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withoutAdditions } from "./additions";
import { release } from "./product";

const toJson = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}n` : item)));

/** Adds a test for each case, which compares its result with that in `recorded/<group>.json`. */
export function pin<Case>(
  group: string,
  cases: Record<string, Case>,
  resultOf: (input: Case) => unknown,
): void {
  const file = join(__dirname, "../recorded", `${group}.json`);
  const recorded = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  describe(`as released: ${group}`, () => {
    for (const [title, input] of Object.entries(cases)) {
      it(title, async () => {
        const result = toJson(await resultOf(input));
        if (release && !(title in recorded)) {
          recorded[title] = result;
          writeFileSync(file, `${JSON.stringify(recorded, null, 2)}\n`);
        }
        assert.ok(title in recorded, "No result is recorded. See docs/contributing.md.");
        assert.deepEqual(withoutAdditions(result, recorded[title]), recorded[title]);
      });
    }
    it("has a case for each recorded result", () => {
      assert.deepEqual(Object.keys(recorded).sort(), Object.keys(cases).sort());
    });
  });
}
