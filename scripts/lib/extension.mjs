import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { bundle, EXTENSION_PROGRAMS } from "./bundles.mjs";
import { temporaryFolder } from "./clean-up.mjs";
import { writeNotices } from "./notices.mjs";
import { withoutRelativeAddresses } from "./packaged-markdown.mjs";
import { readManifest, root } from "./project.mjs";

const STATIC_FILES = [".vscodeignore", "CHANGELOG.md", "LICENSE", "README.md", "l10n", "media"];
const MANIFEST_TEXTS = /^package\.nls(\..+)?\.json$/;
const SHOWN_PAGES = ["CHANGELOG.md", "README.md"];
const MAX_VSIX_BYTES = 1_500_000;

/**
 * Builds the extension into a temporary folder, so that runs do not disturb each other.
 * With `web`, it has only its `browser` entry, which puts it in the web worker host.
 */
export async function stageExtension({ web = false, minify = true, programs } = {}) {
  const folder = temporaryFolder("extension");
  const isShipped = (name) => STATIC_FILES.includes(name) || MANIFEST_TEXTS.test(name);
  for (const name of readdirSync(root).filter(isShipped)) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  const manifest = { ...readManifest(), ...(web && { main: undefined, extensionKind: undefined }) };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  const dist = join(folder, "dist");
  programs ??= [web ? "extension.web" : "extension"];
  writeNotices(await bundle(programs, dist, { minify }), dist);
  return folder;
}

/** Builds the extension and writes its `.vsix` into `outFolder`. Returns the file's path. */
export async function packageExtension(outFolder, { web = false } = {}) {
  const { name, version, repository } = readManifest();
  const packagePath = join(outFolder, `${name}-${version}.vsix`);
  const folder = await stageExtension({ web, programs: EXTENSION_PROGRAMS });
  // Relative addresses can be made absolute only from a repository's address.
  for (const page of repository ? [] : SHOWN_PAGES) {
    const path = join(folder, page);
    writeFileSync(path, withoutRelativeAddresses(readFileSync(path, "utf8")));
  }
  await promisify(execFile)(
    process.execPath,
    [
      join(root, "node_modules/@vscode/vsce/vsce"),
      "package",
      "--no-dependencies",
      `--out=${packagePath}`,
      ...(repository ? [] : ["--allow-missing-repository"]),
    ],
    { cwd: folder },
  );
  const { size } = statSync(packagePath);
  if (size >= MAX_VSIX_BYTES) {
    rmSync(packagePath);
    throw new Error(`The .vsix has ${size} bytes; it must stay under ${MAX_VSIX_BYTES}.`);
  }
  return packagePath;
}
