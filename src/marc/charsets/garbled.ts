// Text that is valid in the set that its file declares, and yet is in another. "Občina" in windows-1250 is "Obïna" to
// MARC-8 and "Obèina" to Latin-1. Real names have no "bïn" and no "bèi", but many have "bči", and that gives it away.
import { readPackageFile } from "../../package-files.ts";
import type { ByteString } from "../syntaxes/syntax.ts";
import { type Charset, ISO_5426, MARC_8, USUAL_CODE_PAGES, wordsBeyondAscii } from "./charset.ts";

/** What a code page looks like when it is read as MARC-8 or ISO 5426, whatever the language. */
const NEVER_WRITTEN = [
  // An accent on no letter. The ring is let off, since it also serves as a degree sign.
  /[^\p{L}\p{M}](?!\u030a)\p{M}/u,
  // An accent that the consonant never takes, or it would have been composed with it.
  /[b-df-hj-np-tv-xz][\u0300\u0302\u0303\u0306\u0308\u030c]/,
  // A diaeresis parts an i from the vowel before it, as in "naïve". After a consonant it is a č.
  /[b-df-hj-np-tvwxz]ï\p{Ll}/u,
  // A symbol, a capital or an unlikely apostrophe inside a word.
  /\p{L}[£€¥©®℗♭♯±†‡§¡¿]\p{Ll}|[♭€℗]\p{Ll}|\p{Ll}[ÆĐĲŁØŒÞƠƯ]|\p{Ll}’[bcdfgj-npqt]\p{Ll}/u,
];

/** So many words of a record are enough to judge it by. */
const WORDS_JUDGED = 50;
/** The score of a context that real names lack, though they have both of its pairs. One that they have scores 1. */
const HALF_FAMILIAR = 0.8;
/** A code page speaks against the declaration only if its mean score is this high. */
const LEAST_RIVAL_SCORE = 0.85;
/** By how much it must lead. "Daniël" in MARC-8 is rare, and "Daničel" a little less so: that is only a slight lead. */
const LEADS = { clear: 0.4, slight: 0.1 };

/** Each character beyond ASCII with its neighbours, in lower case: "Občina" has "bči", and "Čas" has "_ča". */
export function accentsInContext(text: string): string[] {
  const padded = `_${text.normalize("NFC").toLowerCase()}_`.replace(/[^a-z\x80-\uffff]/g, "_");
  return [...padded.matchAll(/[\x80-\uffff]/g)].map(({ index }) => padded.slice(index - 1, index + 2));
}

let seen: ReadonlySet<string> | undefined;

function familiarity(context: string): number {
  seen ??= new Set(
    readPackageFile("tables/accents-in-context.txt")
      .split(/\s/)
      .flatMap((known) => [known, known.slice(0, 2), known.slice(1)]),
  );
  // The table has Latin letters only. Cyrillic ones that stand together are no accident.
  if (seen.has(context) || /^[а-џ]{2}[_а-џ]$|^_[а-џ]{2}$/.test(context)) return 1;
  return seen.has(context.slice(0, 2)) && seen.has(context.slice(1)) ? HALF_FAMILIAR : 0;
}

/** How much better than `charset` some code page reads the bytes. A rare language has spellings that the table lacks. */
export function leadOfCodePage(bytes: ByteString, charset: Charset): keyof typeof LEADS | null {
  // An escape to another script is MARC-8's own.
  if (bytes.includes("\x1b")) return null;
  // A sign by itself, as in "360°", says nothing.
  const words = wordsBeyondAscii(bytes, WORDS_JUDGED).filter((word) => word.length > 1);
  const declared = words.flatMap((word) => accentsInContext(charset.decode(word)));
  if (meanFamiliarity(declared) === 1) return null;
  const leads = USUAL_CODE_PAGES.map((rival) => {
    const other = words.flatMap((word) => accentsInContext(rival.decode(word)));
    // What both read alike, such as the í of "Město Kolín", is no evidence for either.
    const theirs = meanFamiliarity(without(other, declared));
    return theirs < LEAST_RIVAL_SCORE ? 0 : theirs - meanFamiliarity(without(declared, other));
  });
  const lead = Math.max(...leads);
  return lead >= LEADS.clear ? "clear" : lead >= LEADS.slight ? "slight" : null;
}

function without(contexts: readonly string[], others: readonly string[]): string[] {
  return contexts.filter((context) => !others.includes(context));
}

function meanFamiliarity(contexts: readonly string[]): number {
  return contexts.length === 0 ? 1 : contexts.reduce((sum, context) => sum + familiarity(context), 0) / contexts.length;
}

export function looksGarbled(text: string, charset: Charset): boolean {
  if (charset !== MARC_8 && charset !== ISO_5426) return false;
  // In ISO 2709 a subfield's code stands right before its first letter.
  const values = text.split("\x1f").map((subfield) => subfield.slice(1));
  return values.some((value) => NEVER_WRITTEN.some((pattern) => pattern.test(value)));
}
