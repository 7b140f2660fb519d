import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(__dirname, "../..");
// Under `npm test`, these would point the inner npm back at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/i.test(name),
  ),
);

const USE = `
const hits: { term: string }[] = compile({ words: { terms: ["whitelist"] } }).scan("A whitelist.");
const count: bigint = countAvoiding(["aa"], "ab", 3);
console.log(hits[0].term, new Automaton(["he"]).findAll("she")[0].start, String(count));
// @ts-expect-error The declarations are real, not \`any\`.
export const wrong = () => new Automaton(1);
`;
const IMPORTS = `
import { Automaton, compile } from "termlight";
import { countAvoiding } from "termlight/analysis";
// The types of release 0.1.0.
import type {
  AutomatonOptions, Dictionary, DocumentOptions, FileSetting, Hit, ListSetting, ListsSetting,
  LiveDocument, LoadOptions, Match, Problem, Severity, TermSetting, TraceStep,
} from "termlight";`;

function shell(command: string, cwd: string) {
  return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/** Each gives what to pass to `npm install`. */
const SOURCES = {
  "npm pack"(scratch: string) {
    shell(`npm pack --pack-destination "${scratch}"`, root);
    return join(
      scratch,
      fs.readdirSync(scratch).find((name) => name.endsWith(".tgz"))!,
    );
  },
  "a git URL": () =>
    fs.existsSync(join(root, ".git")) ? `git+${pathToFileURL(root)}#HEAD` : undefined,
};

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`the package, installed from ${name}`, function () {
    this.timeout(600_000);
    let scratch: string;
    let folder: string;

    before(function () {
      scratch = fs.mkdtempSync(join(tmpdir(), "termlight-install-"));
      folder = join(scratch, "user");
      fs.mkdirSync(folder);
      fs.writeFileSync(join(folder, "package.json"), "{}");
      const specifier = source(scratch) ?? this.skip();
      shell(`npm install --no-audit --no-fund --prefer-offline "${specifier}"`, folder);
    });
    after(() => fs.rmSync(scratch, { recursive: true, force: true }));

    it("finds a term, also with the parts that load on first use", () => {
      const lists = { words: { files: ["terms.yml"], scope: ["prose"] } };
      fs.writeFileSync(
        join(folder, "config.json"),
        `// Lists\n${JSON.stringify({ "termlight.lists": lists })}`,
      );
      fs.writeFileSync(join(folder, "terms.yml"), "whitelist: allowlist\n");
      fs.writeFileSync(join(folder, "a.md"), Buffer.from("\uFEFF`whitelist` whitelist", "utf16le"));
      const command = "npx --no termlight check --config config.json -- a.md";
      const { status, stdout, stderr } = spawnSync(command, {
        cwd: folder,
        env,
        shell: true,
        encoding: "utf8",
      });
      assert.match(stdout, /^a\.md:1:13: warning: /, stderr);
      assert.equal(status, 1);
    });

    it("compiles against its declarations, and loads by require and by import", () => {
      for (const file of ["use.cts", "use.mts"])
        fs.writeFileSync(join(folder, file), IMPORTS + USE);
      const compilerOptions = {
        strict: true,
        module: "nodenext",
        types: [],
        skipDefaultLibCheck: true,
      };
      fs.writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
      const tsc = spawnSync(process.execPath, [require.resolve("typescript/bin/tsc")], {
        cwd: folder,
      });
      assert.deepEqual([String(tsc.stdout), tsc.status], ["", 0]);
      for (const file of ["use.cjs", "use.mjs"]) {
        assert.equal(shell(`node ${file}`, folder), "whitelist 1 5\n");
      }
    });

    it("brings no other package and no test host", () => {
      const visible = (path: string) =>
        fs.readdirSync(join(folder, path)).filter((entry) => entry[0] !== ".");
      assert.deepEqual(visible("node_modules"), ["termlight"]);
      const unwanted = ["node_modules", "test", "scripts"];
      assert.deepEqual(
        visible("node_modules/termlight").filter((entry) => unwanted.includes(entry)),
        [],
      );
    });
  });
}
