import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { separateTexts } from "../../../scripts/lib/manifest-texts.mjs";
import { interfaceMessages, messagesIn } from "../../../scripts/lib/messages.mjs";

const root = join(__dirname, "../../..");
const read = (path: string) => JSON.parse(readFileSync(join(root, path), "utf8"));

describe("the interface's messages", () => {
  it("all go through l10n.t", function () {
    this.timeout(60_000);
    const { bundle, faults } = interfaceMessages();
    assert.deepEqual(faults, []);
    assert.ok("{0} hits" in bundle && "Go to definition" in bundle);
  });

  for (const code of [
    'inform("Nothing to do.")',
    'showWarningMessage(message, "Retry")',
    'progress.report({ message: "waiting" })',
    "flash(`fixed ${count}`)",
    "flash(`${count} left`)",
    "l10n.t(`Fixed ${count}`)",
    'vscode.l10n.t("{0} of {1}", count)',
    'l10n.t("It is {0}", isOn ? "turned on" : off)',
    'flash(counted(count, "hit"))',
  ]) {
    it(`are not written as ${code}`, () => assert.equal(messagesIn("a.ts", code).faults.length, 1));
  }

  it("leave out ids, the log and what is marked", () => {
    const code = `run("termlight.fix", l10n.t("Fix {0}", name)); log.info("Scan ended");
      // Not translated: a name.
      show("Visual Studio");`;
    assert.deepEqual(messagesIn("a.ts", code), { messages: ["Fix {0}"], faults: [] });
  });
});

describe("the manifest's texts", () => {
  const [manifest, texts] = [read("package.json"), read("package.nls.json")];

  it("are all in package.nls.json, and all used (npm run schema moves them)", () => {
    assert.deepEqual(separateTexts(manifest, texts), { manifest, texts });
    const keys = [...JSON.stringify(manifest).matchAll(/"%([^"]+)%"/g)].map(([, key]) => key);
    assert.deepEqual(new Set(keys), new Set(Object.keys(texts)));
  });

  it("cannot lack a key", () => {
    const { "commands.fix.title": removed, ...rest } = texts;
    assert.equal(removed, "Fix");
    assert.throws(() => separateTexts(manifest, rest), /lacks "commands.fix.title"/);
  });

  it("get a key of their own when they are new", () => {
    const viewsWelcome = [{ contents: "New" }, { contents: "%viewsWelcome.0.contents%" }];
    assert.deepEqual(
      separateTexts({ contributes: { viewsWelcome } }, { "viewsWelcome.0.contents": "Old" }).texts,
      { "viewsWelcome.0.contents.2": "New", "viewsWelcome.0.contents": "Old" },
    );
  });

  const bundles = existsSync(join(root, "l10n")) ? readdirSync(join(root, "l10n")) : [];
  for (const path of [
    ...bundles.map((name) => `l10n/${name}`),
    ...readdirSync(root).filter((name) => /^package\.nls\..+\.json$/.test(name)),
  ]) {
    it(`keep their values and command links in ${path}`, () => {
      const fixed = (text: string) => new Set(text.match(/\{\d+\}|\(command:[^)]*\)/g));
      for (const [key, text] of Object.entries<string>(read(path)))
        assert.deepEqual(fixed(text), fixed(texts[key] ?? key), key);
    });
  }
});
