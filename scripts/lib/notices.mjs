import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "./project.mjs";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function notice(folder) {
  const { name, version, license, author } = readManifest(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled but states no licence.`);
    texts.push(`By ${author?.name ?? author ?? "its authors"}, under the ${license} licence.`);
  }
  return [`${name} ${version}`, ...texts].join("\n\n");
}

/** Writes the licences of the packages that `sourceFiles` belong to. */
export function writeNotices(sourceFiles, outdir) {
  const folders = new Set(sourceFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => notice(join(root, folder)));
  const text = ["Termlight bundles these packages.", ...notices].join(`\n\n${"-".repeat(80)}\n\n`);
  writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), `${text}\n`);
}
