// The records that have the sought words in a heading or a variant.
import { setImmediate as pause } from "node:timers/promises";
import { inPages, unique, uniqueBy } from "../../collections.ts";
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
import { type Found, IN_USE, type Manner, type NameCriterion } from "./criterion.ts";

/** Reads the word index, within what the search may still read. */
export type NamesWith = (clauses: WordQuery["clauses"], filter: Filter) => Promise<IndexedName[]>;

/** A closer name comes first, then a heading before a variant, then the text as it was typed or the shorter. */
const RANK_STEPS = { closeness: 10_000, variant: 1_000 };
const FARTHEST: Readonly<Record<Manner, number>> = {
  whole: CLOSENESS.opening,
  phrase: CLOSENESS.phrase,
  usual: CLOSENESS.scattered,
  all: CLOSENESS.scattered,
  any: Number.MAX_VALUE,
};
const NAMES_BETWEEN_PAUSES = 2_000;

interface Met {
  readonly closeness: number;
  readonly hit: Found;
}

/** A record comes once for each of its names that fits. */
export async function byName(reader: Reader, criterion: NameCriterion, namesWith: NamesWith): Promise<Found[]> {
  const { manner, marks, scope } = criterion;
  const pieces = criterion.pieces.map((piece) => cleanName(piece) + (/\s$/.test(piece) ? " " : ""));
  const filter = toFilter({ ...scope, statuses: IN_USE });
  const text = pieces.join(" ").trim();
  const hasMarks = (name: Name): boolean => [...marks].every((mark) => name.text.includes(mark));
  const found = ({ id, type }: Pick<Entity, "id" | "type">, name: Name, closeness: number): Met => {
    const length = name.text === text ? 0 : Math.min(name.key.length, RANK_STEPS.variant - 1);
    const rank = closeness * RANK_STEPS.closeness + standing(name) * RANK_STEPS.variant + length;
    return { closeness, hit: { id, type, rank, filing: name.key } };
  };

  // The word index lacks a name's small words and what follows its sixtieth, and its key has them all.
  const all = (await byKey(reader, text, filter)).flatMap(({ entity, name }) =>
    name?.key && hasMarks(name) ? found(entity, name, CLOSENESS.whole) : [],
  );
  const words =
    manner === "whole" && pieces.length === 1 ? [] : inPieces(pieces, wordsOf).filter(({ ownTerm }) => ownTerm);
  if (words.length === 0) return all.map(({ hit }) => hit);

  const closenessOf = closenessTo(pieces);
  const farthest = manner === "whole" && pieces.at(-1) ? CLOSENESS.whole : FARTHEST[manner];
  const clauses = manner === "any" ? [unique(words.flatMap(termsFor))] : uniqueBy(inIndex(words).map(termsFor), String);
  for await (const names of inPages(await namesWith(clauses, filter), NAMES_BETWEEN_PAUSES)) {
    for (const name of names.filter(hasMarks)) {
      const closeness = closenessOf(name);
      if (closeness > farthest) continue;
      const entities = isLive(name.status)
        ? [{ id: name.authority, type: name.type }]
        : await leadsTo(reader, name.authority, filter);
      for (const entity of entities) all.push(found(entity, name, closeness));
    }
    if (names.length === NAMES_BETWEEN_PAUSES) await pause();
  }
  const isPhrase = ({ closeness }: Met): boolean => closeness <= CLOSENESS.phrase;
  const isNarrowed = manner === "usual" && all.some(isPhrase);
  return all.filter((met) => !isNarrowed || isPhrase(met) || met.hit.type === "PERSON").map(({ hit }) => hit);
}

function termsFor(word: Word & Sought): string[] {
  return word.isUnfinished ? termsBeginning(word) : [word.ownTerm];
}

/** What may be a small word or an initial in the name is not in the index, and is looked for there only if nothing else is. */
function inIndex(words: readonly (Word & Sought)[]): readonly (Word & Sought)[] {
  const mayBeSmall = ({ text, full, isUnfinished }: Word & Sought): boolean =>
    (text.length === 1 && !/\d/.test(text) && !UNSPACED.test(text)) ||
    SMALL_WORDS.has(full) ||
    (isUnfinished && [...SMALL_WORDS].some((small) => small.startsWith(full)));
  const sure = words.filter((word) => !mayBeSmall(word));
  return sure.length > 0 ? sure : words;
}
