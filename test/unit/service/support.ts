import { finish } from "../../../src/base/task";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import type { ListsSetting } from "../../../src/lists/schema/setting-types";
import { buildDictionary } from "../../../src/matching/dictionary";
import type { ServiceDocument } from "../../../src/service/document";

export function documentOf(
  lists: ListsSetting,
  text: string,
  languageId = "plaintext",
): ServiceDocument {
  const dictionary = finish(buildDictionary(inlineLists(lists).lists));
  return { live: dictionary.open(text, { languageId }), languageId };
}
