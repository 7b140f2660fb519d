import * as fs from "node:fs";
import { dirname, join } from "node:path";

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o7777;

/**
 * Swaps in new content in one step, keeping owner and permissions. Throws, with the file left
 * whole, if it no longer holds `expected` or cannot be written.
 * @param path Native, with links resolved.
 */
export function replaceFile(path: string, expected: Uint8Array, content: Uint8Array): void {
  const stat = fs.statSync(path);
  // A rename would go through whatever the file's permissions are.
  if ((stat.mode & WRITE_BITS) === 0) throw new Error("The file is read-only.");
  fs.accessSync(path, fs.constants.W_OK);
  const temporary = temporaryBeside(path);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    fill(descriptor, content, stat);
    if (!fs.readFileSync(path).equals(expected)) {
      throw new Error("The file changed while it was being checked.");
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Makes a new file appear in one step. */
export function createFile(path: string, content: Uint8Array): void {
  const temporary = temporaryBeside(path);
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", flush: true });
    if (fs.existsSync(path)) throw new Error("Another program has just created the file.");
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function temporaryBeside(path: string): string {
  return join(dirname(path), `.termlight-${crypto.randomUUID()}.tmp`);
}

function fill(descriptor: number, content: Uint8Array, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.writeFileSync(descriptor, content);
    const own = fs.fstatSync(descriptor);
    // The owner first, as changing it clears the set-user-id bit.
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
