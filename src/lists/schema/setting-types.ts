import { COLUMN_KEYS, FORMAT_MEANINGS } from "./file-keys";
import type { LIST_KEYS } from "./list-keys";
import type { ShapeOf } from "./value-types";

export type { FileSetting } from "./file-keys";
export type { TermSetting } from "./list-items";

export type Format = keyof typeof FORMAT_MEANINGS;
export const LIST_FORMATS = Object.keys(FORMAT_MEANINGS) as readonly Format[];

export type ColumnRole = keyof typeof COLUMN_KEYS;
export const COLUMN_ROLES = Object.keys(COLUMN_KEYS) as readonly ColumnRole[];

export type ListSetting = ShapeOf<typeof LIST_KEYS>;

/** The value of `termlight.lists`: lists by name. */
export type ListsSetting = Readonly<Record<string, ListSetting>>;
