// The records that have the sought words in a heading or a variant.
import { type Filter, toFilter } from "../../graph/filter.ts";
import { type Entity, type IndexedName, isLive, type Name } from "../../graph/model.ts";
import { UNSPACED } from "../../headings/scripts.ts";
import { SMALL_WORDS } from "../../headings/vocabulary.ts";
import { type Word, wordsOf } from "../../headings/words.ts";
import type { WordQuery } from "../../store/store.ts";
import type { Reader } from "../reader.ts";
import { byKey } from "../resolve/exact.ts";
import { standing } from "../resolve/hit.ts";
import { leadsTo } from "../resolve/leads-to.ts";
import { cleanName } from "../resolve/resolve.ts";
import { termsBeginning } from "../typed-words.ts";
import { CLOSENESS, closenessTo, inPieces, type Sought } from "./closeness.ts";
import { type Found, IN_USE, type NameCriterion } from "./criterion.ts";

/** Reads the word index, within what the search may still read. */
export type NamesWith = (clauses: WordQuery["clauses"], filter: Filter) => Promise<IndexedName[]>;

/** A closer name comes first, then a heading before a variant, then the text as it was typed or the shorter. */
const RANK_STEPS = { closeness: 10_000, variant: 1_000 };

/** A record comes once for each of its names that fits. */
export async function byName(reader: Reader, criterion: NameCriterion, namesWith: NamesWith): Promise<Found[]> {
  const { manner, marks, scope } = criterion;
  const pieces = criterion.pieces.map((piece) => cleanName(piece) + (/\s$/.test(piece) ? " " : ""));
  const filter = toFilter({ ...scope, statuses: IN_USE });
  const text = pieces.join(" ").trim();
  const hasMarks = (name: Name): boolean => [...marks].every((mark) => name.text.includes(mark));
  const found = ({ id, type }: Pick<Entity, "id" | "type">, name: Name, closeness: number): Found => {
    const length = name.text === text ? 0 : Math.min(name.key.length, RANK_STEPS.variant - 1);
    const rank = closeness * RANK_STEPS.closeness + standing(name) * RANK_STEPS.variant + length;
    return { id, type, rank, filing: name.key };
  };

  // The word index lacks a name's small words and what follows its sixtieth, and its key has them all.
  const exact = (await byKey(reader, text, filter)).flatMap(({ entity, name }) =>
    name?.key && hasMarks(name) ? found(entity, name, CLOSENESS.whole) : [],
  );
  const clauses = manner === "whole" && pieces.length === 1 ? [] : clausesOf(inPieces(pieces, wordsOf));
  if (clauses.length === 0) return exact;

  const closenessOf = closenessTo(pieces);
  const candidates = (await namesWith(manner === "any" ? [clauses.flat()] : clauses, filter))
    .filter(hasMarks)
    .map((name) => ({ name, closeness: closenessOf(name) }));
  const hasPhrase = exact.length > 0 || candidates.some(({ closeness }) => closeness <= CLOSENESS.phrase);
  const farthest = ({ type }: Name): number =>
    ({
      whole: pieces.at(-1) ? CLOSENESS.whole : CLOSENESS.opening,
      phrase: CLOSENESS.phrase,
      usual: hasPhrase && type !== "PERSON" ? CLOSENESS.phrase : CLOSENESS.scattered,
      all: CLOSENESS.scattered,
      any: Number.MAX_VALUE,
    })[manner];
  const retired: Promise<Found[]>[] = [];
  for (const { name, closeness } of candidates) {
    if (closeness > farthest(name)) continue;
    if (isLive(name.status)) exact.push(found({ id: name.authority, type: name.type }, name, closeness));
    else
      retired.push(
        leadsTo(reader, name.authority, filter).then((all) => all.map((one) => found(one, name, closeness))),
      );
  }
  return exact.concat((await Promise.all(retired)).flat());
}

/** What may be a small word or an initial in the name is not in the index, and is looked for there only if nothing else is. */
function clausesOf(words: readonly (Word & Sought)[]): string[][] {
  const mayBeSmall = ({ text, full, isUnfinished }: Word & Sought): boolean =>
    (text.length === 1 && !/\d/.test(text) && !UNSPACED.test(text)) ||
    SMALL_WORDS.has(full) ||
    (isUnfinished && [...SMALL_WORDS].some((small) => small.startsWith(full)));
  const sure = words.filter((word) => !mayBeSmall(word));
  return (sure.length > 0 ? sure : words)
    .filter(({ ownTerm }) => ownTerm)
    .map((word) => (word.isUnfinished ? termsBeginning(word) : [word.ownTerm]));
}
