import type { DirectoryEntry, FileStat, FileSystem } from "../../../src/base/file-system";
import { basename, dirname, isInside, joinPath, resolvePath } from "../../../src/base/paths";

type Node =
  | { kind: "file"; bytes: Uint8Array; modified: number }
  | { kind: "directory"; names: Set<string> }
  | { kind: "link"; target: string };

const MAX_LINKS = 40;

/** A `FileSystem` in memory, with symbolic links and unreadable paths. */
export class MemoryFileSystem implements FileSystem {
  /** The path of every `readFile` call, in order. */
  readonly reads: string[] = [];
  private readonly nodes = new Map<string, Node>([["/", { kind: "directory", names: new Set() }]]);
  private readonly denied = new Set<string>();
  private clock = 0;

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  /** Creates or replaces a file, and the folders above it. */
  write(path: string, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    this.add(path, { kind: "file", bytes, modified: ++this.clock });
  }

  makeDirectory(path: string): void {
    if (!this.nodes.has(path)) this.add(path, { kind: "directory", names: new Set() });
  }

  /** Makes `path` a symbolic link to `target`. */
  link(path: string, target: string): void {
    this.add(path, { kind: "link", target: resolvePath(dirname(path), target) });
  }

  /** Makes reading this file or folder fail. */
  deny(path: string): void {
    this.denied.add(path);
  }

  /** Removes a file, a link or a whole folder. */
  delete(path: string): void {
    for (const other of this.nodes.keys()) if (isInside(path, other)) this.nodes.delete(other);
    const parent = this.nodes.get(dirname(path));
    if (parent?.kind === "directory") parent.names.delete(basename(path));
  }

  rename(from: string, to: string): void {
    const moved = [...this.nodes].filter(([path]) => isInside(from, path));
    this.delete(from);
    for (const [path, node] of moved) this.add(to + path.slice(from.length), node);
  }

  async readFile(path: string): Promise<Uint8Array> {
    this.reads.push(path);
    const node = this.open(path);
    if (node.kind !== "file") throw failure("EISDIR", path);
    return node.bytes;
  }

  async readDirectory(path: string): Promise<DirectoryEntry[]> {
    const node = this.open(path);
    if (node.kind !== "directory") throw failure("ENOTDIR", path);
    return [...node.names].map((name) => {
      const { kind, isSymbolicLink } = this.describe(joinPath(path, name))!;
      return { name, kind, isSymbolicLink };
    });
  }

  async stat(path: string): Promise<FileStat | undefined> {
    return this.describe(path);
  }

  async realPath(path: string): Promise<string> {
    const real = this.follow(path);
    if (real === undefined) throw failure("ENOENT", path);
    return real;
  }

  private add(path: string, node: Node): void {
    this.makeDirectory(dirname(path));
    const parent = this.nodes.get(dirname(path));
    if (parent?.kind !== "directory") throw failure("ENOTDIR", path);
    parent.names.add(basename(path));
    this.nodes.set(path, node);
  }

  private open(path: string): Node {
    const real = this.follow(path);
    if (real === undefined) throw failure("ENOENT", path);
    if (this.denied.has(real)) throw failure("EACCES", path);
    return this.nodes.get(real)!;
  }

  private describe(path: string): FileStat | undefined {
    const parent = this.follow(dirname(path));
    const own = parent && this.nodes.get(joinPath(parent, basename(path)));
    if (!own) return undefined;
    const isSymbolicLink = own.kind === "link";
    const node = this.nodes.get(this.follow(path) ?? "");
    if (node?.kind === "file") {
      return { kind: "file", isSymbolicLink, size: node.bytes.length, modified: node.modified };
    }
    return { kind: node ? "directory" : "other", isSymbolicLink, size: 0, modified: 0 };
  }

  private follow(path: string, links = 0): string | undefined {
    if (path === "/") return path;
    const parent = links < MAX_LINKS ? this.follow(dirname(path), links) : undefined;
    if (parent === undefined) return undefined;
    const real = joinPath(parent, basename(path));
    const node = this.nodes.get(real);
    return node?.kind === "link" ? this.follow(node.target, links + 1) : node && real;
  }
}

function failure(code: string, path: string): Error {
  return Object.assign(new Error(`${code}: ${path}`), { code });
}
