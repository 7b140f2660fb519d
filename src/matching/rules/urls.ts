import type { Span } from "../model";

const LONGEST_SCHEME = 64;
const SCHEME = /[a-z][a-z\d+.-]*$/i;
const URL_END = /[\p{White_Space}<>"')\]]/gu;

export interface ChunkUrls {
  /** In order, and cut off at the end of the chunk. */
  readonly spans: readonly Span[];
  /** Whether a URL runs on into the next chunk. */
  readonly isOpen: boolean;
}

/** The URLs between `from` and `to`. With `isOpen`, one runs in from before. */
export function findUrls(text: string, from: number, to: number, isOpen: boolean): ChunkUrls {
  const chunk = text.slice(0, to);
  // A scheme can start in this chunk and reach its colon in the next.
  const searched = text.slice(0, to + LONGEST_SCHEME + "://".length);
  const spans: Span[] = [];
  let end = from;
  const add = (start: number, body: number): void => {
    URL_END.lastIndex = body;
    end = URL_END.exec(chunk)?.index ?? to;
    spans.push({ start, end });
    isOpen = end === to && body < to;
  };

  if (isOpen) add(from, from);
  for (let colon = searched.indexOf("://", end); colon >= 0 && end < to;) {
    const scheme = SCHEME.exec(text.slice(Math.max(0, colon - LONGEST_SCHEME), colon));
    if (scheme) add(colon - scheme[0].length, colon);
    colon = searched.indexOf("://", Math.max(end, colon + 1));
  }
  return { spans, isOpen };
}
