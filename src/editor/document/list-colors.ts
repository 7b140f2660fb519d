import type { Appearance, List } from "../../matching/model";
import type { FolderModel } from "../model/folder-model";
import { colorOf } from "./looks";
import { shadesOf, type Shades } from "./shades";

export function listColors(
  { listNames }: Pick<FolderModel, "listNames">,
  list: Pick<List, "name" | "color">,
  entry?: Appearance,
): Shades {
  return shadesOf(colorOf(listNames, list, entry));
}
