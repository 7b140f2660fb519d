// Loaded before any test, so that no command that a test starts uses the cache of the real user.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "termlight-cache-"));
process.env.TERMLIGHT_CACHE_DIR = folder;
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
