import { digest } from "../digest.ts";
import type { Heading } from "./heading.ts";
import { letterByLetter } from "./letter-by-letter.ts";

// Letters that Unicode does not decompose into a base and a mark.
// biome-ignore format: a table
const LETTERS: Readonly<Record<string, string>> = {
  ł: "l", đ: "d", ð: "d", ø: "o", ß: "ss", æ: "ae", œ: "oe", þ: "th", ı: "i", ħ: "h", ŧ: "t", ŋ: "n", ə: "e", ς: "σ",
};
const UNDECOMPOSED = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
// Accents, and the optional vowel points of Hebrew and Arabic. In Indic, Thai and kana a mark makes another word.
const OPTIONAL_MARKS =
  /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\ufe00-\ufe0f\ufe20-\ufe2f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670]/g;
// Square brackets go without a trace, as in NACO's comparison: `Acme Compan[y]` is `Acme Company`.
const SILENT = /[[\]'’‘`´ʹʺʻʼ™®©\u0640\p{Cf}]/gu;
// As in NACO's comparison, + and # tell names apart (C++, Canal+), and & stands for a word.
// A lone space is left where it is, since most names have nothing else to replace.
const SEPARATORS = /[^\p{L}\p{N}\p{M}&+#]{2,}|[^\p{L}\p{N}\p{M}&+# ]/gu;
// Agencies print one meeting as "2nd" or as "2".
const ORDINAL_ENDING = /(?<=\d)(?:st|nd|rd|th)\b/g;
const PLAIN = /^[ -~]*$/;
const MORE_THAN_WORDS = /[^A-Za-z ]| {2}/;

// Neo4j fails a whole transaction on an index key over 8 kB.
const LONGEST_KEY = 240;

/** Lower-case words without accents or punctuation. Import and every lookup compare names through this. */
export function normalise(text: string): string {
  if (!MORE_THAN_WORDS.test(text)) return text.toLowerCase().trim();
  const words = byLetters(text) ?? foldAndSpace(text);
  return (/\d/.test(words) ? words.replace(ORDINAL_ENDING, "") : words).trim();
}

function foldAndSpace(text: string): string {
  return fold(text).replaceAll("&", " & ").replace(SEPARATORS, " ");
}

const byLetters = letterByLetter(foldAndSpace);

/** In lower case, without accents or apostrophes. */
export function fold(text: string): string {
  const spoken = text.replace(SILENT, "");
  return PLAIN.test(spoken)
    ? spoken.toLowerCase()
    : spoken
        .normalize("NFKD")
        .toLowerCase()
        .replace(OPTIONAL_MARKS, "")
        .replace(UNDECOMPOSED, (letter) => LETTERS[letter] ?? letter)
        .normalize("NFC");
}

/** The letters and digits of a name with their accents, for telling a corrected spelling from the old one. */
export function spelling(text: string): string {
  return text
    .normalize("NFC")
    .toLowerCase()
    .replace(ORDINAL_ENDING, "")
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, "");
}

/** Empty for text with nothing to match on. */
export function matchKey(text: string): string {
  const key = normalise(text);
  return key.length > LONGEST_KEY ? `${[...key].slice(0, 40).join("")}~${digest(key)}` : key;
}

/** The heading's key, then the one without its non-filing words. */
export function matchKeys({ text, filingText }: Heading): string[] {
  const key = matchKey(text);
  if (!key) return [];
  const shorter = filingText ? matchKey(filingText) : "";
  return shorter && shorter !== key ? [key, shorter] : [key];
}
