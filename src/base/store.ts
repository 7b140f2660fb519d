export interface Stored<Value> {
  /** Plain data, as JSON holds it. */
  readonly value: Value;
  /** Each comes back at an offset that suits any typed array. */
  readonly blocks: readonly Uint8Array[];
}

/**
 * Keeps results from run to run, for one build. It gives back exactly what was written under a key,
 * or nothing, and never throws.
 */
export interface Store {
  read<Value>(key: string): Stored<Value> | undefined;
  write<Value>(key: string, stored: Stored<Value>): void;
  /** Differs for different content. */
  digest(...parts: (string | Uint8Array)[]): string;
}

/** Whether JSON gives the value back as it is, but for keys that are `undefined`. */
export function isPlainData(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return typeof value === "string" || typeof value === "boolean";
  if (value === null) return true;
  if (Array.isArray(value)) return value.every(isPlainData);
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(value).every((one) => one === undefined || isPlainData(one));
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function integersOf({ buffer, byteOffset, byteLength }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, byteLength / Int32Array.BYTES_PER_ELEMENT);
}
