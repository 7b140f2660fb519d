import assert from "node:assert/strict";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { assertProblems, cleanTerms, dictionary, flagged, loadList, workspace } from "./support";

const load = (inflect: unknown, ...terms: unknown[]) => inlineLists({ l: { inflect, terms } });
const offers = (loaded: ReturnType<typeof load>, text: string) =>
  dictionary(loaded)
    .scan(text)
    .map(({ replacements }) => replacements.join("|"));

describe("inflected forms", () => {
  for (const [inflect, entry, text, offered] of [
    [true, "utilize -> use", "Utilizes, utilized, UTILIZING", "Uses, used, USING"],
    [true, "abort -> stop", "aborts, aborted, aborting", "stops, stopped, stopping"],
    ["noun", "dummy -> placeholder", "dummies, dummied", "placeholders"],
    ["noun", "man hour -> hour of work", "man hours", "hours of work"],
    ["verb", "carry out -> do", "carries out, carrying out, carried out", "does, doing, did|done"],
    [true, "carry out -> do", "carries out, carry outs", "does"],
    ["verb", "begin -> start", "began, begun, beginning", "started, started, starting"],
    ["verb", "supersede -> override", "superseded, superseding", "overrode|overridden, overriding"],
    ["verb", "cancel -> omit", "canceled, cancelled, cancelling", "omitted, omitted, omitting"],
    ["verb", "visit -> tie", "visited, visiting, visitted", "tied, tying"],
    ["verb", "set up -> install", "sets up, set up", "installs, install|installed"],
    ["verb", "exist -> be", "exists, existed", "is, was|were|been"],
    ["verb", "sanity check -> double-check", "sanity checked", "double-checked"],
    ["verb", "make use of -> use", "made use of, making use of", "used, using"],
    ["noun", "chairman -> person in charge", "chairmen", "people in charge"],
    ["noun", "index -> criterion", "indexes, indices", "criteria, criteria"],
    ["noun", "whiteList -> ACL", "whitelists", "ACLs"],
    ["noun", "datum -> data", "datum, data", "data"],
    [true, "master branch -> main branch", "master branches, mastered branch", "main branches"],
    [false, "utilize -> use", "utilize, utilized", "use"],
  ] as const) {
    it(`${entry}, as ${inflect}: ${text}`, () => {
      assert.equal(offers(load(inflect, entry), text).join(", "), offered);
    });
  }

  it("leaves a form with two readings to the writer", () => {
    const text = "It carries out what we carried out.";
    assert.equal(
      dictionary(load("verb", "carry out -> do")).fix(text),
      "It does what we carried out.",
    );
    const both = load(true, "leaf -> page", "leave -> exit");
    assert.deepEqual(offers(both, "leaves"), ["pages|exits"]);
  });

  it("calls a fix unsafe when the replacement has no such form", () => {
    const [list] = load("noun", "program -> software").lists;
    assert.deepEqual(
      list.entries.map(({ term, defaults }) => [term, defaults?.unsafeFix !== undefined]),
      [
        ["program", false],
        ["programs", true],
      ],
    );
  });

  it("gives way to an entry that is written out, in any source, with no warning", async () => {
    const list = { inflect: true, terms: ["whitelist -> allowlist"], files: ["more.txt"] };
    const loaded = await loadList({ "more.txt": "Whitelisted -> allowed\n" }, list);
    assertProblems(loaded);
    assert.equal(dictionary(loaded).fix("whitelisted whitelists"), "allowed allowlists");
    assert.equal(loaded.summaries[0].termCount, 2);
  });

  it("lets a term decide for itself", () => {
    const terms = [{ term: "kill", inflect: false }, { term: "hang", inflect: "verb" }, "dummy"];
    const text = "kills hung dummies";
    assert.deepEqual(flagged(load("noun", ...terms), text), ["hung", "dummies"]);
    assert.deepEqual(flagged(load(undefined, ...terms), text), ["hung"]);
  });

  it("follows a change of the setting", async () => {
    const { loader } = workspace();
    const withInflect = async (inflect: unknown) =>
      cleanTerms(await loader.load({ l: { inflect, terms: ["box"] } }));
    assert.deepEqual(await withInflect("noun"), ["box", "boxes"]);
    assert.deepEqual(await withInflect(false), ["box"]);
  });

  it("names a wrong value", () => {
    assertProblems(load("verbs", "a"), /must be true, false, "noun" or "verb".*"verb"\?/);
    assertProblems(load(true, { term: "a", inflect: 1 }), /"inflect" must be true, false/);
  });
});
