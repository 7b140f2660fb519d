import { locateKey, locateSetting } from "../lists/schema/setting-locations";
import type { Entry, Span } from "../matching/model";
import type { MergedConfig } from "../project/config/merged-config";
import type { SettingsFile } from "../project/config/settings-file";
import type { ServiceDocument } from "./document";

export interface EntryReference {
  readonly listName: string;
  readonly entry: Pick<Entry, "file" | "position">;
}

/** A line of a list file, from 1, or a span in the text of a configuration file. */
export type EntryPlace = { readonly path: string } & (
  { readonly line: number } | { readonly text: string; readonly span: Span }
);

/** The entries of the hits under an offset, or else of those that end there. */
export function entriesAt({ live }: ServiceDocument, offset: number): EntryReference[] {
  const hits = live.sourcedHits(offset, offset);
  const under = hits.filter((hit) => offset < hit.end);
  return (under.length > 0 ? under : hits).map(({ list, entry }) => ({
    listName: list.name,
    entry,
  }));
}

/** Where an entry is written, for a host whose settings were read from files. */
export function locateEntry(
  { listName, entry: { file, position } }: EntryReference,
  config: MergedConfig,
  settingsFiles: readonly SettingsFile[],
): EntryPlace | undefined {
  if (file !== undefined) return { path: file, line: position ?? 1 };
  const setting = [listName, "terms", position ?? 0];
  const layer = config.originOf(listName, "terms");
  for (const { path, text } of layer ? [layer] : settingsFiles) {
    const span = layer ? locateKey(text, ["lists", ...setting]) : locateSetting(text, setting);
    if (span) return { path, text, span };
  }
  return undefined;
}
