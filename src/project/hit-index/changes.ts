import { isInside, relativePath } from "../../base/paths";

export interface FileChange {
  readonly path: string;
  /** A rename is a deletion and a creation. For a folder, one event stands for all it holds. */
  readonly kind: "created" | "changed" | "deleted";
}

/** Changed paths as a tree of names, so that an update only visits the folders that lead to one. */
export class ChangeTree {
  readonly children = new Map<string, ChangeTree>();
  /** Created or deleted: nothing that is known about this path, or under it, still holds. */
  isReplaced = false;

  add(folder: string, { path, kind }: FileChange): void {
    if (!isInside(folder, path)) return;
    const names = path === folder ? [] : relativePath(folder, path).split("/");
    const node = names.reduce<ChangeTree>((parent, name) => parent.child(name), this);
    if (kind !== "changed") node.isReplaced = true;
  }

  private child(name: string): ChangeTree {
    if (!this.children.has(name)) this.children.set(name, new ChangeTree());
    return this.children.get(name)!;
  }
}
