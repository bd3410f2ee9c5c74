import type { AuthorityData } from "../dialects/model/model.ts";
import type { Heading } from "../headings/heading.ts";
import { type Word, wordsOf } from "../headings/words.ts";
import { readAsOne } from "./read-as-one.ts";
import { isSignificant } from "./verdict.ts";

/** In a shorter word, one letter as often makes another town or surname. */
const LONG_WORD = 9;

const LIKENESSES = ["sure", "possible", "reordered"] as const;
const DEPENDENT_KINDS = ["department", "division", "faculty", "government", "ministry", "office"];

/**
 * Whether the resolver takes two records' headings for one name. It is `sure` where they differ only in a legal form, an
 * article, an abbreviation or a plain slip. "University of Miami" is "Miami University" only when `reordered`.
 */
export function likenessOf(a: AuthorityData, b: AuthorityData): (typeof LIKENESSES)[number] | undefined {
  const found = a.headings.flatMap((first) =>
    b.headings.flatMap((second) => {
      if (!readAsOne(first, second)) return [];
      const [ours, theirs] = [wordsOf(first.text), wordsOf(second.text)];
      if (a.type === "PERSON") return "possible";
      return isRespelling(ours, theirs) ? "sure" : isReordered(ours, theirs) ? "reordered" : "possible";
    }),
  );
  return LIKENESSES.find((likeness) => found.includes(likeness));
}

/** Two languages may each have their own order. */
function isReordered(a: readonly Word[], b: readonly Word[]): boolean {
  const [ours = [], theirs = []] = [a, b].map((words) =>
    words.filter((word) => isSignificant(word) && !word.inQualifier).map(({ full }) => full),
  );
  return ours.join() !== theirs.join() && ours.toSorted().join() === theirs.toSorted().join();
}

function isRespelling(a: readonly Word[], b: readonly Word[]): boolean {
  const [ours = [], theirs = []] = [a, b].map((words) =>
    words.filter(
      ({ kind, inQualifier, full }) => kind !== "legal" && !inQualifier && !["the", "and", "&"].includes(full),
    ),
  );
  if (ours.length !== theirs.length) return false;
  const pairs = ours.map((word, index) => [word, theirs[index] as Word] as const);
  return (
    pairs.every(([word, other]) => isOneWord(word, other) || isSlip(word, other)) &&
    // "St. Mary's College" is the name of many bodies. A slip in the one word that tells a name may make another.
    pairs.some(
      ([word, other], index) =>
        isOneWord(word, other) &&
        isSignificant(word) &&
        !word.generic &&
        ![word.full, ours[index - 1]?.full].includes("saint"),
    )
  );
}

/** Loose spelling is for accents and other scripts. In plain letters, Shanxi is not Shaanxi. */
function isOneWord(a: Word, b: Word): boolean {
  return !isPlural(a, b) && (a.full === b.full || (a.loose === b.loose && !(a.plain && b.plain && !a.generic)));
}

/** "Aegis Technologies" and "Aegis Technology" may well be two firms. */
function isPlural(a: Word, b: Word): boolean {
  return a.text.endsWith("s") !== b.text.endsWith("s");
}

function isSlip(a: Word, b: Word): boolean {
  const isInflected = a.full.startsWith(b.full) || b.full.startsWith(a.full) || isPlural(a, b);
  const isLikely = Boolean(a.generic) !== Boolean(b.generic) || (!a.generic && a.full.length >= LONG_WORD);
  return a.loose[0] === b.loose[0] && isLikely && !isInflected;
}

/** RDA 11.2.2.14: such a name tells no body without the one above it. Each state has a "Department of Education". */
export function needsHigherBody({ text }: Heading): boolean {
  const words = wordsOf(text);
  const first = words.find(isSignificant);
  return DEPENDENT_KINDS.includes(first?.generic ?? first?.full ?? "") && !words.some(({ inQualifier }) => inQualifier);
}
