import assert from "node:assert/strict";
import { Languages } from "../../../src/project/languages/languages";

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
