import { quote } from "../../../base/wording";
import { ReadError } from "../../entries/parsed-list";

export interface IniKey {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

export interface IniSection {
  readonly line: number;
  /** In order, repeated ones included. */
  readonly keys: IniKey[];
}

/** The sections by name, as Go's ini package reads them. The keys above the first are under "". */
export function parseIni(text: string): Map<string, IniSection> {
  let section: IniSection = { line: 1, keys: [] };
  const sections = new Map([["", section]]);
  const lines = text.split("\n").map((line) => line.trim());
  for (let index = 0; index < lines.length; index++) {
    const [written, line] = [lines[index], index + 1];
    if (/^(?:[#;]|$)/.test(written)) continue;
    if (written.startsWith("[")) {
      const header = withoutComment(written);
      if (!header.includes("]")) throw new ReadError('The section has no closing "]".', line);
      const name = header.slice(1, header.lastIndexOf("]")).replace(/^DEFAULT$/, "");
      section = sections.get(name) ?? { line, keys: [] };
      sections.set(name, section);
      continue;
    }
    const sign = written.search(/[=:]/);
    if (sign < 1) throw new ReadError(`${quote(written)} is not "key = value".`, line);
    const parts = [written.slice(sign + 1).trim()];
    if (parts[0].startsWith('"""')) {
      const isClosed = (): boolean => parts.at(-1)!.includes('"""', parts.length > 1 ? 0 : 3);
      while (!isClosed() && index + 1 < lines.length) parts.push(`\n${lines[++index]}`);
    } else {
      while (parts.at(-1)!.endsWith("\\") && index + 1 < lines.length) {
        parts.push(parts.pop()!.slice(0, -1), lines[++index]);
      }
    }
    section.keys.push({
      name: written.slice(0, sign).trim(),
      value: valueOf(parts.join("")),
      line,
    });
  }
  return sections;
}

/** The comma-separated items of a key, however often it is written. `\,` is a comma. */
export function iniItems({ keys }: IniSection, ...names: string[]): IniKey[] {
  return keys
    .filter(({ name }) => names.includes(name))
    .flatMap((key) =>
      key.value
        .split(/(?<!\\),/)
        .map((item) => ({ ...key, value: item.replaceAll("\\,", ",").trim() })),
    )
    .filter(({ value }) => value !== "");
}

function valueOf(written: string): string {
  const fence = /^(?:"""|`)/.exec(written)?.[0];
  const end = fence ? written.lastIndexOf(fence) : 0;
  if (fence && end > 0) return written.slice(fence.length, end);
  return withoutComment(written).replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");
}

function withoutComment(text: string): string {
  return text.split(/ [#;]/, 1)[0].trim();
}
