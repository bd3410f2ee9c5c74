import { uniqueBy } from "../../collections.ts";
import { TERM_LENGTH, termOf, type Word } from "../../headings/words.ts";
import type { WordQuery } from "../../store/store.ts";
import type { TermWeights } from "./term-weights.ts";
import { isSignificant } from "./verdict.ts";

const MOST_TERMS = 24;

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
  yield [...all(known, 40), ...(unqualified.length < known.length ? all(unqualified, 40) : [])];

  const windows = (size: number): string[][] =>
    known.slice(size - 1).map((_, start) => known.slice(start, start + size));
  const joined = significant.slice(1, 6).map((word, index) => termOf((significant[index]?.text ?? "") + word.text));
  yield uniqueBy(
    [
      ...(known.length > 1 && known.length <= 6
        ? known.flatMap((omitted) =>
            all(
              known.filter((term) => term !== omitted),
              12,
            ),
          )
        : []),
      ...(known.length > 1 ? rarest.slice(0, 3).flatMap((term) => all([term], 12)) : []),
      ...(known.length > 3 ? [...windows(2), ...windows(3)].flatMap((terms) => all(terms, 4)) : []),
      ...joined.filter((term) => !known.includes(term)).flatMap((term) => all([term], 4)),
    ],
    ({ clauses }) => clauses.join(),
  );

  // A slip in a word's first letters gives it another term.
  const suspects = distinct.filter(({ kind, text, generic }) => kind === "content" && !generic && text.length >= 4);
  yield suspects
    .toSorted((a, b) => weights.count(a.term) - weights.count(b.term))
    .slice(0, known.length < distinct.length ? 2 : 1)
    .filter(({ term }) => weights.count(term) < 10 && distinct.length <= 6)
    .map((word) => {
      const others = rarest.filter((term) => term !== word.term).slice(0, 2);
      return { clauses: [slipsOf(word, others.length > 0), ...others.map((term) => [term])], limit: 12 };
    });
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
