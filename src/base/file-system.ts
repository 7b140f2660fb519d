export type FileKind = "file" | "directory" | "other";

export interface FileInfo {
  /** For a symbolic link, the kind of its target; `other` when that is missing. */
  readonly kind: FileKind;
  readonly isSymbolicLink: boolean;
}

export interface DirectoryEntry extends FileInfo {
  readonly name: string;
}

export interface FileStat extends FileInfo {
  readonly size: number;
  /** In milliseconds. */
  readonly modified: number;
}

/** The files of one scheme and host. Paths are absolute and use `/`, as in `/c:/work/a.txt`. */
export interface FileSystem {
  readFile(path: string): Promise<Uint8Array>;
  readDirectory(path: string): Promise<DirectoryEntry[]>;
  /** Resolves to `undefined` when nothing is there. */
  stat(path: string): Promise<FileStat | undefined>;
  /** Resolves symbolic links, where the host can. */
  realPath?(path: string): Promise<string>;
  /** The environment variables, where these are the files of the machine that we run on. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
}
