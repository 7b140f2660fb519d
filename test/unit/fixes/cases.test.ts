import assert from "node:assert/strict";
import fixing from "../../cases/fixing.json";
import reports from "../../cases/reports.json";
import { compile, type ListSetting } from "../../../src/library";
import { sandbox } from "../cli/sandbox";
import { spansOf, unmark } from "../matching/support";
import { fixed, optionsFor } from "./support";

interface Case {
  name: string;
  list: ListSetting;
  file: string;
  text: string;
  fixed?: string;
  unsafeFixed?: string;
}

const CASES = ([...fixing, ...reports] as Case[]).filter((one) => one.fixed !== undefined);

describe("the fixing cases", () => {
  for (const { name, list, file, text: marked, fixed: safely, unsafeFixed } of CASES) {
    it(name, () => {
      const { text, spans } = unmark(marked);
      assert.deepEqual(spansOf(compile({ list }).scan(text, optionsFor(file, text))), spans);
      assert.equal(fixed(list, file, text), safely);
      if (unsafeFixed !== undefined) assert.equal(fixed(list, file, text, true), unsafeFixed);
    });
  }

  for (const [flags, key] of [
    ["--fix", "fixed"],
    ["--fix --unsafe-fixes", "unsafeFixed"],
  ] as const) {
    it(`pass through termlight check ${flags}`, () => {
      const cases = CASES.filter((one) => one[key] !== undefined);
      const pathOf = (index: number): string => `${index}/${cases[index].file}`;
      const lists = cases.map(({ list }, index) => [
        `l${index}`,
        { ...list, include: [`${index}/**`] },
      ]);
      const { run, read } = sandbox(
        Object.fromEntries(cases.map(({ text }, index) => [pathOf(index), unmark(text).text])),
        { "termlight.lists": Object.fromEntries(lists) },
      );
      assert.equal(run(`check ${flags} --fail-on never`).status, 0);
      assert.deepEqual(
        cases.map((_, index) => String(read(pathOf(index)))),
        cases.map((one) => one[key]),
      );
    });
  }
});
