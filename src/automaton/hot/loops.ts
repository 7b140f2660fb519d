import { IS_LITTLE_ENDIAN } from "../code-units";
import { LOOPS_BASE64 } from "./loops-bytes";

const PAGE_BYTES = 0x10000;
const CELLS_OFFSET = 0x70000;

/** An instance of loops.wat, which describes these. */
export interface Loops {
  readonly units: Uint16Array;
  readonly trace: Uint16Array;
  readonly stops: Uint16Array;
  readonly columns: Int32Array;
  readonly cells: Uint16Array;
  readonly walk: (from: number, end: number, step: number, span: number) => void;
  readonly collect: (length: number, last: number) => number;
}

/** Its types come only with those of the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Pick<Loops, "walk" | "collect"> };
};

let compiled: object | undefined;

/** Nothing where the host lacks WebAssembly with SIMD, forbids it, or has no memory for it. */
export function createLoops(cellCount: number): Loops | undefined {
  if (!IS_LITTLE_ENDIAN) return undefined;
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(LOOPS_BASE64), (byte) => byte.charCodeAt(0)),
    );
    const pages = Math.ceil((CELLS_OFFSET + 2 * cellCount) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { table: { memory } });
    const { buffer } = memory;
    return {
      units: new Uint16Array(buffer, 0, 0x8000),
      trace: new Uint16Array(buffer, 0x10000, 0x8000),
      stops: new Uint16Array(buffer, 0x20000, 0x8000),
      columns: new Int32Array(buffer, 0x30000, 0x10000),
      cells: new Uint16Array(buffer, CELLS_OFFSET, cellCount),
      walk: exports.walk,
      collect: exports.collect,
    };
  } catch {
    return undefined;
  }
}
