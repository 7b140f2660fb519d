/** Normalising sorts a run of marks in quadratic time. No real text has one this long. */
const LONG_RUN = /(\p{M}{32,1000})/u;

/** The composed form of a text. Very long runs of combining marks are left as they are. */
export function toNfc(text: string): string {
  if (!/[^\0-\u02ff]/.test(text)) return text;
  return text
    .split(LONG_RUN)
    .map((part, index) => (index % 2 === 0 ? part.normalize() : part))
    .join("");
}
