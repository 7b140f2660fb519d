/** A small seeded generator, for long sequences of edits that need no shrinking. */
export function seeded(seed) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const text = (pieces, count) => Array.from({ length: count }, () => pick(pieces)).join("");
  return { below, pick, text };
}
