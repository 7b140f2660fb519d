/** An array that makes each item when it is first read. */
export function lazyArray<Item>(length: number, create: (index: number) => Item): readonly Item[] {
  const indexOf = (key: string | symbol): number | undefined => {
    const index = typeof key === "string" ? Number(key) : NaN;
    return index >= 0 && index < length ? index : undefined;
  };
  return new Proxy(new Array<Item>(length), {
    has: (items, key) => indexOf(key) !== undefined || key in items,
    get(items, key): unknown {
      const index = indexOf(key);
      return index === undefined ? Reflect.get(items, key) : (items[index] ??= create(index));
    },
  });
}

/** Joins arrays without reading their items. */
export function lazyConcat<Item>(parts: readonly (readonly Item[])[]): readonly Item[] {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return lazyArray(length, (index) => {
    let part = 0;
    while (index >= parts[part].length) index -= parts[part++].length;
    return parts[part][index];
  });
}
