import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import iconv from "iconv-lite";
import { codeOf } from "../messages/errors.ts";
import { wideEncoding } from "./charsets/charset.ts";

interface Peeked {
  /** The first bytes, enough to tell the syntax and the character set. */
  readonly head: Buffer;
  /** All the bytes. The first chunk is the head. */
  readonly chunks: AsyncIterable<Buffer>;
}

const HEAD_BYTES = 1 << 20;

/**
 * Unpacks gzip and turns UTF-16 into UTF-8, both told by content, so that ASCII is one byte a character in
 * what comes out. `onDamage` is called where packed data breaks off.
 */
export async function openBytes(input: AsyncIterable<Buffer>, onDamage: () => void): Promise<Peeked> {
  let bytes = await peek(input);
  if (bytes.head[0] === 0x1f && bytes.head[1] === 0x8b) bytes = await peek(gunzip(bytes.chunks, onDamage));
  const wide = wideEncoding(bytes.head);
  return wide ? peek(toUtf8(bytes.chunks, wide)) : bytes;
}

async function peek(input: AsyncIterable<Buffer>): Promise<Peeked> {
  const iterator = input[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  for (let size = 0; size < HEAD_BYTES; ) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(next.value);
    size += next.value.length;
  }
  const head = Buffer.concat(first);
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      // A reader may want no more than the head.
      await iterator.return?.();
    }
  }
  return { head, chunks: chunks() };
}

async function* gunzip(packed: AsyncIterable<Buffer>, onDamage: () => void): AsyncGenerator<Buffer> {
  const source = Readable.from(packed);
  const unpacker = createGunzip({ chunkSize: 1 << 18 });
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

async function* toUtf8(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  const encoder = iconv.getEncoder("utf8");
  for await (const chunk of chunks) yield encoder.write(decoder.write(chunk)) ?? Buffer.alloc(0);
  yield Buffer.from(decoder.end() ?? "");
}
