import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { exported } from "./reports";
import { root } from "./workspace";

const comparable = (report: string) =>
  JSON.parse(report)
    .hits.map((hit) => JSON.stringify(hit))
    .sort();

/** The hits of `termlight check` in the workspace folder, with all their fields. */
export async function commandLineHits(...more: string[]) {
  const project = join(__dirname, "../../..");
  const loader = pathToFileURL(join(project, "node_modules/tsx/dist/loader.mjs")).href;
  const args = ["--import", loader, join(project, "src/cli/main.ts"), "check", "--format=json"];
  args.push(...more);
  const options = { cwd: root().fsPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } };
  const { status, stdout, stderr } = await new Promise<Record<string, never>>((resolve) =>
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
  assert.ok(status === 0 || status === 1, `termlight check ended with ${status}: ${stderr}`);
  return comparable(stdout);
}

/** The sidebar's hits, in the same form. */
export async function editorHits() {
  return comparable(await exported("json"));
}
