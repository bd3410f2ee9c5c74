import { createGunzip, type Gunzip } from "node:zlib";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

/** Passes the bytes on, and throws once they are more than `mostBytes`, or would be when they are unpacked. */
export async function* withinLimit(content: AsyncIterable<Uint8Array>, mostBytes: number): AsyncGenerator<Uint8Array> {
  let [sent, unpacked] = [0, 0];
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
      if (Math.max(sent, unpacked) > mostBytes)
        throw new UserError("LIMIT_EXCEEDED", say("upload-too-large", { limit: mostBytes }));
      yield chunk;
    }
  } finally {
    unpacker.destroy();
  }
}
