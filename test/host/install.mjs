import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { digest, exclusively, npm } from "../../scripts/lib/install.mjs";
import { root } from "../../scripts/lib/project.mjs";

export const hostFolder = join(root, "test/host");

/** Loads a package of the test host. Call `installHost` first. */
export const requireFromHost = createRequire(join(hostFolder, "package.json"));

const vscodeIn = (folder) => join(folder, "node_modules/code-server/lib/vscode");

/** Installs the VS Code server in `folder`, unless that was completed for the same lock file. */
function installServer(folder, finish = () => {}) {
  return exclusively(folder, () => {
    const stamp = join(folder, "node_modules/.installed");
    const wanted = digest(readFileSync(join(folder, "package-lock.json")));
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
    npm(folder, "ci");
    npm(vscodeIn(folder), "install", "--omit=dev");
    finish();
    writeFileSync(stamp, wanted);
  });
}

/** Installs the oldest supported VS Code and the browser driver. Returns how to run the server. */
export async function installHost() {
  const vscode = vscodeIn(hostFolder);
  await installServer(hostFolder, () => {
    // VS Code's own ripgrep package would download its binary from outside the registry.
    const name = process.platform === "win32" ? "rg.exe" : "rg";
    const binary = requireFromHost.resolve(
      `@vscode/ripgrep-${process.platform}-${process.arch}/bin/${name}`,
    );
    cpSync(binary, join(vscode, "node_modules/@vscode/ripgrep/bin", basename(binary)));
  });
  return { node: process.execPath, vscode };
}

/** Installs the current VS Code, with the newer Node that it needs. */
export async function installCurrentHost() {
  const folder = join(hostFolder, "current");
  await installServer(folder);
  const node = join(folder, `node_modules/node-${process.platform}-${process.arch}/bin/node`);
  return { node: existsSync(node) ? node : process.execPath, vscode: vscodeIn(folder) };
}
