import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { documentDiagnostics } from "../../../src/service/diagnostics";
import { hoverAt } from "../../../src/service/hover";
import { dictionary, loadList } from "../lists/support";

describe("service: Vale rules", () => {
  it("are named in Problems and in the hover, while other terms keep their list", async () => {
    const files = { "House/Avoid.yml": "extends: existence\nmessage: No.\ntokens: [zap]" };
    const loaded = await loadList(files, { files: ["House"], terms: ["zip"] });
    const document = { live: dictionary(loaded).open("zap zip"), languageId: "plaintext" };
    const found = finish(documentDiagnostics(document, { count: 9, cause: "", advice: "" }));
    assert.deepEqual(
      found.map(({ code }) => code),
      ["House.Avoid", "l"],
    );
    assert.match(hoverAt(document, 1)!.sections[0], /^Rule \*\*House\\?\.Avoid\*\*/);
    assert.doesNotMatch(hoverAt(document, 5)!.sections[0], /Rule/);
  });
});
