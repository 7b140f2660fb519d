import { anySpanHolds } from "../../base/binary-search";
import { isInside, joinPath, relativePath } from "../../base/paths";
import { quote } from "../../base/wording";
import { resolveNativePath } from "../../disk/node-file-system";
import type { ChangeArguments } from "../arguments";
import { filteredAmong, untouchedAmong } from "./filtered-files";
import { GitError, GitProgram } from "./git-program";
import { documentLines } from "./line-numbers";
import { changedLines, type ChangedRange } from "./patch";

// Only plumbing is used: `git diff` would refresh the index, and follows the user's settings.
const PLAIN_DIFF = ["--no-ext-diff", "--no-textconv", "--no-color", "--ignore-submodules=all"];
const PATCH = ["-p", "-U0", "--ignore-cr-at-eol", "--src-prefix=a/", "--dst-prefix=b/"];
const WHOLE_FILE = [{ start: 0, end: Infinity }];
const FETCH_ALL = 'Run "git fetch --unshallow", or in GitHub Actions set "fetch-depth: 0".';

interface ChangedFile {
  /** As git names it. A renamed file has its old name too. */
  readonly names: readonly string[];
  readonly blob?: string;
  readonly isLink?: boolean;
  /** Absent while git has only said that the file is binary. */
  lines?: readonly ChangedRange[];
}

/** What `--since` and `--staged` narrow a check to. Throws a `GitError` that says what to do. */
export class Changes {
  private readonly git = new GitProgram(process.cwd());
  private readonly top: string;
  private readonly base: string;
  private readonly files = new Map<string, ChangedFile>();
  /** The files whose working copy differs from what is staged. */
  private readonly unstaged = new Set<string>();
  private pathsInBase?: ReadonlySet<string>;

  /** During a merge, what is staged against the other branch. A line that it has is not new. */
  private readonly againstMerged?: Changes;

  /** @param base A commit to compare with, in place of the one that `options` mean. */
  constructor(
    readonly options: ChangeArguments,
    base?: string,
  ) {
    const { git } = this;
    git.folder = this.findTop();
    this.top = resolveNativePath(git.folder);
    const merged = base === undefined ? this.commitOf("MERGE_HEAD") : undefined;
    this.base = base ?? this.findBase(merged);
    if (merged && options.since === undefined) this.againstMerged = new Changes(options, merged);
    const deleted = this.readDiff();
    if (!options.staged) {
      this.dropUntouchedFiltered();
      this.addUntracked(deleted);
    } else {
      const counts = git.fields("diff-files", ...PLAIN_DIFF, "--no-renames", "--numstat", "-z");
      const names = counts.map((line) => line.replace(/^\S+\t\S+\t/, ""));
      const untouched = untouchedAmong(git, filteredAmong(git, names));
      for (const name of names) if (!untouched.has(name)) this.unstaged.add(keyOf(name));
    }
  }

  /** Whether a file or folder can have changes at all. */
  covers(path: string): boolean {
    return isInside(this.top, path) || isInside(path, this.top);
  }

  has(path: string): boolean {
    return this.files.has(this.keyAt(path)) && this.againstMerged?.has(path) !== false;
  }

  /** The staged files whose working copy differs, or is gone. */
  get partlyStaged(): string[] {
    return [...this.files]
      .filter(([key, { isLink }]) => !isLink && this.unstaged.has(key))
      .map(([, { names }]) => joinPath(this.top, names.at(-1)!));
  }

  /** Absent when the working copy is what has to be checked. */
  stagedContent(path: string): Uint8Array | undefined {
    const key = this.keyAt(path);
    const { blob, isLink } = this.files.get(key) ?? {};
    if (!blob || isLink || !this.unstaged.has(key)) return undefined;
    return this.git.run(["cat-file", "blob", blob]);
  }

  /** Takes what is being checked of a file. Call it once, before `touches`. */
  align(path: string, bytes: Uint8Array, encoding: string): void {
    this.againstMerged?.align(path, bytes, encoding);
    const file = this.files.get(this.keyAt(path));
    if (!file) return;
    // UTF-16 is binary to git, and so is whatever `.gitattributes` says.
    const lines = file.lines ?? [...this.diff(["--text"], file.names).values()].flat();
    file.lines = documentLines(lines, bytes, encoding, !file.lines);
  }

  /** Whether any line from `first` to `last`, counted from 0, has changed. */
  touches(path: string, first: number, last: number): boolean {
    const file = this.files.get(this.keyAt(path));
    if (!file || this.againstMerged?.touches(path, first, last) === false) return false;
    return anySpanHolds(file.lines ?? WHOLE_FILE, first, last);
  }

  /** Whether a file or a folder has a path that the base has not. */
  isNewPath(path: string): boolean {
    this.pathsInBase ??= new Set(
      this.git.fields("ls-tree", "-r", "-t", "-z", "--name-only", this.base).map(keyOf),
    );
    if (this.againstMerged?.isNewPath(path) === false) return false;
    return isInside(this.top, path) && !this.pathsInBase.has(this.keyAt(path));
  }

  private keyAt(path: string): string {
    return keyOf(relativePath(this.top, path));
  }

  private findTop(): string {
    try {
      return String(this.git.run(["rev-parse", "--show-toplevel"])).replace(/\r?\n$/, "");
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      throw new GitError(`Run --since and --staged inside a git repository. ${error.message}`);
    }
  }

  private findBase(merged: string | undefined): string {
    const { git } = this;
    const { since } = this.options;
    const head = this.commitOf("HEAD");
    if (since === undefined)
      return head ?? String(git.run(["hash-object", "-t", "tree", "--stdin"], "")).trim();
    const isShallow = (): boolean => git.ask("rev-parse", "--is-shallow-repository") === "true";
    const commit = this.commitOf(since);
    if (!commit) {
      const advice = isShallow()
        ? `This clone is shallow. ${FETCH_ALL}`
        : 'Check its name, or get it with "git fetch".';
      throw new GitError(`--since: git knows no commit ${quote(since)}. ${advice}`);
    }
    // With a third commit, git answers as if the merge in progress were committed.
    const base = head && git.ask("merge-base", commit, head, ...(merged ? [merged] : []));
    if (base) return base;
    throw new GitError(
      isShallow()
        ? `--since: this shallow clone lacks the merge base with ${quote(since)}. ${FETCH_ALL}`
        : `--since: HEAD shares no history with ${quote(since)}. Name a commit that it comes from.`,
    );
  }

  private commitOf(ref: string): string | undefined {
    // No ref starts with "-". In two steps, since a suffix would become part of `:/text`.
    const resolve = (name: string): string | undefined => {
      const id = name.startsWith("-") ? "" : this.git.ask("rev-parse", "--verify", "--quiet", name);
      return /^[\da-f]+$/.test(id ?? "") ? id : undefined;
    };
    const id = resolve(ref);
    return id && resolve(`${id}^{commit}`);
  }

  private diffIndex(options: readonly string[], names: readonly string[] = []): string[] {
    const side = this.options.staged ? ["--cached"] : [];
    return ["diff-index", ...side, ...PLAIN_DIFF, "-M", ...options, this.base, "--", ...names];
  }

  private diff(options: string[], names?: readonly string[]): Map<string, ChangedRange[]> {
    return changedLines(this.git.run(this.diffIndex([...PATCH, ...options], names)));
  }

  /** Returns the blobs of the files that were deleted. */
  private readDiff(): string[] {
    const fields = this.git.fields(...this.diffIndex(["--raw", "--numstat", "--no-abbrev", "-z"]));
    const patch = this.diff([]);
    const deleted: string[] = [];
    const listed = new Map<string, ChangedFile>();
    let at = 0;
    while (fields[at]?.startsWith(":")) {
      const [, mode, before, blob, status] = fields[at++].split(" ");
      const names = fields.slice(at, (at += /^[RC]/.test(status) ? 2 : 1));
      if (status === "U" && this.options.staged)
        throw new GitError(`${quote(names[0])} has a merge conflict. Resolve it, and stage it.`);
      if (status === "D") deleted.push(before);
      else listed.set(names.at(-1)!, { names, blob, isLink: mode === "120000" });
    }
    // The counts leave out a file that was only touched.
    while (at < fields.length) {
      const [, added, own] = /^(\S+)\t\S+\t([^]*)$/.exec(fields[at++])!;
      const name = own || fields[(at += 2) - 1];
      const file = listed.get(name);
      const lines = added === "-" ? undefined : (patch.get(name) ?? []);
      if (file) this.files.set(keyOf(name), { ...file, lines });
    }
    return deleted;
  }

  /** Without its filter a file differs from what git stores, even if nobody has changed it. */
  private dropUntouchedFiltered(): void {
    const { git } = this;
    const names = [...this.files.values()].map((file) => file.names.at(-1)!);
    const untouched = untouchedAmong(git, filteredAmong(git, names));
    if (untouched.size === 0) return;
    const staged = git.fields(...this.diffIndex(["--cached", "--name-only", "-z"]));
    for (const name of staged) untouched.delete(name);
    for (const name of untouched) this.files.delete(keyOf(name));
  }

  /** A file that was moved without `git mv` is untracked, yet none of its lines is new. */
  private addUntracked(deleted: string[]): void {
    const names = this.git
      .fields("ls-files", "--others", "--exclude-standard", "-z")
      .filter((name) => !name.endsWith("/"));
    const blobs = deleted.length > 0 && names.length > 0 ? this.blobsOf(names) : [];
    for (const [index, name] of names.entries()) {
      const origin = deleted.indexOf(blobs[index]);
      if (origin >= 0) deleted.splice(origin, 1);
      this.files.set(keyOf(name), { names: [name], lines: origin >= 0 ? [] : WHOLE_FILE });
    }
  }

  private blobsOf(names: readonly string[]): string[] {
    const quoted = (name: string): string =>
      `"${name.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`;
    try {
      const input = names.map(quoted).join("");
      return String(this.git.run(["hash-object", "--stdin-paths"], input)).split(/\r?\n/);
    } catch (error) {
      // With a dangling link or an unreadable file among them, all count as new.
      if (error instanceof GitError) return [];
      throw error;
    }
  }
}

/** Git on macOS composes the accents of a name, and the disk may not. */
function keyOf(name: string): string {
  return name.normalize("NFC");
}
