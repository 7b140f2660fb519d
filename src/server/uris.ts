import { unescape } from "node:querystring";
import { pathToFileURL } from "node:url";
import { normalizePath } from "../base/paths";
import { toNativePath } from "../disk/node-file-system";

/**
 * The path of a local file. Editors differ in what they escape, and some leave `#`, `?` or `%` of a
 * name as it is, so this is more lenient than `fileURLToPath`.
 */
export function pathOfUri(uri: string, platform = process.platform): string | undefined {
  const [, host = "", escaped] = /^file:(?:\/\/([^/]*))?(\/.*)?$/is.exec(uri) ?? [];
  // Neovim calls a buffer without a name `file://`.
  if (!escaped || escaped.includes("%00")) return undefined;
  const path = unescape(escaped);
  if (host === "" || host.toLowerCase() === "localhost")
    return normalizePath(path.replace(/^\/+/, "/"));
  return platform === "win32" ? normalizePath(`//${host}${path}`) : undefined;
}

export function uriOfPath(path: string): string {
  return pathToFileURL(toNativePath(path)).href;
}
