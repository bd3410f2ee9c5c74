import type { AuthorityData } from "../dialects/model.ts";
import { datesConflict } from "../headings/distinctions.ts";
import { type Word, wordsOf } from "../headings/words.ts";
import { align } from "../lookup/resolve/align.ts";
import { isSignificant, sameness } from "../lookup/resolve/verdict.ts";

/** In a shorter word, one letter as often makes another town or surname. */
const LONG_WORD = 9;

/** A finding must not depend on how common a word is in the rest of the file. */
const NO_COUNTS = { count: () => 1 };

/**
 * Whether the resolver takes two records' headings for one name. It is `sure` where they differ only in a legal form, an
 * article, an abbreviation or a plain slip. "University of Miami" is only possibly "Miami University".
 */
export function likenessOf(a: AuthorityData, b: AuthorityData): "sure" | "possible" | null {
  const found = a.headings.flatMap((first) =>
    b.headings.flatMap((second) => {
      if (datesConflict(first.text, second.text)) return [];
      const [ours, theirs] = [wordsOf(first.text), wordsOf(second.text)];
      if (!isSame(ours, theirs) && !isSame(theirs, ours)) return [];
      return a.type !== "PERSON" && isRespelling(ours, theirs) ? "sure" : "possible";
    }),
  );
  return found.includes("sure") ? "sure" : found.length > 0 ? "possible" : null;
}

function isSame(query: readonly Word[], stored: readonly Word[]): boolean {
  const alignment = align(query, stored);
  return sameness({ query, stored, alignment, explained: [], countries: [], weights: NO_COUNTS })?.safe === true;
}

function isRespelling(a: readonly Word[], b: readonly Word[]): boolean {
  const [ours = [], theirs = []] = [a, b].map((words) =>
    words.filter(
      ({ kind, inQualifier, full }) => kind !== "legal" && !inQualifier && !["the", "and", "&"].includes(full),
    ),
  );
  const isSlip = (word: Word, other: Word): boolean =>
    Boolean(word.generic) !== Boolean(other.generic) || (!word.generic && word.full.length >= LONG_WORD);
  const isPlural = ({ full }: Word, other: Word): boolean => full.startsWith(other.full) || other.full.startsWith(full);
  return (
    ours.length === theirs.length &&
    ours.every((word, index) => {
      const other = theirs[index] as Word;
      return (
        word.loose === other.loose ||
        (word.loose[0] === other.loose[0] && isSlip(word, other) && !isPlural(word, other))
      );
    }) &&
    // "Department of Education" and "St. Mary's College" are the names of many bodies.
    ours.some(
      (word, index) => isSignificant(word) && !word.generic && ![word.full, ours[index - 1]?.full].includes("saint"),
    )
  );
}
