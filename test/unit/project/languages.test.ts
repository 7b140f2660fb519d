import assert from "node:assert/strict";
import { builtInLanguages } from "../../../src/project/languages/built-in-languages";
import { Languages } from "../../../src/project/languages/languages";
import { GRAMMARS } from "../../../src/syntax/grammar-table";

describe("languages", () => {
  const languages = new Languages(new Map());

  it("follows VS Code for names, patterns and extensions", () => {
    const expected = {
      "README.MD": "markdown",
      "a.prompt.md": "prompt",
      "a.tsx": "typescriptreact",
      "a.h": "cpp",
      "package.json": "json",
      "tsconfig.json": "jsonc",
      "tsconfig.base.json": "jsonc",
      "language-configuration.json": "jsonc",
      "Dockerfile.dev": "dockerfile",
      Gemfile: "ruby",
      "docker-compose.prod.yml": "dockercompose",
      ".env": "properties",
      ".env.local": "shellscript",
      ".config/git/config": "properties",
      "notes.txt": "plaintext",
      run: undefined,
      constructor: undefined,
    };
    for (const [name, id] of Object.entries(expected)) {
      assert.equal(languages.byPath(`/w/${name}`), id, name);
    }
  });

  it("knows a file name for every grammar", () => {
    const names = builtInLanguages().flatMap(({ extensions, filenames, filenamePatterns }) => [
      ...(extensions ?? []).map((ending) => `a${ending}`),
      ...(filenames ?? []),
      ...(filenamePatterns ?? []),
    ]);
    const ids = names.map((name) => languages.byPath(`/w/${name}`));
    // Several ids share a grammar. A template is told from other gettext files by its name.
    const reached = new Set([...ids, "pot"].map((id) => GRAMMARS.get(id)?.()));
    assert.deepEqual(
      [...GRAMMARS].filter(([, load]) => !reached.has(load())).map(([id]) => id),
      [],
    );
  });

  it("knows languages that VS Code needs an extension for", () => {
    const endings = "mdx vue svelte kt toml scala hs proto pot tf exs typ".split(" ");
    assert.equal(
      endings.map((ending) => languages.byPath(`/w/a.${ending}`)).join(" "),
      "mdx vue svelte kotlin toml scala haskell proto po terraform elixir typst",
    );
  });

  it("reads an open document as plain text only where that was chosen", () => {
    const own = new Languages(new Map(Object.entries({ "*.tpl": "vue", "x.kt": "plaintext" })), [
      { id: "markdown", extensions: [".md"] },
      { id: "cmake" },
    ]);
    const names = ["a.kt", "a.tpl", "CMakeLists.txt", "a.md", "x.kt", "a.unknown"];
    assert.equal(
      names.map((name) => own.ofOpenDocument(`/w/${name}`, "plaintext")).join(" "),
      "kotlin vue cmake plaintext plaintext plaintext",
    );
    assert.equal(own.ofOpenDocument("/w/a.kt", "java"), "java");
  });

  it("reads the first line, and only from its start", () => {
    assert.equal(languages.byText("#!/usr/bin/env python3\nx"), "python");
    assert.equal(languages.byText("#!/bin/sh\r\n"), "shellscript");
    assert.equal(languages.byText('<?xml version="1.0"?>'), "xml");
    assert.equal(languages.byText("text\n#!/bin/sh"), "plaintext");
  });

  it("puts files.associations first, and the longest of them", () => {
    const associations = {
      "**/docs/*.txt": "markdown",
      "*.txt": "ini",
      "/w/a.js": "c",
      "*.JS": "go",
    };
    const own = new Languages(new Map(Object.entries(associations)));
    const ids = ["docs/a.txt", "a.txt", "a.js", "b.js"].map((name) => own.byPath(`/w/${name}`));
    assert.deepEqual(ids, ["markdown", "ini", "c", "go"]);
  });

  it("takes languages from other extensions, even with a faulty manifest", () => {
    const own = new Languages(new Map(), [
      { id: "vue", extensions: [".vue", ".m"] },
      { id: "faulty", extensions: "x" as never, firstLine: "(" },
    ]);
    assert.deepEqual(
      [own.byPath("/a.vue"), own.byPath("/a.m"), own.byPath("/x")],
      ["vue", "vue", undefined],
    );
  });
});
