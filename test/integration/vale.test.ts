import assert from "node:assert/strict";
import { diagnosticsOf, eventually, hoverAt } from "./support/extension";
import { cleanUp, open, useLists, write } from "./support/workspace";

const RULE = "extends: existence\nmessage: No.\ntokens: [zap]";
const CONFIG = "StylesPath = styles\n[*.md]\nBasedOnStyles = House\n";

describe("a .vale.ini", () => {
  afterEach(cleanUp);

  it("names each rule, and is followed as styles arrive and keys change", async () => {
    await write(".vale.ini", CONFIG);
    await useLists({ vale: { files: [".vale.ini"] } });
    const { uri } = (await open("page.md", "We zap.\n\n<!-- vale off -->\n\nzap\n")).document;
    const codes = async () => (await diagnosticsOf(uri)).map(({ code }) => code).sort();
    await write("styles/House/One.yml", RULE);
    await write("styles/House/Two.yml", RULE);
    await eventually(codes, ["House.One", "House.Two"]);
    const hover = (await hoverAt(uri, 0, 4)).map(({ value }) => value).join("\n");
    assert.match(hover, /House\W+One[^]*House\W+Two/);

    await write(".vale.ini", `${CONFIG}House.One = NO\n`);
    await eventually(codes, ["House.Two"]);
  });
});
