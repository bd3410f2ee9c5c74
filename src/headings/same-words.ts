// Whether one heading may take another's place with nobody looking.

import { marksConflict } from "./distinctions.ts";
import type { Heading } from "./heading.ts";
import { differInEntry, jurisdictionOf } from "./jurisdictions.ts";
import { scriptOf } from "./scripts.ts";
import { SAME_LEGAL_FORM } from "./vocabulary.ts";
import type { Word } from "./words.ts";
import { MOST_WORDS, wordsOf } from "./words.ts";

const LONGEST_ABBREVIATION = 6;

/** `Dept.` is `Department` and `5th` is `Fifth`. A list of abbreviations also has plurals, which are other words. */
function isSameWord(a: Word, b: Word, isOneAlphabet: boolean): boolean {
  if (a.text === b.text || [a, b].every(({ text }) => text === "&" || text === "and")) return true;
  if (!isOneAlphabet) return a.loose === b.loose;
  const [ours, theirs] = [a, b].map(({ full }) => SAME_LEGAL_FORM.get(full) ?? full);
  const [short = "", long = ""] = [a.text, b.text].sort((x, y) => x.length - y.length);
  const isPlural =
    long === `${short}s` || (long.endsWith("s") && !short.endsWith("s") && short.length > LONGEST_ABBREVIATION);
  return ours === theirs && (a.kind === "number" || !isPlural);
}

/** Only "The" is left out. `El Salvador` is not `Salvador`. */
function wordsIn({ text }: Heading): Word[] {
  const words = wordsOf(text);
  return words[0]?.text === "the" ? words.slice(1) : words;
}

/**
 * The same words in the same order, but for an opening "The", an abbreviation or the alphabet. A qualifier, a unit or a
 * word more or less may make another body: `Congress. House. Committee` is not `Congress. Committee`.
 */
export function haveSameWords(a: Heading, b: Heading): boolean {
  const [ours, theirs] = [wordsIn(a), wordsIn(b)];
  const isOneAlphabet = scriptOf(a) === scriptOf(b);
  // Of a very long name, only the first words are known.
  const isWhole = ours.length > 0 && ours.length < MOST_WORDS - 1;
  return (
    isWhole &&
    ours.length === theirs.length &&
    ours.every((word, index) => isSameWord(word, theirs[index] as Word, isOneAlphabet)) &&
    !marksConflict(a.text, b.text) &&
    !differInEntry(a.text, b.text, [a, b].map(jurisdictionOf))
  );
}
