// What a command makes sure of before it writes a file.
import { accessSync, constants, existsSync, fstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { gunzipSync, constants as zlib } from "node:zlib";
import { fileError, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { BACKUP_OPENING, bytesAt } from "./files.ts";

/** The same for all the names of one file, hard links and standard input included. */
function identity(path: string): string {
  try {
    const { dev, ino } = path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    const folder = dirname(path);
    return existsSync(folder) ? join(realpathSync(folder), basename(path)) : resolve(path);
  }
}

export function isAmong(path: string, others: readonly (string | undefined)[]): boolean {
  return others.some((other) => other !== undefined && identity(other) === identity(path));
}

const SQLITE_OPENING = "SQLite format 3\0";

/** 0 where writing would replace nothing, as in a pipe. */
function sizeAt(path: string): number {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** Enough of a gzip file to unpack its opening from. */
const HEAD_BYTES = 1_024;

function contentAt(path: string): "nothing" | "database" | "backup" | "other" {
  const size = sizeAt(path);
  if (size === 0) return "nothing";
  let head: Buffer;
  try {
    head = bytesAt(path, 0, Math.min(HEAD_BYTES, size));
  } catch (error) {
    throw fileError("write", path, error);
  }
  if (head.toString("latin1").startsWith(SQLITE_OPENING)) return "database";
  try {
    const text = gunzipSync(head, { finishFlush: zlib.Z_SYNC_FLUSH }).toString("latin1");
    return text.startsWith(BACKUP_OPENING) ? "backup" : "other";
  } catch {
    return "other";
  }
}

/**
 * Refuses to write over a store or a file that the command also reads, or to write two things to one file. Only a backup
 * replaces a backup, and it replaces nothing else: `backup catalogue.mrc` may be meant as "back that file up".
 */
export function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[],
  { isBackup = false } = {},
): void {
  const inUse = inputs.flatMap((path) => [path, `${path}-wal`, `${path}-shm`]);
  for (const [index, path] of outputs.entries()) {
    if (path === undefined || path === "-" || /^\/dev\/(?!shm\/)/.test(path)) continue;
    if (isAmong(path, [...inUse, ...outputs.slice(0, index)]))
      throw new UserError("INVALID_INPUT", say("file-in-use", { file: path }));
    const content = contentAt(path);
    if (content === "database" || (content === "backup" && !isBackup))
      throw new UserError("INVALID_INPUT", say("file-is-store", { file: path }));
    if (content === "other" && isBackup)
      throw new UserError("INVALID_INPUT", say("would-replace-other-file", { file: path }));
  }
}

/** For a file that is written only after work which cannot be done twice. */
export function checkWritable(path: string): void {
  if (path === "-") return;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    accessSync(existing && !existing.isFile() ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
