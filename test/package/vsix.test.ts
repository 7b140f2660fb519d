import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { GFM, parser } from "@lezer/markdown";
import { strFromU8, unzipSync } from "fflate";
import { temporaryFolder } from "../../scripts/lib/clean-up.mjs";
import { packageExtension } from "../../scripts/lib/extension.mjs";
import { withoutRelativeAddresses } from "../../scripts/lib/packaged-markdown.mjs";

/** The addresses of links, pictures, link definitions and HTML tags. */
function addressesIn(markdown: string): string[] {
  const addresses: string[] = [];
  const cursor = parser.configure(GFM).parse(markdown).cursor();
  while (cursor.next()) {
    const text = markdown.slice(cursor.from, cursor.to);
    if (cursor.name === "URL") addresses.push(text);
    if (cursor.name.startsWith("HTML"))
      addresses.push(...Array.from(text.matchAll(/(?:src|href)=["']?([^"' >]+)/g), ([, to]) => to));
  }
  return addresses;
}

describe("the pages that the Extensions view shows", () => {
  it("lose their relative addresses, and keep their text, code and web links", () => {
    const page = "![A](a.png) [*Set* up](docs/b.md#c), [web](https://example.com), `[x](y)`";
    assert.equal(
      withoutRelativeAddresses(page),
      " *Set* up (`docs/b.md`), [web](https://example.com), `[x](y)`",
    );
  });

  it("have no address or key in the .vsix that leads nowhere", async () => {
    const files = unzipSync(readFileSync(await packageExtension(temporaryFolder("vsix"))));
    const texts = JSON.parse(strFromU8(files["extension/package.nls.json"]));
    const keys = strFromU8(files["extension/package.json"]).match(/(?<="%)[^"]+(?=%")/g);
    assert.deepEqual(new Set(keys), new Set(Object.keys(texts)));
    for (const name of ["readme", "changelog"]) {
      const page = strFromU8(files[`extension/${name}.md`]);
      assert.match(page, /^# /);
      assert.deepEqual(
        addressesIn(page).filter((address) => !/^(https:|#)/.test(address)),
        [],
      );
    }
  });
});
