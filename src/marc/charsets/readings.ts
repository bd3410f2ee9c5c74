// Bytes that could be in any of several character sets, as each of those reads them.
import { uniqueBy } from "../../collections.ts";
import type { ByteString } from "../syntaxes/syntax.ts";
import { parseCharset, wordsBeyondAscii } from "./charset.ts";

export interface Reading {
  readonly encoding: string;
  readonly samples: readonly string[];
}

const CANDIDATES = "windows-1250 iso-8859-2 windows-1251 iso-8859-5 windows-1252 cp852 koi8-r marc-8 iso5426".split(
  " ",
);
const SAMPLES = 5;
const LONG_WORD = 6;
/** The samples are chosen among so many words. */
const WORDS_TRIED = 2_000;

/** Leaves out the sets that lack one of the bytes, and those that read as an earlier one does. */
export function readingsOf(bytes: ByteString): Reading[] {
  // A long word is easier to judge.
  const words = wordsBeyondAscii(bytes, WORDS_TRIED).sort(
    (a, b) => Math.min(b.length, LONG_WORD) - Math.min(a.length, LONG_WORD),
  );
  // Two sets may differ in one letter alone, so each sample has a byte that none before it has.
  const seen = new Set<string>();
  const telling = words.filter((word) => {
    const before = seen.size;
    for (const [byte] of word.matchAll(/[\x80-\xff]/g)) seen.add(byte);
    return seen.size > before;
  });
  const all = CANDIDATES.map((encoding) => ({ encoding, texts: telling.map(parseCharset(encoding).decode) }));
  const sound = all.filter(({ texts }) => texts.length > 0 && !/[\u0080-\u009f\ufffd]/.test(texts.join("")));
  const kept = uniqueBy(sound, ({ texts }) => texts.join("\n"));
  const variety = (index: number): number => new Set(kept.map(({ texts }) => texts[index])).size;
  const shown = [...telling.keys()].sort((a, b) => variety(b) - variety(a)).slice(0, SAMPLES);
  return kept.map(({ encoding, texts }) => ({
    encoding,
    samples: shown.map((index) => texts[index]?.normalize("NFC") ?? ""),
  }));
}
