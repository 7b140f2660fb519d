import assert from "node:assert/strict";
import { commandLineCases } from "./cases/command-line";
import { settingCases } from "./cases/settings";
import { runCommand } from "./support/command";
import { requireProduct } from "./support/product";
import { pin } from "./support/recording";

pin("command-line", commandLineCases, runCommand);
pin("settings", settingCases, runCommand);

describe("as released: --version", () => {
  it("prints the package's version alone", () => {
    const { version } = requireProduct("termlight/package.json");
    const result = runCommand({ run: "--version" });
    assert.deepEqual(result, { status: 0, stdout: [version, ""], written: undefined });
  });
});
