import type { Word } from "../headings/words.ts";
import { acronymsIn, spelledBy } from "./acronyms.ts";

/** How two words meet, from the surest to the least sure. */
type Likeness = "same" | "respelled" | "transliterated" | "joined" | "translated" | "typo" | "related" | "initials";

export interface Pairing {
  readonly likeness: Likeness;
  /** From 0 to 1. */
  readonly strength: number;
  /** The position of the word on the other side. */
  readonly partner: number;
}

export interface Alignment {
  readonly query: readonly (Pairing | undefined)[];
  readonly stored: readonly (Pairing | undefined)[];
}

/** How much of a word another stands for. */
const STRENGTHS = {
  translated: 0.95,
  /** Spelled as another romanisation would. A short word that differs so is as often another one. */
  looselySpelled: { long: 0.95, short: 0.8 },
  /** One edit, which says less the shorter the word is. */
  oneEdit: { long: 0.9, middling: 0.75, short: 0.5 },
  twoEdits: { long: 0.8, short: 0.6 },
  /** A shared start counts from `least`, and by up to `more` with its share of the word. */
  stem: { least: 0.35, more: 0.5 },
  /** As a part of a compound. */
  contained: 0.5,
};
/** In letters: from these lengths on, words that differ so little are seldom alike by chance. */
const LEAST_LETTERS = { compared: 3, oneEdit: 4, stem: 4, typo: 5, telling: 6, longTypo: 7, twoEdits: 8, long: 10 };
/** Where less of the longer word is shared, the start is a prefix such as "inter". */
const STEM_SHARE = 0.55;
const MOST_JOINED = 3;

/** Pairs each word of one name with at most one of the other, the surest pairs first. */
export function align(query: readonly Word[], stored: readonly Word[]): Alignment {
  const left: (Pairing | undefined)[] = new Array(query.length);
  const right: (Pairing | undefined)[] = new Array(stored.length);
  const pass = (compare: (a: Word, b: Word) => [Likeness, number] | null): void => {
    for (const [j, word] of stored.entries()) {
      if (right[j]) continue;
      // A word that the query repeats is taken from beside its neighbour's partner.
      const expected = (right[j - 1]?.partner ?? -1) + 1;
      for (let step = 0; step < query.length; step++) {
        const i = (expected + step) % query.length;
        const other = query[i];
        const found = other && !left[i] && compare(other, word);
        if (!found) continue;
        left[i] = { likeness: found[0], strength: found[1], partner: j };
        right[j] = { likeness: found[0], strength: found[1], partner: i };
        break;
      }
    }
  };
  pass(sameWord);
  pairJoined(query, left, stored, right);
  pairJoined(stored, right, query, left);
  pass(similarWord);
  pairInitials(query, left, stored, right);
  pairInitials(stored, right, query, left);
  return { query: left, stored: right };
}

function sameWord(a: Word, b: Word): [Likeness, number] | null {
  if (a.text === b.text) return ["same", 1];
  if (a.loose !== b.loose) return null;
  if (a.kind === "number" || b.kind === "number") return a.full === b.full ? ["respelled", 1] : null;
  if (!a.plain || !b.plain) return ["transliterated", 1];
  return a.full === b.full ? ["respelled", 1] : null;
}

/** One word of `whole` that is two or three neighbours of `split` written together. */
function pairJoined(
  whole: readonly Word[],
  wholePairs: (Pairing | undefined)[],
  split: readonly Word[],
  splitPairs: (Pairing | undefined)[],
): void {
  for (const [i, { text, kind }] of whole.entries()) {
    if (wholePairs[i] || kind === "number") continue;
    for (let start = 0; start < split.length && !wholePairs[i]; start++) {
      let joined = "";
      for (let j = start; j < start + MOST_JOINED && !splitPairs[j] && split[j]; j++) {
        joined += split[j]?.text;
        if (!text.startsWith(joined)) break;
        if (joined !== text) continue;
        wholePairs[i] = { likeness: "joined", strength: 1, partner: start };
        splitPairs.fill({ likeness: "joined", strength: 1, partner: i }, start, j + 1);
      }
    }
  }
}

/** An acronym of `short` with the words of `long` that spell it, where nothing else has met them. */
function pairInitials(
  short: readonly Word[],
  shortPairs: (Pairing | undefined)[],
  long: readonly Word[],
  longPairs: (Pairing | undefined)[],
): void {
  for (const acronym of acronymsIn(short)) {
    const i = short.indexOf(acronym);
    const found = shortPairs[i] ? null : spelledBy(acronym, long, (j) => !longPairs[j]);
    if (!found) continue;
    const { start, end, strength } = found;
    shortPairs[i] = { likeness: "initials", strength, partner: start };
    for (let j = start; j < end; j++) longPairs[j] ??= { likeness: "initials", strength, partner: i };
  }
}

function similarWord(a: Word, b: Word): [Likeness, number] | null {
  if (a.kind !== "content" || b.kind !== "content") return null;
  if (a.generic && b.generic) return a.generic === b.generic ? ["translated", STRENGTHS.translated] : null;
  const [short, long] = a.full.length <= b.full.length ? [a.full, b.full] : [b.full, a.full];
  if (short.length < LEAST_LETTERS.compared || /\d/.test(short + long)) return null;
  const { looselySpelled, oneEdit, twoEdits, stem } = STRENGTHS;
  const isTelling = short.length >= LEAST_LETTERS.telling;
  if (a.loose === b.loose) return isTelling ? ["typo", looselySpelled.long] : ["related", looselySpelled.short];
  if (short.length >= LEAST_LETTERS.oneEdit) {
    const allowed = long.length >= LEAST_LETTERS.twoEdits ? 2 : 1;
    const edits = Math.min(editDistance(short, long, allowed), editDistance(a.loose, b.loose, allowed));
    if (edits === 1 && long.length < LEAST_LETTERS.typo) return ["related", oneEdit.short];
    if (edits === 1) return ["typo", long.length >= LEAST_LETTERS.longTypo ? oneEdit.long : oneEdit.middling];
    if (edits <= allowed) return ["related", long.length >= LEAST_LETTERS.long ? twoEdits.long : twoEdits.short];
  }
  const shared = sharedStart(a.loose, b.loose);
  const longest = Math.max(a.loose.length, b.loose.length);
  const isStem = shared === Math.min(a.loose.length, b.loose.length) || shared / longest >= STEM_SHARE;
  if (shared >= LEAST_LETTERS.stem && isStem) return ["related", stem.least + (stem.more * shared) / longest];
  return isTelling && long.includes(short) ? ["related", STRENGTHS.contained] : null;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Insertions, deletions, replacements and swaps of neighbours; `most + 1` where there are more than `most`. */
export function editDistance(a: string, b: string, most: number, i = 0, j = 0): number {
  for (; i < a.length && a.charCodeAt(i) === b.charCodeAt(j); i++) j++;
  const restA = a.length - i;
  const restB = b.length - j;
  if (restA === 0 || restB === 0) return Math.min(restA + restB, most + 1);
  if (most === 0 || Math.abs(restA - restB) > most) return most + 1;
  const swapped = a[i] === b[j + 1] && a[i + 1] === b[j] ? editDistance(a, b, most - 1, i + 2, j + 2) : most;
  return (
    1 +
    Math.min(
      swapped,
      editDistance(a, b, most - 1, i + 1, j + 1),
      editDistance(a, b, most - 1, i + 1, j),
      editDistance(a, b, most - 1, i, j + 1),
    )
  );
}
