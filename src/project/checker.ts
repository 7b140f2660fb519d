import type { FileSystem } from "../base/file-system";
import { areSame } from "../lists/entries/reuse";
import type { LoadedLists } from "../lists/model";
import type { CompiledDictionary } from "../matching/dictionary";
import type { LimitError } from "../matching/limits";
import type { Baseline } from "./baseline";
import type { MergedConfig } from "./config/merged-config";
import type { FileSelection } from "./walk/file-selection";

/** What checks the files that have the same nearest termlight.json, or that have none. */
export interface Checker {
  readonly config: MergedConfig;
  /** Its `problems` include those of the configuration files. */
  readonly lists: LoadedLists;
  readonly dictionary: CompiledDictionary;
  readonly selection: FileSelection;
  /** Absent unless the host asks for it. Its problem is among those of the lists. */
  readonly baseline?: Baseline;
  /** Why the lists could not be compiled. It is among the problems too. */
  readonly failure?: LimitError;
}

/** What a walk needs of a `Resolver`. */
export interface CheckerSource {
  readonly fileSystem: FileSystem;
  /** Whether a termlight.json further down can change what is checked. */
  readonly findsConfigFiles: boolean;
  checkerIn(folder: string): Promise<Checker>;
}

/** Whether two checkers over the same settings give the same hits. */
export function checkAlike(one: Checker, other: Checker): boolean {
  const outline = ({ config }: Checker): string =>
    JSON.stringify(
      config.layers.map(({ path, values, enabledFor }) => [
        path,
        { ...values, lists: undefined },
        [...enabledFor],
      ]),
    );
  return (
    one.dictionary === other.dictionary &&
    one.baseline?.files === other.baseline?.files &&
    areSame([...one.lists.files], [...other.lists.files]) &&
    outline(one) === outline(other)
  );
}
