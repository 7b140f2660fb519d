import assert from "node:assert/strict";
import { dictionary, loadList } from "../lists/support";

const FILES = {
  ".vale.ini": "StylesPath = s\n[*]\nBasedOnStyles = H\n",
  "s/H/R.yml": `extends: substitution
message: Use '%s', not '%s'.
ignorecase: true
action: {name: replace}
swap:
  that is: that's
  it is: it's
  we have: we've
  should not: shouldn't
  is not: isn't
  don't: do not
  he's: he is
  above: preceding`,
  "s/H/C.yml": `extends: substitution
message: Use '%s', not '%s'.
action: {name: replace}
swap: {Email: email}`,
};

describe("A swap in its sentence", () => {
  for (const [text, fixed = text] of [
    ["One file, that is, the list."],
    ["Leave it as it is and go."],
    ["The rest of it is old."],
    ["Now we have two lists."],
    ["A client SHOULD NOT retry."],
    ["This is not only fast but small."],
    ["Why don't you try?"],
    ["Now he's been told."],
    ["See the table above."],
    ["Keep values above the limit."],
    ["Email is slow."],
    ["Use a file that is small.", "Use a file that's small."],
    ["If it is small, go.", "If it's small, go."],
    ["Now we have added two.", "Now we've added two."],
    ["You should not retry.", "You shouldn't retry."],
    ["We don't retry.", "We do not retry."],
    ["See the above table.", "See the preceding table."],
    ["Send an Email now.", "Send an email now."],
  ]) {
    it(`${fixed === text ? "leaves" : "fixes"} ${text}`, async () => {
      const lists = dictionary(await loadList(FILES, { files: [".vale.ini"] }));
      assert.deepEqual(
        lists.scan(text).map(({ fix }) => fix),
        [fixed === text ? "unsafe" : "safe"],
      );
      assert.equal(lists.fix(text), fixed);
    });
  }
});
