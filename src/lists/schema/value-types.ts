// A value type holds the JSON schema, the check and the TypeScript type of a setting together.
import { globMatcher } from "../../base/globs";
import { isRecord } from "../../base/records";
import { describe, didYouMean, quoteAll, reasonOf } from "../../base/wording";
import type { Problem } from "../problem";

export type JsonSchema = Readonly<Record<string, unknown>>;
export type ValuePath = readonly (string | number)[];
/** `predicate` follows the name of the place. */
export type ReportFault = (path: ValuePath, predicate: string, as?: Problem["severity"]) => void;

export interface ValueType<Value> {
  readonly schema: JsonSchema;
  /** Completes "must be …", where a few words can. */
  readonly wanted?: string;
  /** Tells whether a value is usable, and reports what is wrong with it. */
  readonly check: (value: unknown, path: ValuePath, report: ReportFault) => value is Value;
}

export type DeclaredKeys = Readonly<Record<string, ValueType<unknown>>>;
/** The object that some keys describe. Each is optional. */
export type ShapeOf<Keys> = {
  readonly [Key in keyof Keys]?: Keys[Key] extends ValueType<infer Value> ? Value : never;
};

/** A key with the Markdown that completion shows. `more` adds to its schema, as `default` does. */
export function declareKey<Value>(
  type: ValueType<Value>,
  markdownDescription: string,
  more?: JsonSchema,
): ValueType<Value> {
  return { ...type, schema: { ...type.schema, ...more, markdownDescription } };
}

export function valueType<Value>(
  schema: JsonSchema,
  wanted: string,
  test: (value: unknown) => boolean,
  known: readonly string[] = [],
): ValueType<Value> {
  return {
    schema,
    wanted,
    check(value, path, report): value is Value {
      if (test(value)) return true;
      const hint = typeof value === "string" ? didYouMean(value, known) : "";
      report(path, `must be ${wanted}, not ${describe(value)}.${hint}`);
      return false;
    },
  };
}

/** One of some names, each with what it means. */
export function choiceOf<Name extends string>(meanings: Record<Name, string>): ValueType<Name> {
  const names = Object.keys(meanings);
  const schema = { type: "string", enum: names, markdownEnumDescriptions: Object.values(meanings) };
  const isKnown = (value: unknown): boolean => names.includes(value as string);
  return valueType(schema, `one of ${quoteAll(names)}`, isKnown, names);
}

export function isFilled(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}

const ARRAY = valueType<unknown[]>({ type: "array" }, "an array", Array.isArray);
const OBJECT = valueType<Record<string, unknown>>({ type: "object" }, "an object", isRecord);

export const FLAG = valueType<boolean>(
  { type: "boolean" },
  "true or false",
  (value) => typeof value === "boolean",
);
export const STRING = valueType<string>(
  { type: "string" },
  "a string",
  (value) => typeof value === "string",
);
export const FILLED_STRING = valueType<string>(
  { type: "string", minLength: 1 },
  "a string that is not empty",
  isFilled,
);
export const GLOB: ValueType<string> = {
  schema: FILLED_STRING.schema,
  check(value, path, report): value is string {
    if (!FILLED_STRING.check(value, path, report)) return false;
    try {
      globMatcher([value]);
      return true;
    } catch (error) {
      report(path, `is not a valid glob: ${reasonOf(error)}`);
      return false;
    }
  },
};

export function arrayOf<Item>(item: ValueType<Item>): ValueType<readonly Item[]> {
  return {
    schema: { type: "array", items: item.schema },
    check: (value, path, report): value is Item[] =>
      ARRAY.check(value, path, report) &&
      [...value].every((one, index) => item.check(one, [...path, index], report)),
  };
}

export function objectOf<Keys extends DeclaredKeys>(keys: Keys): ValueType<ShapeOf<Keys>> {
  return {
    schema: { type: "object", additionalProperties: false, properties: schemasOf(keys) },
    check: (value, path, report): value is ShapeOf<Keys> =>
      OBJECT.check(value, path, report) && validKeys(keys, value, path, report).isValid,
  };
}

export function schemasOf(keys: DeclaredKeys): Record<string, JsonSchema> {
  return Object.fromEntries(Object.entries(keys).map(([name, { schema }]) => [name, schema]));
}

/** The keys of an object that pass their checks. A key that is `null` counts as unset. */
export function validKeys<Keys extends DeclaredKeys>(
  keys: Keys,
  value: Record<string, unknown>,
  path: ValuePath,
  report: ReportFault,
): { valid: ShapeOf<Keys>; isValid: boolean } {
  const valid: Record<string, unknown> = {};
  let isValid = true;
  for (const [key, item] of Object.entries(value)) {
    if (!Object.hasOwn(keys, key)) {
      // A misspelt key changes what is checked, so a pipeline must not pass over it.
      const hint = didYouMean(key, Object.keys(keys));
      report([...path, key], `is not a known key.${hint}`, hint ? "error" : "warning");
    } else if (item !== undefined && item !== null) {
      if (keys[key].check(item, [...path, key], report)) valid[key] = item;
      else isValid = false;
    }
  }
  return { valid: valid as ShapeOf<Keys>, isValid };
}
