import type * as Crypto from "node:crypto";
import * as fs from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import type { Store, Stored } from "../../base/store";
import { CACHE_EXTENSION } from "./launch";

const MAX_BYTES = 256 * 2 ** 20;
const MAX_FILES = 2_000;
const CHECKSUM_BYTES = 32;
const HEAD_START = CHECKSUM_BYTES + 4;
const ALIGNMENT = 8;
/** Nothing else is ever deleted, whatever folder the user names. */
const OWN_FILE = /^[\da-f]{16}\.termlight(?:\.\w+)?$/;

interface Head<Value> {
  readonly key: string;
  readonly value: Value;
  readonly lengths: readonly number[];
}

/** Where each system keeps a user's caches, unless `TERMLIGHT_CACHE_DIR` names the folder. */
export function cacheLocation(env = process.env, platform = process.platform): string | undefined {
  if (env.TERMLIGHT_CACHE_DIR) return resolve(env.TERMLIGHT_CACHE_DIR);
  const under = (base: string | undefined, ...names: string[]): string | undefined =>
    base && isAbsolute(base) ? join(base, ...names, "termlight") : undefined;
  if (platform === "win32") return under(env.LOCALAPPDATA);
  const usual = platform === "darwin" ? ["Library", "Caches"] : [".cache"];
  // Under sudo, a folder of root's in the user's home would lock that user out.
  const isOwnHome = (): boolean => attempt(() => isOwn(fs.statSync(env.HOME ?? ""))) ?? false;
  return under(env.XDG_CACHE_HOME) ?? (isOwnHome() ? under(env.HOME, ...usual) : undefined);
}

/**
 * One file for each key: a checksum, a head in JSON, and the blocks. It holds code, so a folder that
 * anyone else owns or may enter is not used.
 */
export class CacheFolder implements Store {
  private isPrivate = false;

  /** @param build Differs for each build of the program and of Node. */
  constructor(
    readonly path: string,
    private readonly build: string,
    private readonly maxBytes = MAX_BYTES,
  ) {}

  read<Value>(key: string): Stored<Value> | undefined {
    return attempt(() => {
      const file = this.fileOf(key);
      if (!fs.existsSync(file) || !this.checkPrivate()) return undefined;
      const read = fs.readFileSync(file);
      const bytes = read.byteOffset % ALIGNMENT === 0 ? read : Buffer.from(read);
      const expected = checksum([bytes.subarray(CHECKSUM_BYTES)]);
      if (!expected.equals(bytes.subarray(0, CHECKSUM_BYTES))) return undefined;
      let end = HEAD_START + bytes.readUInt32LE(CHECKSUM_BYTES);
      const head = JSON.parse(bytes.toString("utf8", HEAD_START, end)) as Head<Value>;
      if (head.key !== this.build + key) return undefined;
      const blocks = head.lengths.map((length) => {
        const start = end + paddingAfter(end);
        return bytes.subarray(start, (end = start + length));
      });
      return { value: head.value, blocks };
    });
  }

  write<Value>(key: string, { value, blocks }: Stored<Value>): void {
    attempt(() => {
      fs.mkdirSync(this.path, { recursive: true, mode: 0o700 });
      if (!this.checkPrivate()) return;
      const lengths = blocks.map(({ length }) => length);
      const head = Buffer.from(JSON.stringify({ key: this.build + key, value, lengths }));
      const headLength = Buffer.alloc(HEAD_START - CHECKSUM_BYTES);
      headLength.writeUInt32LE(head.length);
      const parts: Uint8Array[] = [headLength, head];
      let size = HEAD_START + head.length;
      for (const block of blocks) {
        parts.push(new Uint8Array(paddingAfter(size)), block);
        size += paddingAfter(size) + block.length;
      }
      if (size > this.maxBytes / 2) return;
      this.makeRoom(size);
      writeAtOnce(this.fileOf(key), [checksum(parts), ...parts]);
    });
  }

  digest(...parts: (string | Uint8Array)[]): string {
    return checksum(parts.flatMap((part) => [`${part.length} `, part])).toString("hex");
  }

  private checkPrivate(): boolean {
    if (this.isPrivate) return true;
    const stat = fs.statSync(this.path);
    // Windows has no modes, and keeps other users out of a profile.
    return (this.isPrivate = !process.getuid || (isOwn(stat) && (stat.mode & 0o077) === 0));
  }

  /** Two keys may share a name, since the file states its key. */
  private fileOf(key: string): string {
    const text = this.build + key;
    let [low, high] = [0, 0];
    for (let index = 0; index < text.length; index++) {
      low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
      high = Math.imul(high ^ (low >>> 11), 0x9e3779b1);
    }
    const name = [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
    return join(this.path, name + CACHE_EXTENSION);
  }

  /** Deletes what was used longest ago. */
  private makeRoom(needed: number): void {
    const files = fs
      .readdirSync(this.path)
      .filter((name) => OWN_FILE.test(name))
      .flatMap((name) => {
        const path = join(this.path, name);
        const stat = fs.lstatSync(path, { throwIfNoEntry: false });
        return stat ? { path, size: stat.size, used: Math.max(stat.atimeMs, stat.mtimeMs) } : [];
      })
      .sort((a, b) => b.used - a.used);
    let total = needed;
    for (const [count, { path, size }] of files.entries()) {
      total += size;
      if (total > this.maxBytes || count + 1 >= MAX_FILES) attempt(() => fs.unlinkSync(path));
    }
  }
}

/** Another run sees the old file or the new one. */
function writeAtOnce(path: string, parts: readonly Uint8Array[]): void {
  const draft = `${path}.${Math.random().toString(36).slice(2)}`;
  const file = fs.openSync(draft, "wx", 0o600);
  try {
    try {
      fs.writevSync(file, parts);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(draft, path);
  } catch {
    fs.unlinkSync(draft);
  }
}

function checksum(parts: readonly (string | Uint8Array)[]): Buffer {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loads on first use
  const hash = (require("node:crypto") as typeof Crypto).createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest();
}

function isOwn({ uid }: fs.Stats): boolean {
  return uid === (process.geteuid?.() ?? uid);
}

function paddingAfter(length: number): number {
  return (ALIGNMENT - (length % ALIGNMENT)) % ALIGNMENT;
}

/** A run does without a cache that fails. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
