// Whether one heading may take another's place with nobody looking.

import { marksConflict } from "./distinctions.ts";
import type { Heading } from "./heading.ts";
import { differInEntry, jurisdictionOf } from "./jurisdictions.ts";
import { looseSpelling, romanise, scriptOf } from "./scripts.ts";
import type { Word } from "./words.ts";
import { MOST_WORDS, wordsOf } from "./words.ts";

/** These stand for one word only. `St.` may be Saint or Street, `Co.` Company or County, and `Nat.` National or Natural. */
const WRITTEN_OUT = new Map(
  Object.entries({
    "&": "and",
    dept: "department",
    dpt: "department",
    univ: "university",
    natl: "national",
    intl: "international",
    assn: "association",
    govt: "government",
    cttee: "committee",
    fdn: "foundation",
    mfg: "manufacturing",
    bros: "brothers",
    ltd: "limited",
    inc: "incorporated",
    corp: "corporation",
  }),
);

/** `Dept.` is `Department`, and `5th` is `Fifth`. */
function isSameWord(a: Word, b: Word, isOneAlphabet: boolean): boolean {
  if (a.kind === "number" && b.kind === "number") return a.full === b.full;
  const [ours, theirs] = [a, b].map(({ text }) =>
    isOneAlphabet ? (WRITTEN_OUT.get(text) ?? text) : looseSpelling(romanise(text)),
  );
  return ours === theirs;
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
