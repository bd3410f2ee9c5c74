import { randomBytes } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { mkdir, readdir, rm, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { inputFile } from "../io/files.ts";
import { excerpt } from "../marc/problem.ts";
import { fileError, messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { checkUnzippedSize, withinLimit } from "./upload-limit.ts";

const KEPT_MS = 7 * 24 * 3_600_000;
/** Ours, among whatever else the folder has: a job's id or an upload's, and an ending. */
const OWN_NAME = /^[0-9a-f]{24}\.[\w.]+$/;

/** The files that a server's jobs read and write. No name that a client gives is ever a path. */
export class JobFiles {
  private readonly folder: string;

  constructor(location: string) {
    const usual = location.includes("://") ? "authority-graph.files" : `${location}.files`;
    this.folder = resolve(process.env.AUTHORITY_GRAPH_FILES || usual);
  }

  /** Gives the upload's id. */
  async upload(content: AsyncIterable<Uint8Array>, mostBytes: number): Promise<string> {
    const id = randomBytes(12).toString("hex");
    const path = await this.newPath(`${id}.upload`);
    try {
      await pipeline(withinLimit(content, mostBytes), createWriteStream(path));
      await checkUnzippedSize(inputFile(path), mostBytes);
      return id;
    } catch (error) {
      await rm(path, { force: true });
      throw fileError("write", id, error);
    }
  }

  uploaded(id: string): string {
    const path = this.existing(`${id}.upload`);
    if (path) return path;
    throw new UserError("NOT_FOUND", say("no-such-upload", { id: excerpt(id) }));
  }

  existing(name: string): string | null {
    return OWN_NAME.test(name) && existsSync(join(this.folder, name)) ? join(this.folder, name) : null;
  }

  /** Old files make room for each new one. */
  async newPath(name: string): Promise<string> {
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      for (const old of (await readdir(this.folder)).filter((own) => OWN_NAME.test(own))) {
        const { mtimeMs } = await stat(join(this.folder, old)).catch(() => ({ mtimeMs: Infinity }));
        if (Date.now() - mtimeMs > KEPT_MS) await rm(join(this.folder, old), { force: true });
      }
    } catch (error) {
      throw new UserError(
        "STORE_UNAVAILABLE",
        say("cannot-use-store", { store: this.folder, reason: messageOf(error) }),
      );
    }
    return join(this.folder, name);
  }
}
