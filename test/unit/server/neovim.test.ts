import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { needsProgram, sandbox } from "../cli/sandbox";
import { PROJECT } from "./client";

describe("the language server in Neovim", function () {
  this.timeout(180_000);
  needsProgram("nvim");

  it("marks hits, follows typing, fixes one and all, and sees the list change", () => {
    const box = sandbox({ ...PROJECT, "notes.md": "😀 so bad\n" }, null);
    const own = box.path(".nvim");
    const homes = { XDG_CACHE_HOME: own, XDG_STATE_HOME: own, XDG_DATA_HOME: own };
    const SCRIPT = join(__dirname, "neovim.lua");
    const output = execFileSync(
      "nvim",
      ["--headless", "--clean", "-n", "-c", "lua dofile(vim.env.SCRIPT)"],
      {
        cwd: box.path("."),
        env: { ...process.env, ...homes, SCRIPT, NODE: process.execPath, TERMLIGHT: box.cli },
        stdio: ["ignore", "pipe", "pipe"],
        timeout: 170_000,
      },
    );
    const fixed = ["😀 so good", "é while, and 🎉 good again"];
    const typed = "é whilst, and 🎉 bad again";
    // Neovim counts columns in bytes.
    assert.deepEqual(JSON.parse(String(output)), {
      opened: { places: ["0:8 bad"], lines: ["😀 so bad"] },
      typed: { places: ["0:8 bad", "1:20 bad", "1:3 whilst"], lines: ["😀 so bad", typed] },
      fixed: { places: ["1:20 bad", "1:3 whilst"], lines: [fixed[0], typed] },
      fixedAll: { places: [], lines: fixed },
      listChanged: { places: ["1:24 again"], lines: fixed },
    });
  });
});
