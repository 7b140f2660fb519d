const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Drops the keys that `released` lacks, at any depth. Arrays keep all their items. */
export function withoutAdditions(value: unknown, released: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(released)) {
    return value.map((item, index) => withoutAdditions(item, released[index]));
  }
  if (!isObject(value) || !isObject(released)) return value;
  const kept = Object.keys(released).filter((key) => key in value);
  return Object.fromEntries(kept.map((key) => [key, withoutAdditions(value[key], released[key])]));
}

/** Names as the keys of an object, so that more may be added. */
export const openSet = (names: Iterable<string>): Record<string, true> =>
  Object.fromEntries([...names].map((name) => [name, true]));
