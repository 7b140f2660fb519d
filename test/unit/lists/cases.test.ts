import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { chooseEncoding, decode, encode } from "../../../src/base/decoding";
import type { LoadedLists } from "../../../src/lists/model";
import { adviceIn, dictionary, loadFile, terms } from "./support";

interface Expected {
  readonly flags: Record<string, string[]>;
  readonly clean: string[];
  readonly notes?: Record<string, string>;
  readonly mustRefuse?: boolean;
  readonly cause?: string;
}

const read = (name: string): Buffer => readFileSync(join(__dirname, "../../cases/lists", name));
const cases = JSON.parse(read("expected.json").toString()) as Record<string, Expected>;

function resaved(name: string): Record<string, string | Uint8Array> {
  const bytes = read(name);
  const text = decode(bytes, chooseEncoding(bytes));
  const forms: Record<string, string | Uint8Array> = {
    "as it is": bytes,
    CRLF: text.replace(/\r?\n/g, "\r\n"),
    CR: text.replace(/\r?\n/g, "\r"),
    "no last line end": text.trimEnd(),
    decomposed: text.normalize("NFD"),
  };
  const marks = { utf8: 3, utf16le: 2, utf16be: 2, utf32le: 4, utf32be: 4 };
  for (const [encoding, bomLength] of Object.entries(marks)) {
    forms[encoding] = encode(text, { name: encoding, bomLength });
    forms[`${encoding} without a mark`] = encode(text, { name: encoding, bomLength: 0 });
  }
  if (!name.endsWith(".csv")) return forms;
  const { data } = Papa.parse<string[]>(text.trim());
  for (const delimiter of [",", ";", "\t", "|"]) {
    for (const quotes of [false, true])
      forms[JSON.stringify({ delimiter, quotes })] = Papa.unparse(data, { delimiter, quotes });
  }
  return forms;
}

function check(loaded: LoadedLists, expected: Expected, form: string): void {
  const faults = loaded.problems.filter(({ severity }) => severity !== "information");
  if (expected.mustRefuse) {
    assert.deepEqual([terms(loaded), faults[0].severity], [[], "error"], form);
    return assert.match(faults[0].message, new RegExp(expected.cause!), form);
  }
  assert.deepEqual(faults, [], form);
  const found = dictionary(loaded);
  for (const [text, replacements] of Object.entries(expected.flags)) {
    // A fix follows the first capital of its hit.
    const asWritten = (right: string): string =>
      replacements.find(
        (one) => one === right[0].toLowerCase() + right.slice(1) && /^\p{Lu}/u.test(text),
      ) ?? right;
    const hits = found
      .scan(text)
      .map((hit) => [hit.start, hit.end, hit.replacements.map(asWritten)]);
    assert.deepEqual(hits, [[0, text.length, replacements]], `${form}: ${text}`);
  }
  for (const text of expected.clean) assert.deepEqual(found.scan(text), [], `${form}: ${text}`);
  for (const [term, note] of Object.entries(expected.notes ?? {})) {
    const entry = loaded.lists[0].entries.find((one) => one.term === term);
    assert.ok(entry?.note?.includes(note), `${form}: the note of ${term}`);
  }
}

describe("the list cases", () => {
  for (const [name, expected] of Object.entries(cases)) {
    it(`reads ${name}, however it is saved`, async () => {
      for (const [form, content] of Object.entries(resaved(name)))
        check(await loadFile(name, content), expected, form);
    });
  }

  it("guesses nothing about the controls", async () => {
    for (const name of Object.keys(cases).filter((one) => one.startsWith("control-")))
      assert.deepEqual((await loadFile(name, read(name))).problems, [], name);
  });

  it("keeps fixes unsafe until the key in the message confirms a guess", async () => {
    const guessed: string[] = [];
    for (const [name, { flags }] of Object.entries(cases)) {
      const loaded = await loadFile(name, read(name));
      const guess = loaded.problems.find(({ message }) => message.includes("is a guess"));
      if (!guess) continue;
      guessed.push(name);
      const confirmed = await loadFile(name, read(name), adviceIn(guess.message)[0]);
      assert.deepEqual([confirmed.problems, terms(confirmed)], [[], terms(loaded)], name);
      const [text] = Object.entries(flags).find(([, right]) => right.length === 1) ?? [];
      if (text === undefined) continue;
      const safety = [loaded, confirmed].map(
        (one) => dictionary(one).scan(`See ${text} now.`)[0].fix,
      );
      assert.deepEqual(safety, ["unsafe", "safe"], name);
    }
    for (const name of ["spelling.txt", "categories.yml", "header-unknown.csv", "objects.json"])
      assert.ok(guessed.includes(name), name);
  });
});
