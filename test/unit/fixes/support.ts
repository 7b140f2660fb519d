import assert from "node:assert/strict";
import { compile, type ListSetting } from "../../../src/library";
import { Languages } from "../../../src/project/languages/languages";

const languages = new Languages(new Map());

/** As the command line would check a file of this name. */
export function optionsFor(path: string, text = "") {
  return { path, languageId: languages.byPath(`/w/${path}`) ?? languages.byText(text) };
}

/** The fixed text. Also asserts that a second Fix All changes nothing. */
export function fixed(list: ListSetting, path: string, text: string, unsafe = false): string {
  const dictionary = compile({ words: list });
  const options = { ...optionsFor(path, text), unsafe };
  const result = dictionary.fix(text, options);
  assert.equal(dictionary.fix(result, options), result, "a second Fix All changed the text");
  return result;
}

/**
 * Runs cases in which `⟦old→new⟧` is changed by Fix All, `⟪old→new⟫` only by an unsafe one, and
 * all else by neither. Entries are parted by ` ; `.
 */
export function itFixes(
  entries: string | ListSetting,
  cases: Record<string, string | string[]>,
): void {
  const list = typeof entries === "string" ? { terms: entries.split(" ; ") } : entries;
  for (const [path, texts] of Object.entries(cases)) {
    for (const marked of [texts].flat()) {
      const version = (safe: string, unsafe: string): string =>
        marked.replace(/⟦(.*?)→(.*?)⟧/gs, safe).replace(/⟪(.*?)→(.*?)⟫/gs, unsafe);
      it(`${path}: ${JSON.stringify(marked).slice(1, -1).slice(0, 90)}`, () => {
        const text = version("$1", "$1");
        assert.equal(fixed(list, path, text), version("$2", "$1"));
        assert.equal(fixed(list, path, text, true), version("$2", "$2"));
      });
    }
  }
}
