import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  createWriteStream,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { mkdtemp, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { gunzipSync, constants as zlib } from "node:zlib";
import { codeOf, fileError, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

export interface InputFile {
  readonly name: string;
  /** Set for an ordinary file, which another thread can open too. */
  readonly onDisk?: { readonly path: string; readonly bytes: number };
  /** Set for a file inside an archive. */
  readonly unpackedBytes?: number;
  open(): AsyncIterable<Buffer>;
}

/** `-` is standard input. A path is checked at once, so that a mistyped one stops a command before it begins. */
export function inputFile(path: string, name = path): InputFile {
  if (path === "-") return { name: "standard input", open: () => process.stdin };
  let stats: Stats;
  try {
    accessSync(path, constants.R_OK);
    stats = statSync(path);
  } catch (error) {
    throw fileError("read", name, error);
  }
  if (stats.isDirectory()) throw fileError("read", name, Object.assign(new Error(), { code: "EISDIR" }));
  return {
    name,
    onDisk: stats.isFile() ? { path, bytes: stats.size } : undefined,
    async *open() {
      try {
        yield* createReadStream(path, { highWaterMark: 1 << 18 });
      } catch (error) {
        throw fileError("read", name, error);
      }
    },
  };
}

/** For work that reads a file more than once. What comes from a pipe is kept in the temporary folder meanwhile. */
export async function withFileOnDisk<T>(file: InputFile, work: (file: InputFile) => Promise<T>): Promise<T> {
  if (file.onDisk) return work(file);
  const folder = await mkdtemp(join(tmpdir(), "authority-graph-"));
  try {
    const path = join(folder, "input");
    await writeOutput(path, file.open());
    return await work(inputFile(path, file.name));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function bytesAt(path: string, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, bytes, { position });
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

/** 0 for a pipe. A gzip file ends in that of its last part (RFC 1952), which is all of it as a rule. */
export function unpackedSize({ onDisk, unpackedBytes = 0 }: InputFile): number {
  if (!onDisk || onDisk.bytes < 4) return unpackedBytes;
  const isGzip = bytesAt(onDisk.path, 0, 2).readUInt16BE() === 0x1f8b;
  return isGzip ? bytesAt(onDisk.path, onDisk.bytes - 4, 4).readUInt32LE() : onDisk.bytes;
}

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

/** Whether writing there would replace something, as it would not in a pipe or an empty file. */
function hasContent(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size > 0;
  } catch {
    return false;
  }
}

/** Enough of a gzip file to unpack its opening from. */
const HEAD_BYTES = 1_024;

function contentAt(path: string): "nothing" | "database" | "backup" | "other" {
  if (!hasContent(path)) return "nothing";
  let head: Buffer;
  try {
    head = bytesAt(path, 0, Math.min(HEAD_BYTES, statSync(path).size));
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

/** Writes to standard output, or to a file that gets its name only once it is whole. */
export async function writeOutput(
  path: string | undefined,
  content: AsyncIterable<string | Buffer> | Iterable<string>,
): Promise<void> {
  if (path === undefined || path === "-") return pipeline(content, process.stdout, { end: false });
  let partial: string | null = null;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced by a file.
    if (existing && !existing.isFile()) return await pipeline(content, createWriteStream(path));
    const target = existing ? realpathSync(path) : path;
    partial = `${target}.${process.pid}.partial`;
    await pipeline(content, createWriteStream(partial, { mode: existing?.mode }));
    await rename(partial, target);
  } catch (error) {
    if (partial) await rm(partial, { force: true });
    throw /^E[A-Z]+$/.test(codeOf(error)) ? fileError("write", path, error) : error;
  }
}

/** How a backup begins, once it is unpacked. An import must not take it for MARC in JSON. */
export const BACKUP_OPENING = '{"backup":"authority-graph","format":';
