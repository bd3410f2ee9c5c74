import { marksConflict } from "../headings/distinctions.ts";
import type { Heading } from "../headings/heading.ts";
import type { Word } from "../headings/words.ts";
import { wordsOf } from "../headings/words.ts";
import { align } from "./align.ts";
import { sameness } from "./verdict.ts";

/** The answer must not depend on how common a word is in the rest of the file. */
const NO_COUNTS = { count: () => 1 };

/** Whether the resolver would match either name with the other. */
export function readAsOne(a: Heading, b: Heading): boolean {
  const [ours, theirs] = [wordsOf(a.text), wordsOf(b.text)];
  return !marksConflict(a.text, b.text) && (isSame(ours, theirs) || isSame(theirs, ours));
}

function isSame(query: readonly Word[], stored: readonly Word[]): boolean {
  const alignment = align(query, stored);
  return sameness({ query, stored, alignment, explained: [], countries: [], weights: NO_COUNTS })?.safe === true;
}
