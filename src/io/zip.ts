// The files inside a ZIP archive, each read as a stream.
import { isUtf8 } from "node:buffer";
import { open } from "node:fs/promises";
import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { InputFile } from "./files.ts";

/** The list of an archive's files is kept in memory. */
const MOST_ENTRIES = 20_000;
const LONGEST_NAME = 200;
/** Folders, and what macOS and Windows put into an archive unasked. */
const LITTER = /\/$|(?:^|\/)(?:__MACOSX\/|\._|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
/** What is sent along with records, for people to read. */
const PAPERS = /(?:^|\/)(?:read_?me|licen[cs]e)(?:\.txt)?$|\.(?:md|pdf|md5|sha\d+)$/i;
/** Every document of Microsoft Office has the first, and of OpenDocument the second. */
const DOCUMENT_PARTS = ["[Content_Types].xml", "META-INF/manifest.xml"];

export interface Member extends InputFile {
  /** Its name inside the archive. */
  readonly entry: string;
  readonly unpackedBytes: number;
}

/** The second is that of an archive with no files. */
export function beginsAsZip(start: string): boolean {
  return start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06");
}

/** Null for a file that is no archive, and for a pipe, since an archive is read from its end. */
export async function membersOf({ name, onDisk }: InputFile): Promise<Member[] | null> {
  if (!onDisk || !beginsAsZip(await startOf(onDisk.path))) return null;
  const { getFileNameLowLevel } = await import("yauzl");
  const members: Member[] = [];
  let zip: ZipFile | undefined;
  try {
    zip = await openZip(onDisk.path);
    if (zip.entryCount > MOST_ENTRIES)
      throw new UserError("INVALID_INPUT", say("zip-too-many-files", { file: name, limit: MOST_ENTRIES }));
    for await (const own of zip.eachEntry()) {
      const { fileNameRaw: raw, generalPurposeBitFlag: flags, extraFields, uncompressedSize } = own;
      // macOS writes names in UTF-8 without saying so.
      const written = isUtf8(raw) ? raw.toString() : getFileNameLowLevel(flags, raw, extraFields, false);
      const entry = written.replaceAll("\\", "/");
      const shown = `${name}/${entry.slice(-LONGEST_NAME)}`;
      if (!LITTER.test(entry) && !PAPERS.test(entry))
        members.push({
          name: shown,
          entry,
          unpackedBytes: uncompressedSize,
          open: () => unpack(onDisk.path, own, shown),
        });
    }
    return members;
  } catch (error) {
    throw zipError(name, error);
  } finally {
    zip?.close();
  }
}

export function isDocument(members: readonly Member[]): boolean {
  return members.some(({ entry }) => DOCUMENT_PARTS.includes(entry));
}

/** Puts the files of each archive in its place. One that cannot be listed stays, and throws its fault when it is read. */
export async function unzipped(files: readonly InputFile[]): Promise<InputFile[]> {
  const all: InputFile[] = [];
  for (const file of files) {
    try {
      const members = await membersOf(file);
      if (members?.length === 0) throw new UserError("INVALID_INPUT", say("file-empty", { file: file.name }));
      all.push(...(members && !isDocument(members) ? members : [file]));
    } catch (error) {
      const open = (): never => {
        throw error;
      };
      all.push({ name: file.name, open });
    }
  }
  return all;
}

async function startOf(path: string): Promise<string> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(4)).finally(() => file.close());
  return buffer.toString("latin1");
}

/** No name becomes a path, so one such as ../a need not be refused, as it is where yauzl decodes the names. */
async function openZip(path: string): Promise<ZipFile> {
  return (await import("yauzl")).openPromise(path, { decodeStrings: false, autoClose: false });
}

/** yauzl holds a file to its stated size, and leaves the checksum to its caller. */
async function* unpack(path: string, entry: Entry, name: string): AsyncGenerator<Buffer> {
  if (!entry.canDecodeFileData()) throw new UserError("INVALID_INPUT", say("zip-locked", { file: name }));
  let zip: ZipFile | undefined;
  let checksum = 0;
  try {
    zip = await openZip(path);
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error("CRC-32");
  } catch (error) {
    throw zipError(name, error);
  } finally {
    zip?.close();
  }
}

function zipError(file: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  // Node ends its message with the call and the path.
  const reason = messageOf(error).replace(/[.,] .*/s, "");
  return new UserError("INVALID_INPUT", say("zip-damaged", { file, reason }));
}
