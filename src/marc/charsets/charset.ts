import iconv from "iconv-lite";
import { uniqueBy } from "../../collections.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import type { ByteString, Frame } from "../syntaxes/syntax.ts";
import { decodeIso5426, decodeMarc8 } from "./library-sets.ts";

/** A character set. Bytes that it does not have come out as U+FFFD. */
export interface Charset {
  readonly name: string;
  decode(bytes: ByteString): string;
}

export const UTF_8: Charset = { name: "UTF-8", decode: (bytes) => Buffer.from(bytes, "latin1").toString() };
export const MARC_8: Charset = { name: "MARC-8", decode: decodeMarc8 };
export const ISO_5426: Charset = { name: "ISO 5426", decode: decodeIso5426 };

const BY_NAME: ReadonlyMap<string, Charset> = new Map([
  ["utf8", UTF_8],
  ["marc8", MARC_8],
  ["ansel", MARC_8],
  ["iso5426", ISO_5426],
]);

export function findCharset(name: string): Charset | null {
  const plain = name.toLowerCase().replace(/[^a-z0-9]/g, "");
  // UTF-16 and UTF-32 are told by their bytes, and are UTF-8 by the time that a record is decoded.
  if (/^(utf(16|32)|ucs[24])/.test(plain)) return UTF_8;
  const known = BY_NAME.get(plain);
  if (known) return known;
  if (/^(base64|hex|binary|utf7|cesu8)/.test(plain) || !iconv.encodingExists(name)) return null;
  return { name, decode: (bytes) => iconv.decode(Buffer.from(bytes, "latin1"), name) };
}

export function parseCharset(name: string): Charset {
  const charset = findCharset(name);
  if (charset) return charset;
  throw new UserError("INVALID_INPUT", say("unknown-charset", { name }));
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: ISO 2709's delimiter
const SUBFIELD_MARK = /[\x1f$]./g;

const WORD_BEYOND_ASCII = /[A-Za-z]{0,12}[\x80-\xff][A-Za-z\x80-\xff]{0,16}/g;

export function wordsBeyondAscii(bytes: ByteString, most: number): ByteString[] {
  const words: ByteString[] = [];
  for (const [word] of bytes.replace(SUBFIELD_MARK, " ").matchAll(WORD_BEYOND_ASCII))
    if (words.push(word) >= most) break;
  return words;
}

/** The code pages that hide behind a wrong declaration, or none. */
export const USUAL_CODE_PAGES = ["windows-1250", "iso-8859-2", "windows-1251", "windows-1252"].map(parseCharset);

/** The fault of a file whose bytes could be any of several sets, with one of its words read in each. */
export function unknownCharsetError(file: string, { place, bytes }: Frame, declared: Charset): UserError {
  const [word = ""] = wordsBeyondAscii(bytes, 1);
  const sets = uniqueBy([...USUAL_CODE_PAGES, ...(declared === UTF_8 ? [] : [declared])], ({ name }) =>
    name.toLowerCase(),
  );
  const readings = sets.map(({ name, decode }) => say("charset-reads", { charset: name, word: decode(word) }));
  return new UserError("INVALID_INPUT", say("charset-in-doubt", { file, place, readings }));
}

/** UTF-16 and UTF-32 show by their byte-order mark, or by the zero bytes beside ASCII. */
export function wideEncoding(head: Buffer): string | null {
  const start = head.subarray(0, 4).toString("hex");
  if (start === "fffe0000") return "utf-32le";
  if (start === "0000feff") return "utf-32be";
  if (/^fffe|^(?:(?!00)..00){2}/.test(start)) return "utf-16le";
  return /^feff|^(?:00(?!00)..){2}/.test(start) ? "utf-16be" : null;
}
