// Searches the bytes of a file for probes, without decoding them. It looks up four bytes at every
// second or third place in a table of hashes, so its speed hardly depends on the number of probes.
import { isAscii, isUtf8 } from "node:buffer";
import { BYTE_SEARCH_BASE64 } from "./byte-search-bytes";
import { projectionOf, type Probe } from "./probes";

export const MAX_PREFILTER_BYTES = 1 << 24;

/** These three are in byte-search.wat too. */
const HASH_FACTOR = 0x9e3779b1;
const HASH_SHIFT = 17;
const PADDING = 64;

const PROJECTIONS = 2 ** (32 - HASH_SHIFT);
const INPUT = PROJECTIONS + 4 * 0x110000;
const OUTPUT = INPUT + MAX_PREFILTER_BYTES + PADDING;
/** A character of two bytes may project to three. Pages that are never touched cost nothing. */
const PAGES = Math.ceil((OUTPUT + 1.5 * MAX_PREFILTER_BYTES + PADDING) / 0x10000);

/** Binary files and UTF-16 are told by the low bytes in this many. */
const SAMPLE_BYTES = 8_000;
const CASE_BIT = 0x20;
const SPACE = 0x20;
const MAX_STRIDE = 4;
const REM = [...Buffer.from("rem")];
const COMMONEST_FIRST = "etionarsclpdumhfgbyvwkxjqz";

/** The types of Node have none for it. */
declare const WebAssembly: {
  Memory: new (size: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: SearchLoops };
};

interface SearchLoops {
  hasLowByte(from: number, to: number): number;
  project(from: number, to: number, target: number, projections: number): number;
  search(from: number, to: number, stride: number, blur: number): number;
}

/** The memory that a thread's prefilters share. Throws where WebAssembly cannot be had. */
export class SearchSpace {
  readonly bytes: Buffer;
  /** Where a file is to be read to. */
  readonly input: Buffer;
  readonly loops: SearchLoops;
  /** Whose hashes the table holds. */
  owner?: Prefilter;

  constructor() {
    const memory = new WebAssembly.Memory({ initial: PAGES });
    const bytes = (this.bytes = Buffer.from(memory.buffer));
    this.input = bytes.subarray(INPUT, INPUT + MAX_PREFILTER_BYTES);
    const learn = (point: number): number => {
      const [at, projection] = [PROJECTIONS + 4 * point, projectionOf(point)];
      bytes.set(projection, at);
      bytes[at + 3] = projection.length + 1;
      return bytes.readInt32LE(at);
    };
    const module = new WebAssembly.Module(Buffer.from(BYTE_SEARCH_BASE64, "base64"));
    this.loops = new WebAssembly.Instance(module, { host: { memory, learn } }).exports;
  }
}

export class Prefilter {
  private readonly stride: number;
  /** Hides the case, and the fourth byte if a probe has only three. */
  private readonly blur: number;
  private readonly byHash = new Map<number, { probe: Probe; offset: number }[]>();

  constructor(
    probes: readonly Probe[],
    private readonly space: SearchSpace,
  ) {
    const shortest = Math.min(...probes.map(({ word }) => word.length));
    const width = Math.min(4, shortest);
    this.stride = Math.min(MAX_STRIDE, shortest - width + 1);
    this.blur = width === 4 ? 0x20202020 : 0xff202020 | 0;
    for (const probe of probes) {
      // Wherever the word lies, the search stops at one of these offsets.
      const first = rarestPart(probe.word, width + this.stride - 1);
      for (let offset = first; offset < first + this.stride; offset++) {
        const hash = this.hashAt(probe.word, offset);
        this.byHash.set(hash, [...(this.byHash.get(hash) ?? []), { probe, offset }]);
      }
    }
  }

  /** Whether the first `length` bytes of the input are plain UTF-8 that holds no probe. */
  isClear(length: number): boolean {
    const { bytes, loops } = this.space;
    let [start, end] = [INPUT, INPUT + length];
    bytes.fill(SPACE, end, end + PADDING);
    if (loops.hasLowByte(start, Math.min(end, start + SAMPLE_BYTES))) return false;
    const content = new Uint8Array(bytes.buffer, start, length);
    if (!isAscii(content)) {
      if (!isUtf8(content)) return false;
      [start, end] = [OUTPUT, loops.project(start, end, OUTPUT, PROJECTIONS)];
    }
    if (this.space.owner !== this) this.writeTable();
    return !this.holdsProbe(start, end);
  }

  private holdsProbe(start: number, end: number): boolean {
    const { stride, blur, space } = this;
    const { bytes, loops } = space;
    for (let at = start; (at = loops.search(at, end, stride, blur)) < end; at += stride) {
      for (const { probe, offset } of this.byHash.get(this.hashAt(bytes, at))!) {
        const { word, next } = probe;
        if (!standsAt(word, bytes, at - offset)) continue;
        if (!next || mayFollow(next, bytes, at - offset + word.length, end)) return true;
      }
    }
    return false;
  }

  private writeTable(): void {
    this.space.bytes.fill(0, 0, PROJECTIONS);
    for (const hash of this.byHash.keys()) this.space.bytes[hash] = 1;
    this.space.owner = this;
  }

  private hashAt(bytes: ArrayLike<number>, at: number): number {
    const four = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    return Math.imul(four | this.blur, HASH_FACTOR) >>> HASH_SHIFT;
  }
}

function standsAt(word: readonly number[], bytes: Uint8Array, at: number): boolean {
  for (let index = 0; index < word.length; index++) {
    if ((bytes[at + index] | CASE_BIT) !== (word[index] | CASE_BIT)) return false;
  }
  return true;
}

/** Only another word after white space rules it out. A sign may start markup, and so may `REM`. */
function mayFollow(word: readonly number[], bytes: Uint8Array, from: number, end: number): boolean {
  let at = from;
  while (at < end && (bytes[at] === SPACE || (bytes[at] >= 9 && bytes[at] <= 13))) at++;
  const letter = bytes[at] | CASE_BIT;
  const isLetter = (letter >= 0x61 && letter <= 0x7a) || letter >= 0x80;
  return !isLetter || standsAt(REM, bytes, at) || standsAt(word, bytes, at);
}

/** Where the `length` bytes start that English and code hold least often. */
function rarestPart(word: readonly number[], length: number): number {
  const rarities = word.map((byte) => {
    const rank = COMMONEST_FIRST.indexOf(String.fromCharCode(byte));
    return rank < 0 ? COMMONEST_FIRST.length / 2 : rank;
  });
  const sums = rarities
    .slice(length - 1)
    .map((_, first) => rarities.slice(first, first + length).reduce((sum, one) => sum + one));
  return sums.indexOf(Math.max(...sums));
}
