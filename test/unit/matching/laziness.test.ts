import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { FIRST_CARRY } from "../../../src/matching/scan/carry";
import { NO_LISTS } from "../../../src/matching/directives/silence";
import { ChunkScanner, sourcedHit } from "../../../src/matching/scan/chunk-scanner";
import { dictionaryOf } from "./support";

function isParsed(list: object, text: string): boolean {
  const scanner = new ChunkScanner(dictionaryOf({ list }).compiled, text, {
    languageId: "markdown",
  });
  const window = { text, from: 0, to: text.length, offset: 0 };
  const ahead = { file: NO_LISTS, line: NO_LISTS };
  finish(scanner.scan({ window, directives: [], carry: FIRST_CARRY, ahead }, 0, sourcedHit, []));
  return scanner.scopes !== undefined;
}

describe("a document is parsed", () => {
  const CASES: [object, without: string, needing: string][] = [
    [{ terms: ["master"], scope: ["prose"] }, "# A *b* remastered https://x.org/master", "master"],
    [{ terms: ["master"], scope: ["headings"], allow: ["master key"] }, "# master key", "# master"],
    [{ terms: ["github -> GitHub"] }, "**GitHub** and gitlab", "github"],
    [{ terms: ["old model"] }, "An old model, <b>old</b>&nbsp;news", "old&nbsp;model"],
    [{ terms: ["old model"] }, "old\nnews", "old\nmodel"],
    [{ terms: ["master"] }, "# **master** _master_ <b>master</b> /etc/master", "**re**master"],
  ];
  for (const [list, without, needing] of CASES) {
    it(`for ${JSON.stringify(needing)}, and not for ${JSON.stringify(without)}`, () => {
      assert.deepEqual([isParsed(list, without), isParsed(list, needing)], [false, true]);
    });
  }
});
