import { Unzip, UnzipInflate } from "fflate";
import { LimitError } from "../../matching/limits";
import type { Task } from "../../base/task";
import { createDecoder } from "../../base/decoding";
import { limitError, MAX_UNPACKED_BYTES, MEGABYTE } from "../limits";
import { ReadError } from "../entries/parsed-list";
import { reasonOf } from "../../base/wording";
import { createXmlParser, XML_PIECE_LENGTH, type XmlHandlers } from "./xml";

/** The XML parts of a workbook, by their absolute name in lower case. */
export type Parts = ReadonlyMap<string, readonly Uint8Array[]>;

const WANTED = /^\/xl\/(?:[^/]+\.xml|worksheets\/[^/]+\.xml|_rels\/workbook\.xml\.rels)$/;
/** Deflate can expand its input a thousandfold. */
const PACKED_PIECE = 2048;

/** Counts the bytes that come out, since the sizes that an archive declares may be false. */
export function* unpack(bytes: Uint8Array): Task<Parts> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  let unfinished = 0;
  const checkSize = (total: number): void => {
    if (total > MAX_UNPACKED_BYTES) {
      throw limitError(
        "Unpacked, the workbook is larger than",
        MAX_UNPACKED_BYTES / MEGABYTE,
        "MB",
      );
    }
  };
  const archive = new Unzip((file) => {
    const name = `/${file.name.toLowerCase().replaceAll("\\", "/")}`;
    if (!WANTED.test(name)) return;
    checkSize(size + (file.originalSize ?? 0));
    const pieces: Uint8Array[] = [];
    parts.set(name, pieces);
    unfinished++;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      checkSize((size += piece.length));
      pieces.push(piece);
      if (isLast) unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let start = 0; start < bytes.length; start += PACKED_PIECE) {
      archive.push(
        bytes.subarray(start, start + PACKED_PIECE),
        start + PACKED_PIECE >= bytes.length,
      );
      yield;
    }
    if (unfinished > 0) throw new Error("it ends early");
  } catch (error) {
    throw error instanceof LimitError ? error : damaged(reasonOf(error));
  }
  return parts;
}

/** Does nothing when the part is absent. */
export function* parsePart(parts: Parts, name: string, handlers: XmlHandlers): Task {
  const pieces = parts.get(name);
  if (!pieces) return;
  const parser = createXmlParser(handlers);
  const decode = createDecoder("utf8");
  try {
    for (const piece of pieces) {
      for (let start = 0; start < piece.length; start += XML_PIECE_LENGTH) {
        parser.write(decode(piece.subarray(start, start + XML_PIECE_LENGTH)));
        yield;
      }
    }
    parser.close();
  } catch (error) {
    throw damaged(`${name}: ${reasonOf(error)}`);
  }
}

export function damaged(reason: string): ReadError {
  return new ReadError(`The workbook is damaged (${reason}).`);
}
