import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "./project.mjs";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** For a package that names this licence but leaves out its text. */
const ISC_TERMS = `Permission to use, copy, modify, and/or distribute this software for any purpose
with or without fee is hereby granted, provided that the above copyright notice
and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND
FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS
OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.`;

function notice(folder) {
  const { name, version, license, author } = readManifest(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0) {
    if (license !== "ISC") throw new Error(`${name} is bundled but ships no licence text.`);
    texts.push(`Copyright (c) ${author?.name ?? author} and contributors`, ISC_TERMS);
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
