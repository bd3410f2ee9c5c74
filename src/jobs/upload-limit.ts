import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { createGunzip, type Gunzip } from "node:zlib";
import type { InputFile } from "../io/files.ts";
import { membersOf } from "../io/zip.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

function tooLarge(limit: number): UserError {
  return new UserError("LIMIT_EXCEEDED", say("upload-too-large", { limit }));
}

/** For a ZIP archive or a workbook, which is read from its end, and so can be judged only once it is whole. */
export async function checkUnzippedSize(file: InputFile, mostBytes: number): Promise<void> {
  // Damage is for the job to report.
  const ignoreDamage = (error: unknown): null => {
    if (error instanceof UserError && error.code === "INVALID_INPUT") return null;
    throw error;
  };
  const members = (await membersOf(file).catch(ignoreDamage)) ?? [];
  if (members.reduce((sum, { unpackedBytes }) => sum + unpackedBytes, 0) > mostBytes) throw tooLarge(mostBytes);
  // A file in the archive may be gzipped in its turn.
  const counted = { bytes: 0 };
  for (const member of members)
    await finished(Readable.from(withinLimit(member.open(), mostBytes, counted)).resume()).catch(ignoreDamage);
}

/** Passes the bytes on, and throws once they are more than `mostBytes`, or would be as gzip unpacks them. Files may share a count. */
export async function* withinLimit(
  content: AsyncIterable<Uint8Array>,
  mostBytes: number,
  counted = { bytes: 0 },
): AsyncGenerator<Uint8Array> {
  let [sent, unpacked] = [counted.bytes, counted.bytes];
  const unpacker: Gunzip = createGunzip({ chunkSize: 1 << 18 });
  unpacker.on("data", ({ length }: Buffer) => {
    unpacked += length;
    if (unpacked > mostBytes) unpacker.destroy();
  });
  // What is no gzip ends it at once. Damage is for the import to report.
  unpacker.on("error", () => undefined);
  const unpack = (chunk: Uint8Array): Promise<void> =>
    new Promise((resolve) => {
      unpacker.once("close", resolve).write(chunk, () => {
        unpacker.off("close", resolve);
        resolve();
      });
    });
  try {
    for await (const chunk of content) {
      sent += chunk.length;
      if (!unpacker.destroyed) await unpack(chunk);
      counted.bytes = Math.max(sent, unpacked);
      if (counted.bytes > mostBytes) throw tooLarge(mostBytes);
      yield chunk;
    }
  } finally {
    unpacker.destroy();
  }
}
