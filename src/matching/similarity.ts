import type { Word } from "../headings/words.ts";
import type { Alignment, Pairing } from "./align.ts";

type Weigh = (word: Word) => number;

/** A qualifier that only one side has says little against a match, however rare its words. */
const UNMET_QUALIFIER = 0.3;
/** A stretch of the query of which nothing matches is more often an address or a department than the name. */
const ASIDE_SHARE = 0.35;
/** A stretch of the stored name is less often beside the point. */
const STORED_ASIDE_SHARE = 0.6;
/** A name that has all of the query is a candidate, however much more it has. The floor falls fast with what it lacks. */
const FLOOR = { height: 0.2, power: 4 };
/** People add to names more than they leave out, so the query's share counts less. */
const POWERS = { stored: 0.9, query: 0.7 };
/** A few letters that turn up in a longer name are often chance. */
const SLIGHT = { letters: 4, factor: 0.7 };
/** A name that is only the query's qualifier is the body's place or parent, and not the body. */
const ONLY_QUALIFIER = 0.4;
/** What wholly another order of words takes off. */
const DISORDER = 0.12;
/** Partners this far apart are still neighbours, with small words between them. */
const NEIGHBOURING = 3;

/**
 * From 0 to 1: how much of the stored name the query has, times how much of the query that accounts for, both by
 * the weight of their words.
 * `explained` marks query words that the entity accounts for in other ways.
 */
export function similarity(
  query: readonly Word[],
  stored: readonly Word[],
  alignment: Alignment,
  weighQuery: Weigh,
  weighStored: Weigh,
  explained: readonly boolean[] = [],
): number {
  // Two words that meet weigh what the stored one does, because a typing error makes any word look rare.
  const storedWeights = stored.map((word, j) => {
    const partner = query[alignment.stored[j]?.partner ?? -1];
    return partner?.term === word.term && partner.kind === word.kind ? weighQuery(partner) : weighStored(word);
  });
  const queryWeights = query.map((word, i) => {
    const pairing = alignment.query[i];
    if (!pairing) return explained[i] ? 0 : weighQuery(word);
    return pairing.likeness === "joined" || pairing.likeness === "initials"
      ? weighQuery(word)
      : (storedWeights[pairing.partner] ?? 0);
  });
  const ofQuery = coverage(query, alignment.query, queryWeights, ASIDE_SHARE);
  const floor = FLOOR.height * ofQuery ** FLOOR.power;
  const ofStored = floor + (1 - floor) * coverage(stored, alignment.stored, storedWeights, STORED_ASIDE_SHARE);
  const slight =
    stored.length === 1 && query.length > 1 && (stored[0]?.text.length ?? 0) <= SLIGHT.letters && ofQuery < 1;
  const isPlace =
    query.every(
      ({ inQualifier, kind }, i) => inQualifier || kind === "small" || !(alignment.query[i] || explained[i]),
    ) && stored.every(({ inQualifier, kind }, j) => kind === "small" || inQualifier !== Boolean(alignment.stored[j]));
  const doubts =
    (slight ? SLIGHT.factor : 1) * (isPlace ? ONLY_QUALIFIER : 1) * (1 - DISORDER * disorder(stored, alignment));
  return doubts * ofStored ** POWERS.stored * ofQuery ** POWERS.query;
}

function coverage(
  words: readonly Word[],
  pairs: readonly (Pairing | undefined)[],
  weights: readonly number[],
  asideShare: number,
): number {
  const touched = new Set(
    words.filter(({ kind }, index) => pairs[index] && kind !== "small").map(({ segment }) => segment),
  );
  let met = 0;
  let total = 0;
  for (const [index, { segment, inQualifier }] of words.entries()) {
    const weight = weights[index] ?? 0;
    met += weight * (pairs[index]?.strength ?? 0);
    if (touched.has(segment)) total += weight;
    else if (!inQualifier) total += weight * asideShare;
    else if (weight > 0 && words[index - 1]?.segment !== segment) total += UNMET_QUALIFIER;
  }
  return total > 0 ? Math.min(1, met / total) : 0;
}

/** The share of neighbouring stored words whose partners are not neighbours in the same order. */
function disorder(stored: readonly Word[], alignment: Alignment): number {
  let steps = 0;
  let breaks = 0;
  let last: number | undefined;
  for (const [j, { kind }] of stored.entries()) {
    const partner = alignment.stored[j]?.partner;
    if (partner === undefined || kind === "small") continue;
    if (last !== undefined) {
      steps++;
      if (partner < last || partner > last + NEIGHBOURING) breaks++;
    }
    last = partner;
  }
  return steps > 0 ? breaks / steps : 0;
}
