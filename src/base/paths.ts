// Helpers for the paths of `FileSystem`: absolute, with `/`, and `/c:/` for a Windows drive.

const DRIVE = /^\/?([a-z]):(?=\/|$)/i;

export function isAbsolute(path: string): boolean {
  return path.startsWith("/") || DRIVE.test(path);
}

/** Turns the backslashes of an absolute Windows path, on a drive or a network share, into `/`. */
export function withForwardSlashes(path: string): string {
  return /^(?:[a-z]:|\\\\)/i.test(path) ? path.replaceAll("\\", "/") : path;
}

/** Removes `.`, `..` and spare slashes from an absolute path, and lowers its drive letter. */
export function normalizePath(path: string): string {
  const segments: string[] = [];
  const rooted = path.replace(DRIVE, (_, letter: string) => `/${letter.toLowerCase()}:`);
  for (const segment of rooted.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  // Exactly two leading slashes mark a Windows network share.
  return (/^\/\/[^/]/.test(path) ? "//" : "/") + segments.join("/");
}

/** Removes `.`, inner `..` and spare slashes from a relative path, and turns `\` into `/`. */
export function normalizeRelativePath(path: string): string {
  if (isAbsolute(path)) return path;
  const segments: string[] = [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === ".." && (segments.at(-1) ?? "..") !== "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** Appends a name or a plain relative path to a folder, without normalising. */
export function joinPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** Where `path` leads when it is read from `folder`. */
export function resolvePath(folder: string, path: string): string {
  return normalizePath(isAbsolute(path) ? path : joinPath(folder, path));
}

/** The parent folder. The root is its own parent. */
export function dirname(path: string): string {
  return path.slice(0, Math.max(1, path.lastIndexOf("/")));
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** In lower case and with its dot; empty when there is none. */
export function extension(path: string): string {
  const name = basename(path);
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot).toLowerCase() : "";
}

/** Whether `path` is `folder` itself or lies under it. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(joinPath(folder, ""));
}

/** The way from `folder` to `path`: empty for the folder itself, with `..` for a path outside it. */
export function relativePath(folder: string, path: string): string {
  let common = folder;
  let up = "";
  while (common !== "/" && !isInside(common, path)) {
    common = dirname(common);
    up += "../";
  }
  return (up + path.slice(joinPath(common, "").length)).replace(/\/$/, "");
}
