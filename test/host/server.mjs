import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import {
  removeFolder,
  startProcess,
  stopProcess,
  temporaryFolder,
} from "../../scripts/lib/clean-up.mjs";
import { installCurrentHost, installHost } from "./install.mjs";
import { writeFiles, writeUserSettings } from "./workspaces.mjs";

const uriPath = (path) => pathToFileURL(path).pathname;

function listeningPort(child) {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (data) => {
      output = (output + data).slice(-10_000);
      const port = /Extension host agent listening on (\d+)\s/.exec(output)?.[1];
      if (port) resolve(Number(port));
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("error", reject);
    child.on("exit", () => reject(new Error(`The VS Code server did not start:\n${output}`)));
  });
}

/**
 * Starts a VS Code server on loopback, with its own token and profile.
 * @param {object} options
 * @param {string} [options.vsix] An extension to install first.
 * @param {object} [options.settings] User settings.
 * @param {boolean} [options.restricted] Opens folders in Restricted Mode.
 * @param {boolean} [options.current] The current VS Code instead of the oldest supported.
 * @param {number} [options.port] By default, any free one.
 */
export async function startServer({ vsix, settings, restricted, current, port = 0 } = {}) {
  const { node, vscode } = await (current ? installCurrentHost() : installHost());
  const profile = temporaryFolder("profile");
  const token = randomUUID();
  // In a file, because other users can read a command line, and the server offers a terminal.
  writeFiles(profile, { token });
  writeUserSettings(join(profile, "data"), settings);
  const common = [
    join(vscode, "out/server-main.js"),
    "--accept-server-license-terms",
    "--telemetry-level=off",
    `--server-data-dir=${profile}`,
    `--user-data-dir=${join(profile, "data")}`,
    `--extensions-dir=${join(profile, "extensions")}`,
  ];
  // Without a gallery, the server does not look for extension updates on the network.
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  if (vsix) await promisify(execFile)(node, [...common, "--install-extension", vsix], { env });
  const child = startProcess(
    node,
    [
      ...common,
      "--host=127.0.0.1",
      `--port=${port}`,
      `--connection-token-file=${join(profile, "token")}`,
      ...(restricted ? [] : ["--disable-workspace-trust"]),
    ],
    { env, stdio: ["ignore", "pipe", "pipe"] },
  );
  const authority = `127.0.0.1:${await listeningPort(child)}`;
  const exited = once(child, "exit");
  const remoteUri = (path) => `vscode-remote://${authority}${uriPath(path)}`;

  return {
    exited,
    /** The address of a window on `workspace`: a folder, a `.code-workspace` file, or nothing. */
    url({ workspace, file, extensionDevelopmentPath, extensionTestsPath } = {}) {
      const query = new URLSearchParams({ tkn: token });
      if (!workspace) query.set("ew", "true");
      else {
        const key = workspace.endsWith(".code-workspace") ? "workspace" : "folder";
        query.set(key, decodeURIComponent(uriPath(workspace)));
      }
      const payload = Object.entries({
        openFile: file,
        extensionDevelopmentPath,
        extensionTestsPath,
      }).flatMap(([key, path]) => (path ? [[key, remoteUri(path)]] : []));
      if (payload.length > 0) query.set("payload", JSON.stringify(payload));
      return `http://${authority}/?${query}`;
    },
    async stop() {
      stopProcess(child);
      await exited;
      removeFolder(profile);
    },
  };
}
