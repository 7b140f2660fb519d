export const LANES = 8;
/** No power of two, or all lanes would compete for one set of the processor's cache. */
export const BLOCK_LENGTH = 17_200;
/** A find is an index in the first lane, then the code of each lane after that step. */
export const FIND_LENGTH = 1 + LANES;

interface Lanes {
  /** The block of text that is being read. */
  readonly units: Uint16Array;
  /** The code that each lane is in. */
  readonly codes: Int32Array;
  /** The steps after which some lane was in an odd code. */
  readonly finds: Int32Array;
  findsEnd: number;
  /**
   * Takes the first lane from `index` toward `end`, and the others, each `span` further on, with it.
   * Returns early, with the index it reached, where a step needs more than a dense row.
   */
  advance(rows: Int32Array, classes: Int32Array, index: number, end: number, span: number): number;
}

/**
 * Each step of a walk waits for a load from the table. Eight independent walks share that wait.
 * The buffers live in a closure that is made once, so the compiler can treat them as constants.
 */
export const lanes = ((): Lanes => {
  const units = new Uint16Array(BLOCK_LENGTH);
  const codes = new Int32Array(LANES);
  const finds = new Int32Array((BLOCK_LENGTH / LANES) * FIND_LENGTH);
  return {
    units,
    codes,
    finds,
    findsEnd: 0,
    advance(rows, classes, index, end, span) {
      const step = span > 0 ? 1 : -1;
      let find = this.findsEnd;
      let a = codes[0];
      let b = codes[1];
      let c = codes[2];
      let d = codes[3];
      let e = codes[4];
      let f = codes[5];
      let g = codes[6];
      let h = codes[7];
      for (let all = a | b | c | d | e | f | g | h; index !== end && all >= 0; index += step) {
        let at = index;
        const edgeA = classes[units[at]];
        const edgeB = classes[units[(at += span)]];
        const edgeC = classes[units[(at += span)]];
        const edgeD = classes[units[(at += span)]];
        const edgeE = classes[units[(at += span)]];
        const edgeF = classes[units[(at += span)]];
        const edgeG = classes[units[(at += span)]];
        const edgeH = classes[units[at + span]];
        if ((edgeA | edgeB | edgeC | edgeD | edgeE | edgeF | edgeG | edgeH) < 0) break;
        a = rows[a + edgeA];
        b = rows[b + edgeB];
        c = rows[c + edgeC];
        d = rows[d + edgeD];
        e = rows[e + edgeE];
        f = rows[f + edgeF];
        g = rows[g + edgeG];
        h = rows[h + edgeH];
        all = a | b | c | d | e | f | g | h;
        if ((all & 1) === 0) continue;
        finds[find++] = index;
        finds[find++] = a;
        finds[find++] = b;
        finds[find++] = c;
        finds[find++] = d;
        finds[find++] = e;
        finds[find++] = f;
        finds[find++] = g;
        finds[find++] = h;
      }
      codes[0] = a;
      codes[1] = b;
      codes[2] = c;
      codes[3] = d;
      codes[4] = e;
      codes[5] = f;
      codes[6] = g;
      codes[7] = h;
      this.findsEnd = find;
      return index;
    },
  };
})();
