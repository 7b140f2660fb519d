import assert from "node:assert/strict";
import {
  assertProblems,
  cleanTerms,
  dictionary,
  loadFile,
  loadList,
  terms,
  workbookParts,
  zip,
} from "./support";

describe("CSV", () => {
  const expected = ["old hat => new | fresh", "stale"];
  for (const [name, text] of Object.entries({
    "no header": "old hat,new,fresh\nstale\n",
    "columns in any order and case":
      'ID,USE_INSTEAD,Banned terms\n1,"new, fresh",old hat\n2,,stale',
    semicolons: "Avoid;Preferred\nold hat;new, fresh\nstale;",
    "semicolons without a header": "old hat;new, fresh\nstale;",
    tabs: "term\treplacement\nold hat\tnew, fresh\nstale\t",
    "a sep= line": "sep=|\nterm|replacement\nold hat|new; fresh\nstale|",
    "a title and empty rows":
      "Our words, 2026\n\n,\nterm,replacement\n,\nold hat,new|fresh\n\nstale,",
    "a title that could be a header": "Banned terms,\nterm,replacement\nold hat,new|fresh\nstale,",
    "quoted line breaks": 'term,replacement\n"old\nhat","new\nfresh"\nstale,',
    "numbered replacement columns": "Word,Suggestion 1,Suggestion 2\nold hat,new,fresh\nstale,,",
    "an empty first column": ",old hat,new,fresh\n,stale",
    "a repeated header and a comment": "term,use\nold hat,new|fresh\n# more\nterm,use\nstale,",
    "German names": "Begriff;Ersatz\nold hat;new, fresh\nstale;",
  })) {
    it(`reads ${name}`, async () => {
      assert.deepEqual(cleanTerms(await loadFile("a.csv", text)), expected);
    });
  }

  it("does not take a later row, or a typo, for a header", async () => {
    const rows = ["teh,the", "noet,note", "trem,term", "wrod,word"];
    assert.deepEqual(
      cleanTerms(await loadFile("a.csv", rows.join("\n"))),
      rows.map((row) => row.replace(",", " => ")),
    );
    const loaded = await loadFile("a.csv", "trem,term\nteh,the");
    assert.deepEqual(terms(loaded), ["trem => term", "teh => the"]);
    assertProblems(loaded, /^warning 1 .*may be a header.*"header"/);
    assertProblems(await loadFile("a.csv", "trem,term\nteh,the", { header: false }));
  });

  it("carries notes, links and severities, under the list's own severity", async () => {
    const files = {
      "a.csv": 'term,reason,level,url\n"a","two\nlines",Error,https://example.com\nb,,loud,',
    };
    const loaded = await loadList(files, { files: ["a.csv"] });
    const [a, b] = loaded.lists[0].entries;
    assert.deepEqual(
      [a.note, a.link, a.position, b.position],
      ["two\nlines", "https://example.com", 2, 4],
    );
    assertProblems(loaded, /^warning 4 .*severity "loud"/);
    assert.equal(dictionary(loaded).scan("a")[0].severity, "error");
    assert.equal(
      dictionary(await loadList(files, { files: ["a.csv"], severity: "hint" })).scan("a")[0]
        .severity,
      "hint",
    );
  });

  it("refuses an ambiguous term column until `columns` settles it", async () => {
    const text = "Term,Avoid\nallowlist,whitelist";
    assertProblems(
      await loadFile("a.csv", text),
      /^error 1 .*ambiguous.*"Term".*"columns".*"Avoid".*"columns"/,
    );
    assertProblems(
      await loadFile("a.csv", "Foo,Replacement,Note\na,b,c"),
      /^information 1 .*"columns"/,
    );
    assertProblems(
      await loadFile("a.csv", text, { columns: { term: "Bad" } }),
      /^error 1 .*names "Bad"/,
    );
    for (const columns of [
      { term: "avoid", replace: "Term" },
      { term: 2, replace: 1 },
    ]) {
      assert.deepEqual(cleanTerms(await loadFile("a.csv", text, { columns })), [
        "whitelist => allowlist",
      ]);
    }
  });

  for (const [text, problem] of [
    ["Term,Approved\nwhitelist,No\nallowlist,Yes", /^error 1 .*"Approved".*"No".*"columns"/],
    ["Term,Preferred\na,FALSE\nb,TRUE\nc,pending", /^error 1 .*marks.*"columns"/],
    [`Term,Use\n${"a,\n".repeat(20)}b,x`, /^error 1 .*marks.*"columns"/],
    ["a,TRUE\nb,FALSE", /^error 1 The column 2 .*"columns"/],
    ['Use,Avoid\nc,"a, b"', /^warning 2 Read "a, b" as one term/],
    ["Term,Use\nmaster; slave,c", /^warning 2 Read "master; slave" as one term/],
    ["Term,Use\na / b,c", /^warning 2 Read "a \/ b" as one term/],
    ["1,whitelist,allowlist\n2,master,main", /^warning 1 .*row numbers.*"columns".*"term": 2/],
    ["a --> b\nc", /^warning 1 .*the term "a -"/],
    ["term,use\na,b\n,c", /^warning 3 .*no term/],
    ["term,use\na,b,c", /^warning 2 .*more cells/],
    ["term,Vaihtoehto\na,b", /^warning 1 Did not read the columns "Vaihtoehto"/],
    ["term,status\na,pending", /^warning 2 .*"pending" are flagged/],
    ["Sana,Vaihtoehto\na,b\nc,d", /^warning 1 .*may be a header/],
    ["Our words\n\na,b\nc,d\ne,f", /^warning 1 .*a title/],
    ["stale\nold,new", /^warning 2 .*may be a header/],
    ["a\nb\ntl;dr", /^warning 1 .*"delimiter"/],
    ['a,b\n"c,d\ne,f', /^error 2 .*quoted cell/],
    ['a,b\n"c" d,e\n"f",g', /^error 2 .*quoted cell/],
  ] as const) {
    it(`reports ${JSON.stringify(text)}`, async () => {
      assertProblems(await loadFile("a.csv", text), problem);
    });
  }

  for (const [text, read, columns] of [
    ["Term,Replacement\nyep,yes\nnope,no", ["yep => yes", "nope => no"]],
    ["Avoid,Use\nyep,yes\nutilize,use", ["yep => yes", "utilize => use"]],
    ["yep,yes\nnah,nope\nnay,no", ["yep => yes", "nah => nope", "nay => no"]],
    ["Term,Approved\na,Yes", ["a => Yes"], { replace: 2 }],
    ["Term,Approved\na,Yes", ["a"], { note: 2 }],
    ["Term,Use\na,N/A\nb,-\nc,(none)\nd,None\ne,TBD", ["a", "b", "c", "d", "e"]],
    ['Term,Use\na,"b (noun, verb; rare), c"', ["a => b | c"]],
    ['Term,Use\na,"b), c (d), (e, f"', ["a => b) | c | (e | f"]],
    ["Term,Use\na,(remove)\nb,c; [Delete]", ["a => ", "b => c | "]],
    ["Term,Use\n--,—\nerase,delete\nnil,none", ["-- => —", "erase => delete", "nil => none"]],
    ['Term,Use\n"1,000",a\ntl;dr,b\nand/or,c', ["1,000 => a", "tl;dr => b", "and/or => c"]],
    ["1,a,b\n2,c,d", ["a => b", "c => d"], { term: 2 }],
    ["1,one\n2,two", ["1 => one", "2 => two"], { term: 1 }],
    ["404,missing\n500,broken", ["404 => missing", "500 => broken"]],
  ] as const) {
    it(`reads ${JSON.stringify(text)} with the columns ${JSON.stringify(columns)}`, async () => {
      assert.deepEqual(cleanTerms(await loadFile("a.csv", text, columns && { columns })), read);
    });
  }

  it("keeps a term with a comma whole", async () => {
    assert.deepEqual(terms(await loadFile("a.csv", 'Term,Use\n"yes, sir",a')), ["yes, sir => a"]);
  });

  it("keeps quoted line breaks and line numbers right across pieces", async () => {
    const rows = Array.from({ length: 9000 }, (_, index) => `w${index},"a\n""b""\nc"`);
    const { entries } = (await loadFile("a.csv", `term,note\n${rows.join("\n")}`)).lists[0];
    assert.deepEqual(
      entries.map(({ term, note, position }) => [term, note, position]),
      rows.map((_, index) => [`w${index}`, 'a\n"b"\nc', 2 + 3 * index]),
    );
  });

  it("recognises a table that was saved as text", async () => {
    assert.deepEqual(cleanTerms(await loadFile("a.txt", "a\tb\nc\td")), ["a => b", "c => d"]);
    assert.deepEqual(cleanTerms(await loadFile("a.txt", "Term,Replacement\na,b")), ["a => b"]);
  });
});

describe("workbooks", () => {
  const table = [["Our words"], [], ["Term", "", "Use instead"], ["R&amp;D", "", "research"]];
  const load = (sheets: Record<string, string[][]>, options = {}) =>
    loadFile("a.xlsx", zip(workbookParts(sheets)), options);

  it("reads a sheet as a table, with row numbers", async () => {
    const loaded = await load({ Terms: table });
    assert.deepEqual(cleanTerms(loaded), ["R&D => research"]);
    assert.equal(loaded.lists[0].entries[0].position, 4);
  });

  it("reads rich text, numbers and formulas, and reports what Excel converted", async () => {
    const cells = [
      '<c t="inlineStr"><is><r><t>漢</t></r><r><t>字</t></r><rPh><t>カンジ</t></rPh></is></c>',
      "<c><v>1.1000000000000001</v></c>",
      '<c t="str"><f>A1</f><v>a_x000D_b</v></c>',
      '<c s="1"><v>45497</v></c>',
      '<c t="e"><v>#NAME?</v></c>',
    ];
    const loaded = await load({ S: cells.map((cell) => [cell]) });
    assert.deepEqual(terms(loaded), ["漢字", "1.1", "a b"]);
    assertProblems(loaded, /^warning 4 .*a date/, /^warning 5 .*an error/);
  });

  it("picks the sheet with a header and says so, or the one that is named", async () => {
    const sheets = { Cover: [["hello"]], Terms: table };
    const loaded = await load(sheets);
    assert.deepEqual(terms(loaded), ["R&D => research"]);
    assertProblems(loaded, /^warning 1 Read the sheet "Terms", and not "Cover".*"sheet"/);
    assert.deepEqual(cleanTerms(await load(sheets, { sheet: 1 })), ["hello"]);
    assertProblems(await load(sheets, { sheet: "Words" }), /^error 1 .*"Cover", "Terms"/);
  });

  it("names a damaged or foreign archive", async () => {
    assertProblems(
      await loadFile("a.xlsx", zip(workbookParts({ S: table })).slice(0, 120)),
      /^error 1 .*damaged/,
    );
    assertProblems(
      await loadFile("a.ods", zip({ "content.xml": "<a/>" })),
      /^error 1 .*not an Excel workbook/,
    );
  });
});
