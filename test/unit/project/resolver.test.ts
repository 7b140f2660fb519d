import assert from "node:assert/strict";
import { Resolver, type ResolverHost } from "../../../src/project/resolver";
import { MemoryFileSystem } from "../support/memory-file-system";

const listOf = (...terms: string[]) => ({ lists: { [terms[0]]: { terms } } });

/** A repository at /w, in memory. Objects are written as JSON. */
function projectWith(files: Record<string, unknown>, more: Partial<ResolverHost> = {}) {
  const fileSystem = new MemoryFileSystem({ "/w/.git/HEAD": "" });
  const write = (name: string, content: unknown) =>
    fileSystem.write(
      name.startsWith("/") ? name : `/w/${name}`,
      typeof content === "string" ? content : JSON.stringify(content, null, 1),
    );
  for (const [name, content] of Object.entries(files)) write(name, content);
  const host = { fileSystem, folder: "/w", readSetting() {}, lists: {}, configFile: "nearest" };
  let resolver = new Resolver({ ...host, ...more });
  const checkerIn = (folder = "") => resolver.checkerIn(`/w/${folder}`.replace(/\/$/, ""));
  return {
    fileSystem,
    write,
    checkerIn,
    resolve: (name: string) => resolver.resolve(`/w/${name}`),
    names: async (folder?: string) => (await checkerIn(folder)).lists.lists.map(({ name }) => name),
    problems: async (folder?: string) =>
      (await checkerIn(folder)).lists.problems.map(
        ({ file, line, severity, message }) => `${file?.slice(3)}:${line} ${severity} ${message}`,
      ),
    renew() {
      const previous = resolver;
      resolver = new Resolver({ ...host, ...more }, previous);
      return resolver.takeOver(previous, "/w");
    },
  };
}

describe("the search for termlight.json", () => {
  const files = { "/termlight.json": listOf("above"), "termlight.json": listOf("top") };

  it("ends at the top of the repository, and without one goes on", async () => {
    assert.deepEqual(await projectWith(files).names("a/b"), ["top"]);
    const loose = projectWith(files);
    loose.fileSystem.delete("/w/.git");
    assert.deepEqual(await loose.names("a/b"), ["above", "top"]);
  });

  it("stops at root, but keeps the settings", async () => {
    const project = projectWith(
      { ...files, "a/termlight.json": { root: true, ...listOf("own") } },
      listOf("settings"),
    );
    assert.deepEqual(await project.names("a"), ["settings", "own"]);
  });

  it("reads nothing outside the workspace in Restricted Mode", async () => {
    const project = projectWith(
      {
        ...files,
        "/out.json": listOf("out"),
        "/node_modules/p/termlight.json": listOf("p"),
        "termlight.json": { extends: ["../out.json", "p", "./link.json"], ...listOf("top") },
      },
      { confineTo: ["/w"] },
    );
    project.fileSystem.delete("/w/.git");
    project.fileSystem.link("/w/link.json", "/out.json");
    project.fileSystem.link("/w/a/termlight.json", "/out.json");
    assert.deepEqual(await project.names("a"), ["top"]);
    const problems = await project.problems("a");
    assert.deepEqual(
      problems.map((text) => /Restricted Mode/.test(text)),
      [true, true, true, true],
    );
    assert.deepEqual(project.fileSystem.reads, ["/w/termlight.json"]);
  });

  it("leaves one that a list names a list file", async () => {
    const project = projectWith(
      { "termlight.json": { exclude: "omit" } },
      { lists: { words: { files: ["termlight.json"] } } },
    );
    assert.deepEqual(await project.problems(), []);
    assert.equal((await project.resolve("termlight.json")).skip?.reason, "list-file");
  });
});

describe("merging termlight.json", () => {
  it("replaces arrays, and keeps each path relative to the file that states it", async () => {
    const { checkerIn } = projectWith({
      "termlight.json": { lists: { a: { terms: ["one"], files: ["t.txt"] } } },
      "p/termlight.json": { lists: { a: { terms: ["two"] } } },
      ...{ "t.txt": "top", "p/t.txt": "nested" },
    });
    const [{ entries }] = (await checkerIn("p")).lists.lists;
    assert.deepEqual(
      entries.map(({ term }) => term),
      ["two", "top"],
    );
  });

  it("lets a value for one language win over a general one", async () => {
    const { resolve } = projectWith(
      { "termlight.json": { enabled: true, "[python]": { enabled: false } } },
      { readSetting: (key, id) => (key === "termlight.enabled" ? id !== "css" : undefined) },
    );
    const skips = ["a.py", "a.css", "a.md"].map(async (name) => (await resolve(name)).skip?.reason);
    assert.deepEqual(await Promise.all(skips), ["disabled", "disabled", undefined]);
  });

  it("finds a package's own dependencies from where its link leads", async () => {
    const store = "node_modules/.pnpm/a@1/node_modules";
    const project = projectWith({
      "p/termlight.json": { extends: "a/strict.json" },
      [`${store}/a/strict.json`]: { extends: "b", ...listOf("a") },
      [`${store}/b/termlight.json`]: listOf("b"),
    });
    project.fileSystem.link("/w/node_modules/a", `/w/${store}/a`);
    assert.deepEqual(await project.names("p"), ["b", "a"]);
  });

  it("does not take itself for a list that its glob matches", async () => {
    const files = { "termlight.json": { lists: { a: { files: ["*.json"] } } }, "t.json": ["x"] };
    const { lists } = await projectWith(files).checkerIn();
    assert.deepEqual([...lists.files], ["/w/t.json"]);
  });

  const faults: [unknown, RegExp][] = [
    [
      { extends: "./b.json" },
      /^b.json:2 error .* cycle: termlight.json -> b.json -> termlight.json/,
    ],
    [{ extends: ["./none.json"] }, /^termlight.json:3 error .* does not exist/],
    [{ extends: "@a/none" }, /error Cannot extend "@a\/none". No such package is installed.$/],
    [{ extends: "b.json" }, /For the path, write ".\/b.json"/],
    [{ extends: "empty" }, /The package has no termlight.json/],
    [{ extends: "https://example.com/a.json" }, /not URLs/],
    [{ extends: 1 }, /:2 error "extends" must be a path/],
    [{ exlude: [] }, /:2 error "exlude" is not a known key. Did you mean "exclude"/],
    [{ "termlight.lists": {} }, /error .* without "termlight."/],
    [{ problems: "workspace" }, /warning "problems" concerns only the editor/],
    [{ lists: { a: { severity: "fatal" } } }, /^termlight.json:4 error List "a", "severity"/],
    ['{\n"lists": }', /^termlight.json:2 error .* not valid JSON/],
    [[], /error .* must be a JSON object/],
  ];
  for (const [content, expected] of faults) {
    it(`reports ${JSON.stringify(content)}`, async () => {
      const problems = await projectWith({
        "termlight.json": content,
        "b.json": { extends: "./termlight.json" },
        "node_modules/empty/package.json": {},
      }).problems();
      assert.equal(problems.length, 1, problems.join("\n"));
      assert.match(problems[0], expected);
    });
  }
});

describe("a resolver over many packages", () => {
  const TERMS = Array.from({ length: 50 }, (_, index) => `term${index}`).join("\n");

  it("shares one automaton among lists with the same content, and reads a file once", async () => {
    const configs = (index: number) => [
      { exclude: [`x${index}`] },
      { lists: { big: { severity: "error", include: [`x${index}`] } } },
      { root: true, lists: { [`copy${index}`]: { files: ["copy.txt"] } } },
      listOf(`own${index}`),
    ];
    const folders = Array.from({ length: 200 }, (_, index) => `p${index}`);
    const { checkerIn, fileSystem } = projectWith({
      "termlight.json": { lists: { big: { files: ["big.txt"] } } },
      "big.txt": TERMS,
      ...Object.fromEntries(
        folders.flatMap((folder, index) => [
          [`${folder}/termlight.json`, configs(index)[index % 4]],
          [`${folder}/copy.txt`, TERMS],
        ]),
      ),
    });
    const checkers = await Promise.all(folders.map(checkerIn));
    const automatons = checkers.map(({ dictionary }) => dictionary.compiled.indexes.main.finder);
    assert.equal(new Set(automatons).size, 1);
    assert.equal(fileSystem.reads.filter((path) => path === "/w/big.txt").length, 1);
    const listsOf = (index: number) =>
      checkers[index].dictionary.scan("term7 own3 own7").map(({ list }) => list);
    assert.deepEqual([2, 3, 7].map(listsOf), [["copy2"], ["big", "own3"], ["big", "own7"]]);
  });

  it("tells whether a change can alter hits, and keeps the last good file", async () => {
    const project = projectWith({ "termlight.json": listOf("a"), "p/termlight.json": listOf("b") });
    await project.names("p");
    project.write("p/termlight.json", `// A remark\n${JSON.stringify(listOf("b"))}`);
    assert.equal(await project.renew(), false);
    project.write("p/termlight.json", "{ broken");
    assert.equal(await project.renew(), false);
    assert.match((await project.problems("p"))[0], /last good version/);
    project.write("p/termlight.json", { ...listOf("b"), exclude: ["x"] });
    assert.equal(await project.renew(), true);
    project.fileSystem.delete("/w/p");
    assert.equal(await project.renew(), true);
    assert.deepEqual(await project.names("p"), ["a"]);
  });
});
