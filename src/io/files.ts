import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  createWriteStream,
  openSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { mkdtemp, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { codeOf, fileError } from "../messages/errors.ts";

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

export function bytesAt(path: string, position: number, length: number): Buffer {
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
