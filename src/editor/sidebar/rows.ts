import type { Entry, List } from "../../matching/model";
import type { LocatedHit } from "../../project/check/located-hits";
import type { FolderModel } from "../model/folder-model";
import type { PlacedFile } from "./placed-files";

export const GROUPINGS = ["file", "folder", "list", "term"] as const;
export type Grouping = (typeof GROUPINGS)[number];

export type Sorting = "name" | "count";

interface Branch {
  /** The same from one update to the next, which keeps expansion and selection. */
  readonly id: string;
  /** The row it belongs to, leaving pages aside. */
  parent?: GroupRow;
  count: number;
  startsExpanded?: boolean;
}

interface Group extends Branch {
  members: BranchRow[];
}

export interface FolderRow extends Group {
  readonly kind: "folder";
  /** Several, where a folder holds nothing but one other. */
  readonly names: string[];
}

export interface ListRow extends Group {
  readonly kind: "list";
  readonly folder: FolderModel;
  readonly list: List;
}

export interface TermRow extends Group {
  readonly kind: "term";
  readonly folder: FolderModel;
  readonly list: List;
  readonly entry: Entry;
}

/** The hits of one file, or those among them that belong to a list or a term. */
export interface FileRow extends Branch {
  readonly kind: "file";
  file: PlacedFile;
  /** Sorts the list or term that it stands under; otherwise empty. */
  readonly groupKey: string;
}

export interface HitRow {
  readonly kind: "hit";
  readonly id: string;
  readonly parent: FileRow;
  readonly hit: LocatedHit;
  /** The reading of the file that `hit` belongs to. */
  readonly allHits: readonly LocatedHit[];
  readonly folder: FolderModel;
  readonly list: List;
  readonly entry: Entry;
}

/** Stands for the rows from `start` to `end` of a large group. */
export interface PageRow {
  readonly kind: "page";
  readonly id: string;
  readonly owner: BranchRow | undefined;
  readonly start: number;
  readonly end: number;
}

export type GroupRow = FolderRow | ListRow | TermRow;
export type BranchRow = GroupRow | FileRow;
/** What the view's context menus pass to a command. */
export type HitsViewRow = BranchRow | HitRow | PageRow;

/** The files under a row, in order, each with the hits that it shows. */
export function filesUnder(row: BranchRow | HitRow): PlacedFile[] {
  if (row.kind === "hit") return [{ ...row.parent.file, hits: [row.hit] }];
  return row.kind === "file" ? [row.file] : row.members.flatMap(filesUnder);
}
