import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { needsProgram, repository } from "../unit/cli/sandbox";

const project = join(__dirname, "../..");

describe(".pre-commit-hooks.yaml", function () {
  this.timeout(240_000);
  needsProgram("pre-commit");

  it("checks files and messages, and fixes, under the real pre-commit", () => {
    // It holds the built command in place of the sources, so that npm has nothing to download.
    const { name, version, bin } = JSON.parse(
      fs.readFileSync(join(project, "package.json"), "utf8"),
    );
    const manifest = fs.readFileSync(join(project, ".pre-commit-hooks.yaml"));
    const hooks = repository(
      {
        "package.json": { name, version, bin, scripts: { prepare: "node --eval 0" } },
        ".npmrc": fs.readFileSync(join(project, ".npmrc")),
        ".pre-commit-hooks.yaml": manifest,
      },
      null,
    );
    fs.cpSync(dirname(hooks.cli), hooks.path("dist"), { recursive: true });
    hooks.commit();

    const ids = ["termlight", "termlight-fix", "termlight-commit-msg"];
    const source = {
      repo: hooks.path("."),
      rev: hooks.git("rev-parse", "HEAD").trim(),
      hooks: ids.map((id) => ({ id, language_version: "system" })),
    };
    const box = repository({ ".pre-commit-config.yaml": { repos: [source] } });
    const env = {
      ...process.env,
      PRE_COMMIT_HOME: hooks.path(".git/cache"),
      npm_config_offline: "true",
    };
    const run = (...args: string[]) =>
      spawnSync("pre-commit", ["run", ...args], { cwd: box.path("."), env, encoding: "utf8" });

    box.write("a é.md", "So bad.\n");
    box.git("add", "--all");
    const red = run("termlight");
    assert.equal(red.status, 1);
    assert.match(red.stdout, /a é\.md:1:4: warning/);
    assert.match(run("termlight-fix").stdout, /files were modified by this hook/);
    box.git("add", "--all");
    assert.match(run("termlight").stdout, /Passed/);

    box.write(".git/COMMIT_EDITMSG", "Fix a bad thing\n");
    const stage = ["--hook-stage", "commit-msg", "--commit-msg-filename", ".git/COMMIT_EDITMSG"];
    assert.match(run("termlight-commit-msg", ...stage).stdout, /COMMIT_EDITMSG:1:7: warning/);
  });
});
