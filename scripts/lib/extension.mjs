import { execFile } from "node:child_process";
import { cpSync, existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { bundle, EXTENSION_PROGRAMS } from "./bundles.mjs";
import { temporaryFolder } from "./clean-up.mjs";
import { writeNotices } from "./notices.mjs";
import { readManifest, root } from "./project.mjs";

const STATIC_FILES = [".vscodeignore", "CHANGELOG.md", "LICENSE", "README.md", "media"];
const MAX_VSIX_BYTES = 1_500_000;

/**
 * Builds the extension into a temporary folder, so that runs do not disturb each other.
 * With `web`, it has only its `browser` entry, which puts it in the web worker host.
 */
export async function stageExtension({ web = false, minify = true, programs } = {}) {
  const folder = temporaryFolder("extension");
  for (const name of STATIC_FILES.filter((name) => existsSync(join(root, name)))) {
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
  await promisify(execFile)(
    process.execPath,
    [
      join(root, "node_modules/@vscode/vsce/vsce"),
      "package",
      "--no-dependencies",
      `--out=${packagePath}`,
      // Relative links in the README can be made absolute only from a repository's address.
      ...(repository ? [] : ["--allow-missing-repository", "--no-rewrite-relative-links"]),
    ],
    { cwd: await stageExtension({ web, programs: EXTENSION_PROGRAMS }) },
  );
  const { size } = statSync(packagePath);
  if (size >= MAX_VSIX_BYTES) {
    rmSync(packagePath);
    throw new Error(`The .vsix has ${size} bytes; it must stay under ${MAX_VSIX_BYTES}.`);
  }
  return packagePath;
}
