import assert from "node:assert/strict";
import * as fs from "node:fs";
import { sandbox } from "./sandbox";

describe("a glossary on the command line", () => {
  it("is in no report, exit status, fix or baseline", () => {
    const lists = {
      words: { terms: ["bad -> good"] },
      terms: {
        kind: "glossary",
        severity: "error",
        fileNames: true,
        terms: ["tenant -> customer"],
      },
    };
    const box = sandbox({ "tenant.md": "One tenant is bad.\n" }, { "termlight.lists": lists });
    assert.deepEqual(box.check().found, ["tenant.md:1:15 words"]);
    assert.match(box.run("baseline").stdout, /holds 1 known hit /);
    fs.rmSync(box.path(".termlight-baseline.json"));
    assert.equal(box.run(["check", "--fix", "--unsafe-fixes"]).status, 0);
    assert.equal(fs.readFileSync(box.path("tenant.md"), "utf8"), "One tenant is good.\n");
  });
});
