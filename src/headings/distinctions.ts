// Some marks tell names apart, although a match key leaves them out so that a search may omit them.
import type { Heading } from "./heading.ts";
import { normalise } from "./match-key.ts";

type Named = Pick<Heading, "type" | "text">;

// `-1850`, and the French `....-1850`.
const OPEN_START = /[,;:(<][\s.?]*[-–—]\s*(?:[a-z.]+ )?\d/;
// `1850-`, and the French `1850-....`.
const OPEN_END = /\d\??\s*[-–—][\s.?]*(?:$|[,;:)>]|\s\p{Lu})/u;
// Where the entry element ends at the latest. In a person's name a full stop only ends an initial or a title.
const END_OF_BODY = /[(<]|\p{L}{3}\. /u;
const END_OF_PERSON = /[(<]/;
const ENTRY_OF_SIGNS = /^[^\p{L}\p{N}(,]+(?=[(,])/u;
// Signs that stand as a word between others, as in `The !!! Club`. French puts a space before a single `!` or `?`.
const WORD_OF_SIGNS = /(?<![^\s(])(?:[!?*%^~]{2,}|[†‡§¶]+)(?![^\s).,])/gu;
// A trademark sign, the degree of `N° 5` and the mark of a lost letter are no words.
const SYMBOL = /(?![™®©℠°№\ufffd])[\p{Sc}\p{So}♯]/gu;
const MAY_HAVE_SIGNS = /^[^A-Za-z\d]|[^ -~]|[$!?*%^~]/;

/** `-1850` is someone who died in that year, and `1850-` someone who was born in it. */
export function hasOnlyEndDate(text: string): boolean {
  return OPEN_START.test(text);
}

/** Whether one name has a date as its start that the other has as its end. A bare year fits both. */
export function datesConflict(a: string, b: string): boolean {
  return hasOnlyEndDate(a) !== hasOnlyEndDate(b) && OPEN_END.test(hasOnlyEndDate(a) ? b : a);
}

/** The signs that stand for words: all of `!!! (Musical group)` before its qualifier, or the heart of `I ♥ Orlen`. */
export function symbolsOf(text: string): string {
  if (!MAY_HAVE_SIGNS.test(text)) return "";
  const [entry] = ENTRY_OF_SIGNS.exec(text) ?? [];
  const within = (): string => [WORD_OF_SIGNS, SYMBOL].flatMap((signs) => text.match(signs) ?? []).join("");
  return (entry?.replace(/[\s\p{Cf}]/gu, "") || within()).normalize("NFKC");
}

/** Whether two names with the same words are two names all the same. */
export function marksConflict(a: string, b: string): boolean {
  return datesConflict(a, b) || symbolsOf(a) !== symbolsOf(b);
}

/** How many words follow the first comma of the entry element: `Lee, Ann Marie` is not `Lee Ann, Marie`. */
function wordsAfterComma({ type, text }: Named): number {
  const comma = text.indexOf(",");
  if (comma < 0) return 0;
  const end = text.search(type === "PERSON" ? END_OF_PERSON : END_OF_BODY);
  const rest = normalise(text.slice(comma));
  // A comma before a date parts subfields, and not the name.
  return (end >= 0 && end < comma) || /^(?:\d|$)/.test(rest) ? 0 : rest.split(" ").length;
}

/** Names with one match key are one name only if this is equal too. It is empty for most bodies. */
export function distinctionOf(name: Named): string {
  return `${wordsAfterComma(name) || ""}${hasOnlyEndDate(name.text) ? "-" : ""}${symbolsOf(name.text)}`;
}
