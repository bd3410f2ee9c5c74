import { unique, uniqueBy } from "../../collections.ts";
import { initialsOf, initialsTerm, TERM_LENGTH, termOf, type Word } from "../../headings/words.ts";
import { acronymsIn, lettersOf } from "../../matching/acronyms.ts";
import { isSignificant } from "../../matching/verdict.ts";
import type { WordQuery } from "../../store/store.ts";
import type { TermWeights } from "./term-weights.ts";

const MOST_TERMS = 24;
/** How many names a search gives: one for all words, one for most of them, and one of the many guesses. */
const LIMITS = { all: 40, most: 12, guess: 4 };
/** In a longer name, one word more or less makes little difference to what is found. */
const SHORT_NAME = 6;
const RAREST_WORDS = 3;
/** A word in fewer names than this may itself be a slip. */
const KNOWN_WORD = 10;
const SHORTEST_SLIP = 4;
const MOST_ACRONYMS = 2;
/** An acronym that takes liberties still begins with this many initials, as a rule. */
const FIRST_INITIALS = 3;

/**
 * The searches of the word index for a name, in rounds that ask for less and less of it. Each gives its shortest
 * names first, and those are the ones with the least that the query lacks.
 */
export function* searchRounds(words: readonly Word[], weights: TermWeights): Generator<WordQuery[]> {
  const significant = words.filter(isSignificant);
  const distinct = uniqueBy(significant, ({ term }) => term).slice(0, MOST_TERMS);
  const known = distinct.filter(({ term }) => weights.count(term) > 0).map(({ term }) => term);
  const rarest = known.toSorted((a, b) => weights.count(a) - weights.count(b));
  const all = (terms: readonly string[], limit: number): WordQuery[] =>
    terms.length > 0 ? [{ clauses: terms.map((term) => [term]), limit }] : [];

  const unqualified = known.filter((term) => significant.some((word) => word.term === term && !word.inQualifier));
  yield [...all(known, LIMITS.all), ...(unqualified.length < known.length ? all(unqualified, LIMITS.all) : [])];

  const windows = (size: number): string[][] =>
    known.slice(size - 1).map((_, start) => known.slice(start, start + size));
  const joined = significant
    .slice(1, SHORT_NAME)
    .map((word, index) => termOf((significant[index]?.text ?? "") + word.text));
  yield uniqueBy(
    [
      ...(known.length > 1 && known.length <= SHORT_NAME
        ? known.flatMap((omitted) =>
            all(
              known.filter((term) => term !== omitted),
              LIMITS.most,
            ),
          )
        : []),
      ...(known.length > 1 ? rarest.slice(0, RAREST_WORDS).flatMap((term) => all([term], LIMITS.most)) : []),
      ...(known.length > 3 ? [...windows(2), ...windows(3)].flatMap((terms) => all(terms, LIMITS.guess)) : []),
      ...joined.filter((term) => !known.includes(term)).flatMap((term) => all([term], LIMITS.guess)),
      ...acronymsIn(words).slice(0, MOST_ACRONYMS).flatMap(byInitials),
      ...initialsOf(words)
        .filter(({ length }) => length >= FIRST_INITIALS)
        .flatMap((initials) => all([termOf(initials)], LIMITS.guess)),
    ],
    ({ clauses }) => clauses.join(),
  );

  // A slip in a word's first letters gives it another term.
  const suspects = distinct.filter(
    ({ kind, text, generic }) => kind === "content" && !generic && text.length >= SHORTEST_SLIP,
  );
  yield suspects
    .toSorted((a, b) => weights.count(a.term) - weights.count(b.term))
    .slice(0, known.length < distinct.length ? 2 : 1)
    .filter(({ term }) => weights.count(term) < KNOWN_WORD && distinct.length <= SHORT_NAME)
    .map((word) => {
      const others = rarest.filter((term) => term !== word.term).slice(0, 2);
      return { clauses: [slipsOf(word, others.length > 0), ...others.map((term) => [term])], limit: LIMITS.most };
    });
}

/** For the names that have an acronym's letters as their initials, all but one of them, or the first few. */
function byInitials(acronym: Word): WordQuery[] {
  const letters = lettersOf(acronym);
  if (letters.length < 2) return [];
  const shorter = [...letters.slice(1)].map((_, at) => letters.slice(0, at + 1) + letters.slice(at + 2));
  const near = letters.length < FIRST_INITIALS ? [] : [unique(shorter), [`${letters.slice(0, FIRST_INITIALS)}*`]];
  return [[letters], ...near].map((clause) => ({ clauses: [clause.map(initialsTerm)], limit: LIMITS.most }));
}

/** The terms of the words that are one edit away, and of those that begin with a short one. */
function slipsOf({ text, term }: Word, narrowed: boolean): string[] {
  const head = [...text].slice(0, TERM_LENGTH + 3);
  const letters = /^[a-z]/.test(text) ? [..."abcdefghilmnoprstuvz"] : [];
  // Where other words narrow the search, three letters and a wildcard stand for every later slip.
  const reach = narrowed ? 3 : TERM_LENGTH;
  const edits = head.slice(0, reach).flatMap((letter, at) => {
    const [before, after] = [head.slice(0, at).join(""), head.slice(at + 1).join("")];
    const replaced =
      at === 0 ? [] : letters.flatMap((other) => [before + other + after, before + other + letter + after]);
    return [before + after, before + after.charAt(0) + letter + after.slice(1), ...replaced];
  });
  return [...new Set([`${[...term].slice(0, reach).join("")}*`, ...edits.map(termOf)])].filter(Boolean);
}
