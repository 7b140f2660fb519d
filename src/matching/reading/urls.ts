import type { Span } from "../model";

const LONGEST_SCHEME = 64;
const SCHEME = /[a-z][a-z\d+.-]*$/i;
const MEDIA_TYPE = String.raw`(?:application|audio|font|image|model|text|video)/[\w.+-]{1,80}`;
/** With a media type, so that the object `{data:master}` is none. */
const DATA_URL = new RegExp(
  String.raw`(?<=(?<![\w-])data):(?:${MEDIA_TYPE}[;,]|;base64,|;charset=|,\S)`,
  "iy",
);
/** The last two start the text of a link in AsciiDoc and in LaTeX. `&ids[a]=1` is a query's. */
const URL_END = /[\p{White_Space}<>"')\]]|\[(?=\p{L})(?![\w-]{1,40}\][=[])(?<!\/\/\[)|\}(?=\{)/gu;

export interface ChunkUrls {
  /** In order, and cut off at the end of the chunk. */
  readonly spans: readonly Span[];
  /** Whether a URL runs on into the next chunk. */
  readonly isOpen: boolean;
}

/** The URLs between `from` and `to`. With `isOpen`, one runs in from before. */
export function findUrls(text: string, from: number, to: number, isOpen: boolean): ChunkUrls {
  // A scheme can start in this chunk and reach its colon in the next.
  const searched = text.slice(0, to + LONGEST_SCHEME + 1);
  const spans: Span[] = [];
  let end = from;
  const add = (start: number, body: number): void => {
    URL_END.lastIndex = body;
    end = Math.min(URL_END.exec(searched)?.index ?? to, to);
    spans.push({ start, end });
    isOpen = end === to && body < to;
  };

  if (isOpen) add(from, from);
  for (let colon = searched.indexOf(":", end); colon >= 0 && end < to;) {
    const length = schemeLength(text, colon);
    if (length > 0) add(colon - length, colon);
    colon = searched.indexOf(":", Math.max(end, colon + 1));
  }
  return { spans, isOpen };
}

/** Of the URL whose colon this is; 0 if it is some other colon. */
function schemeLength(text: string, colon: number): number {
  if (text.startsWith("//", colon + 1)) {
    return SCHEME.exec(text.slice(Math.max(0, colon - LONGEST_SCHEME), colon))?.[0].length ?? 0;
  }
  if (text.charCodeAt(colon + 1) <= 0x22) return 0;
  DATA_URL.lastIndex = colon;
  return DATA_URL.test(text) ? "data".length : 0;
}
