/** A key of git's configuration, as `git config --list` spells it. */
export interface ConfiguredKey {
  readonly name: string;
  /** The user or the system set it, and not the repository. */
  readonly isUsers: boolean;
}

const FILTER = /^filter\.([^]+)\.(?:clean|process)$/;
/** A partial clone fetches the files that it lacks while git compares them. */
const FETCH_PROGRAM =
  /^(?:core\.(?:sshcommand|askpass|gitproxy|alternaterefscommand)|credential\.(?:[^]+\.)?helper|remote\.[^]+\.(?:uploadpack|vcs)|gc\.recentobjectshook|hook\.[^]+\.command)$/;

/** From the fields of `git config --list --name-only --show-scope -z`. */
export function configuredKeys(fields: readonly string[]): ConfiguredKey[] {
  const keys: ConfiguredKey[] = [];
  for (let at = 0; at + 1 < fields.length; at += 2)
    keys.push({ name: fields[at + 1], isUsers: !["local", "worktree"].includes(fields[at]) });
  return keys;
}

/** The user's own count too, since `.gitattributes` chooses among them. */
export function filterNames(keys: readonly ConfiguredKey[]): string[] {
  return [...new Set(keys.flatMap(({ name }) => FILTER.exec(name)?.[1] ?? []))];
}

/** The key by which the repository would have a program run during a fetch. */
export function fetchProgramKey(keys: readonly ConfiguredKey[]): string | undefined {
  return keys.find(({ name, isUsers }) => !isUsers && FETCH_PROGRAM.test(name))?.name;
}
