import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startServer } from "../test/host/server.mjs";
import { temporaryFolder } from "./lib/clean-up.mjs";
import { findProgram } from "./lib/find-program.mjs";
import { installProject } from "./lib/install.mjs";
import { exampleFile, exampleWorkspace, root } from "./lib/project.mjs";

const { values } = parseArgs({
  options: { server: { type: "boolean" }, port: { type: "string" } },
});
const file = join(exampleWorkspace, exampleFile);

/** In a remote terminal, `code` only relays to another machine's window and cannot load a build. */
function findDesktop() {
  const code = findProgram("code");
  return code?.includes("remote-cli") ? undefined : code;
}

async function openDesktop(code) {
  const { bundle, EXTENSION_PROGRAMS } = await import("./lib/bundles.mjs");
  await bundle(EXTENSION_PROGRAMS, join(root, "dist"));
  const words = [code, `--extensionDevelopmentPath=${root}`, exampleWorkspace, file];
  // On Windows, `code` is a batch file, which only a shell can run.
  const shell = process.platform === "win32";
  const [command, ...args] = shell ? words.map((word) => `"${word}"`) : words;
  const opened = spawnSync(command, args, { stdio: "inherit", shell }).status === 0;
  console.log(opened ? "Opened the example in VS Code." : `${code} failed. Using the server.`);
  return opened;
}

async function serve() {
  const { packageExtension } = await import("./lib/extension.mjs");
  const vsix = await packageExtension(temporaryFolder("vsix"));
  const server = await startServer({ vsix, port: values.port });
  console.log("\nOpen this address in a browser. Press Ctrl+C to stop.\n");
  console.log(server.url({ workspace: exampleWorkspace, file }));
  await server.exited;
  console.error("The VS Code server ended.");
  process.exitCode = 1;
}

await installProject();
const code = values.server || values.port ? undefined : findDesktop();
if (!code || !(await openDesktop(code))) await serve();
