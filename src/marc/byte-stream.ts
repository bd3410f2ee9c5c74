import { Readable } from "node:stream";
import { constants, createGunzip } from "node:zlib";
import { codeOf } from "../errors.ts";

export interface ByteStream {
  /** The first bytes, enough to tell the syntax and the character set. */
  readonly head: Buffer;
  /** All the bytes, the head included. */
  readonly chunks: AsyncIterable<Buffer>;
}

const HEAD_BYTES = 1 << 20;

/** Unpacks gzip, told by its content. `onDamage` is called where the packed data breaks off. */
export async function openBytes(input: AsyncIterable<Buffer>, onDamage: () => void): Promise<ByteStream> {
  const { head, chunks } = await peek(input);
  return head[0] === 0x1f && head[1] === 0x8b ? peek(gunzip(chunks, onDamage)) : { head, chunks };
}

async function peek(input: AsyncIterable<Buffer>): Promise<ByteStream> {
  const iterator = input[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  for (let size = 0; size < HEAD_BYTES; ) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(next.value);
    size += next.value.length;
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* first;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: Buffer.concat(first), chunks: chunks() };
}

async function* gunzip(packed: AsyncIterable<Buffer>, onDamage: () => void): AsyncGenerator<Buffer> {
  const source = Readable.from(packed);
  const unpacker = createGunzip({ chunkSize: 1 << 18, flush: constants.Z_SYNC_FLUSH });
  source.on("error", (error) => unpacker.destroy(error)).pipe(unpacker);
  try {
    yield* unpacker;
  } catch (error) {
    if (!codeOf(error).startsWith("Z_")) throw error;
    // A failed stream's iterator drops what was unpacked and not yet taken.
    for (let rest = unpacker.read(); rest !== null; rest = unpacker.read()) yield rest as Buffer;
    onDamage();
  } finally {
    source.destroy();
  }
}
