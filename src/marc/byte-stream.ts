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
const TELLING_BYTES = 1_000;
const DOCUMENT = /^(?:\xef\xbb\xbf)?\s*(?:%PDF-|%!PS|\{\\rtf|<\?xml|<!doctype|<html)/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: those that no editor of text leaves in a file
const CONTROL_CHARACTER = /[\x00-\x08\x0e-\x19\x1c-\x1f]/g;
/** An export may leave a few in a text. A tenth of the bytes of a picture are such. */
const STRAY_SHARE = 0.03;

/**
 * Unpacks gzip and turns UTF-16 into UTF-8, both told by content, so that ASCII is one byte a character in
 * what comes out. `onDamage` is called where packed data breaks off.
 */
export async function openBytes(input: AsyncIterable<Buffer>, onDamage: () => void): Promise<Peeked> {
  const bytes = await gunzipped(input, onDamage);
  const wide = wideEncoding(bytes.head);
  return wide ? peek(toUtf8(bytes.chunks, wide)) : bytes;
}

/** The bytes as they are, unless they are gzipped. */
export async function gunzipped(input: AsyncIterable<Buffer>, onDamage: () => void): Promise<Peeked> {
  const bytes = await peek(input);
  return bytes.head[0] === 0x1f && bytes.head[1] === 0x8b ? peek(gunzip(bytes.chunks, onDamage)) : bytes;
}

/** A page, a document or a picture: no MARC where no reader knows it, and no list of names. */
export function isForeign(head: Buffer): boolean {
  const start = head.toString("latin1", 0, TELLING_BYTES);
  return DOCUMENT.test(start) || (start.match(CONTROL_CHARACTER)?.length ?? 0) > 1 + start.length * STRAY_SHARE;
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
