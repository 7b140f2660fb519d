import {
  type CST,
  isAlias,
  isMap,
  isScalar,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { limitError, MAX_ALIASED_VALUES, MAX_NESTING } from "../limits";
import { toNfc } from "../../base/nfc";
import { ReadError } from "../entries/parsed-list";
import { quote } from "../../base/wording";
import { type DataNode, itemsOf, nothing, type Pair, tooDeep } from "./data-tree";

interface Anchor {
  readonly node: DataNode;
  /** The values that it stands for, with a long text counting as many. */
  readonly size: number;
}

const CHARACTERS_PER_VALUE = 100;

/** Turns the library's nodes into a data tree. An alias shares the node of its anchor. */
export class YamlConverter {
  private readonly anchors = new Map<string, Anchor>();
  private readonly batches = new Map<CST.Token | undefined, DataNode[]>();
  private size = 0;
  private aliasedSize = 0;

  constructor(private readonly lineAt: (offset: number) => number) {}

  /** Keeps early items of a collection until the rest of it is converted. */
  addBatch(collection: CST.Token, batch: DataNode): void {
    const batches = this.batches.get(collection) ?? [];
    batches.push(batch);
    this.batches.set(collection, batches);
  }

  convert(source: ParsedNode | null, parentLine: number, depth = 1): DataNode {
    if (!source) return nothing(parentLine);
    const line = this.batches.get(source.srcToken)?.[0].line ?? this.lineAt(source.range[0]);
    if (isAlias(source)) return this.resolve(source.source, line);
    const sizeBefore = this.size++;
    const node = isScalar(source)
      ? this.scalar(source, line)
      : this.collection(source, line, depth);
    if (source.anchor) this.anchors.set(source.anchor, { node, size: this.size - sizeBefore });
    return node;
  }

  private resolve(name: string, line: number): DataNode {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      throw new ReadError(
        `The alias ${quote(`*${name}`)} has no anchor before it. Quote text that starts with "*".`,
        line,
      );
    }
    this.size += anchor.size;
    this.aliasedSize += anchor.size;
    if (this.aliasedSize > MAX_ALIASED_VALUES) {
      throw new ReadError(
        limitError("The aliases stand for more than", MAX_ALIASED_VALUES, "values").message,
        line,
      );
    }
    return anchor.node;
  }

  private scalar({ source, type, tag = "" }: Scalar.Parsed, line: number): DataNode {
    this.size += Math.floor(source.length / CHARACTERS_PER_VALUE);
    // To YAML, the start of an unquoted `!word` is a tag.
    const text = tag.startsWith("!") && tag !== "!" ? `${tag} ${source}`.trimEnd() : source;
    return text === "" && type === "PLAIN"
      ? nothing(line)
      : { kind: "text", line, text: toNfc(text) };
  }

  private collection(
    source: YAMLMap.Parsed | YAMLSeq.Parsed,
    line: number,
    depth: number,
  ): DataNode {
    if (depth > MAX_NESTING) throw tooDeep(line);
    const batches = this.batches.get(source.srcToken) ?? [];
    if (!isMap(source)) {
      const items = source.items.map((item) => this.convert(item, line, depth + 1));
      return {
        kind: "list",
        line,
        items: ([] as DataNode[]).concat(...batches.map(itemsOf), items),
      };
    }
    const pairs = source.items.map((pair): Pair => {
      const key = this.convert(pair.key, line, depth + 1);
      if (key.kind !== "text")
        throw new ReadError(
          'A key is not text. Quote a key that starts with "[" or "{".',
          key.line,
        );
      return {
        key: key.text,
        line: key.line,
        value: this.convert(pair.value, key.line, depth + 1),
      };
    });
    return {
      kind: "map",
      line,
      pairs: ([] as Pair[]).concat(...batches.map(pairsOf), withMerges(pairs)),
    };
  }
}

function pairsOf(node: DataNode): readonly Pair[] {
  return node.kind === "map" ? node.pairs : [];
}

/** `<<: *other` brings in the pairs whose keys the mapping lacks. */
function withMerges(pairs: Pair[]): Pair[] {
  const isMerge = ({ key, value }: Pair): boolean =>
    key === "<<" && itemsOf(value)[0]?.kind === "map";
  if (!pairs.some(isMerge)) return pairs;
  const own = pairs.filter((pair) => !isMerge(pair));
  const keys = new Set(own.map(({ key }) => key));
  const merged = pairs.filter(isMerge).flatMap(({ value }) => itemsOf(value).flatMap(pairsOf));
  return merged.filter(({ key }) => !keys.has(key) && keys.add(key)).concat(own);
}
