import { escapeGlob } from "../../../base/globs";
import { didYouMean, quote } from "../../../base/wording";
import type { Expression } from "../../../matching/expressions/expression";
import type { Severity } from "../../../matching/model";
import { type Import, type ParsedList, ReadError } from "../../entries/parsed-list";
import { tryExpression } from "../../patterns/pattern-entries";
import { GO } from "./expressions";
import { globSource } from "./globs";
import { type IniKey, iniItems, type IniSection, parseIni } from "./ini";
import type { ValeSection } from "./model";

const LEVELS = new Map<string, Severity>([
  ["suggestion", "information"],
  ["warning", "warning"],
  ["error", "error"],
]);
const CORE_KEYS = [
  ...["StylesPath", "MinAlertLevel", "Vocab", "Packages", "WordTemplate", "NLPEndpoint"],
  ...["IgnoredScopes", "SkippedScopes", "IgnoredClasses"],
];
const IGNORE_KEYS = ["TokenIgnores", "BlockIgnores", "IgnorePatterns"];
const SECTION_KEYS = ["BasedOnStyles", ...IGNORE_KEYS, "CommentDelimiters", "Lang"];
const UNFOLLOWED_KEYS = ["Transform", "View", "Blueprint"];
/** Besides those that hold code. */
const SKIPPED_BY_DEFAULT = ["figure", "noscript", "iframe"];
const NOT_GLOBS = ["", "formats", "asciidoctor"];
/** Where `vale sync` puts styles on Linux, macOS and Windows when there is no StylesPath. */
const DEFAULT_STYLES = [".local/share", "Library/Application Support", "AppData/Local"].map(
  (folder) => `~/${folder}/vale/styles`,
);

/** Reads a .vale.ini, and imports the styles, rules and vocabularies that it names. */
export function readValeConfig(text: string, out: ParsedList): void {
  const ini = parseIni(text);
  const core = ini.get("")!;
  for (const { name, line } of core.keys.filter(({ name }) => !CORE_KEYS.includes(name))) {
    if (SECTION_KEYS.includes(name))
      throw new ReadError(`${quote(name)} belongs in a section, such as [*.md].`, line);
    out.inform(line, `Ignored the key ${quote(name)}.${didYouMean(name, CORE_KEYS)}`);
  }
  const globs = [...ini].filter(([name]) => !NOT_GLOBS.includes(name));
  const valuesOf = (key: string): string[] => iniItems(core, key).map(({ value }) => value);
  const [ignored, skipped] = [valuesOf("IgnoredScopes"), valuesOf("SkippedScopes")];
  const levels = globs.flatMap(([, { keys }]) => keys).filter(({ value }) => LEVELS.has(value));
  out.vale = {
    config: {
      minLevel: minLevelOf(iniItems(core, "MinAlertLevel").at(-1)),
      levels: new Map(levels.map(({ name, value }) => [name, LEVELS.get(value)!])),
      formats: new Map(ini.get("formats")?.keys.map(({ name, value }) => [name, value])),
      ignoredTags: ignored.length > 0 ? ignored : undefined,
      skippedTags: skipped.length > 0 ? skipped : undefined,
      ignoredHtml: htmlElements(
        [...ignored, ...(skipped.length > 0 ? skipped : SKIPPED_BY_DEFAULT)],
        valuesOf("IgnoredClasses"),
        out,
      ),
      sections: globs.flatMap(([glob, section]) => readSection(glob, section, out) ?? []),
    },
  };
  addImports(
    core,
    globs.map(([, section]) => section),
    out,
  );
}

function minLevelOf(key: IniKey | undefined): Severity | undefined {
  if (!key || LEVELS.has(key.value)) return key && LEVELS.get(key.value);
  throw new ReadError('MinAlertLevel must be "suggestion", "warning" or "error".', key.line);
}

function readSection(glob: string, section: IniSection, out: ParsedList): ValeSection | undefined {
  const switches = new Map<string, boolean>();
  for (const { name, value, line } of section.keys) {
    if (CORE_KEYS.includes(name))
      throw new ReadError(`${quote(name)} belongs above the first section.`, line);
    if (SECTION_KEYS.includes(name)) continue;
    if (UNFOLLOWED_KEYS.includes(name)) {
      out.inform(line, `Ignored ${quote(name)}: the files are read as they are.`);
    } else if (name.includes(".") || /^(?:YES|NO)$/.test(value)) {
      switches.set(name, value === "YES" || LEVELS.has(value));
    } else {
      out.warn(line, `Ignored the unknown key ${quote(name)}.${didYouMean(name, SECTION_KEYS)}`);
    }
  }
  const hasStyles = section.keys.some(({ name }) => name === "BasedOnStyles");
  const read = {
    styles: hasStyles ? iniItems(section, "BasedOnStyles").map(({ value }) => value) : undefined,
    switches,
    ignores: iniItems(section, ...IGNORE_KEYS).flatMap(
      ({ value, line }) => tryExpression(out, line, `(?-m)${value}`, GO) ?? [],
    ),
  };
  if (glob === "*") return read;
  const expression = tryExpression(out, section.line, globSource(glob.replace(/^!/, "")), GO);
  return expression && { ...read, glob: { expression, isNegated: glob.startsWith("!") } };
}

/** An element ends at the first end tag of its name. */
function htmlElements(tags: string[], classes: string[], out: ParsedList): Expression[] {
  const isName = (name: string): boolean => /^[\w-]+$/.test(name);
  const rest = (tag: string): string => `[^<>]*>.*?</${tag}>`;
  const sources = tags.filter(isName).map((tag) => String.raw`<${tag}(?=[\s>])${rest(tag)}`);
  const names = classes.filter(isName).join("|");
  if (names) {
    const attribute = String.raw`\s[^<>]*class=["'](?:[^"'<>]*\s)?(?:${names})[\s"']`;
    const holders = ["div", "span", "p", "a", "li", "td", "section", "aside"];
    sources.push(...holders.map((tag) => `<${tag}(?=${attribute})${rest(tag)}`));
  }
  const expression = sources.length > 0 && tryExpression(out, 1, `(?s)${sources.join("|")}`, GO);
  return expression ? [expression] : [];
}

function addImports(core: IniSection, sections: readonly IniSection[], out: ParsedList): void {
  const last = (key: string): IniKey | undefined => core.keys.findLast(({ name }) => name === key);
  const stylesPath = last("StylesPath")?.value;
  const main = out.options.vale;
  // A package's configuration lies in a folder of the StylesPath that it was synced to.
  const folders = main ? [".."] : stylesPath ? [escapeGlob(stylesPath)] : DEFAULT_STYLES;
  const vale = main ?? { config: out.file ?? "", wordTemplate: last("WordTemplate")?.value };
  const known = new Set<string>();
  const add = (line: number, names: readonly string[], whenAbsent: Import["whenAbsent"]): void => {
    const [path, ...fallbacks] = folders.flatMap((one) => names.map((name) => `${one}/${name}`));
    if (known.has(path)) return;
    known.add(path);
    out.imports.push({ path, fallbacks, whenAbsent, line, options: { format: "vale", vale } });
  };
  const place = stylesPath ? `in ${quote(stylesPath)}` : "on Vale's StylesPath";

  const packages = last("Packages");
  if (packages && !main) add(packages.line, [".vale-config/*.ini"], "pass");
  for (const { value, line } of iniItems(core, "Vocab")) {
    const files = `${escapeGlob(value)}/{accept,reject}.txt`;
    add(line, [`config/vocabularies/${files}`, `Vocab/${files}`], {
      error: `The vocabulary ${quote(value)} is not ${place}. Add it under config/vocabularies, or run "vale sync".`,
    });
  }
  for (const section of sections) {
    for (const { value, line } of iniItems(section, "BasedOnStyles")) {
      const error = `The style ${quote(value)} is not ${place}. Run "vale sync" to install it.`;
      if (value !== "Vale") add(line, [`${escapeGlob(value)}/*.yml`], { error });
    }
    for (const { name, value, line } of section.keys) {
      const [, style, rule = "*"] = /^([^.]+)(?:\.([^.]+))?$/.exec(escapeGlob(name)) ?? [];
      const isOn = value === "YES" || LEVELS.has(value);
      if (isOn && style && style !== "Vale") add(line, [`${style}/${rule}.yml`], "pass");
    }
  }
}
