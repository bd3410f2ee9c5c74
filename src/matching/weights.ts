// How much a word says about a name.
import type { Word } from "../headings/words.ts";

/** What a file's names show of the words in them. */
export interface Weights {
  /** A term in this many names is as common as any. */
  readonly common: number;
  /** How many names have the term. */
  count(term: string): number;
  weigh(word: Word): number;
}

/** A general word says little even in a file where it is rare. The typical weights are those of a large file. */
const WEIGHTS = { smallWord: 0.1, mostGeneral: 2, typicalGeneral: 1.5, typical: 4 };

/** From 1 for the commonest words up, by the logarithm of rarity. `names` have the word. */
export function weightByRarity(word: Word, names: number, common: number): number {
  const weight = 1 + Math.log(common / Math.max(names, 2));
  return fixedWeight(word) ?? (word.generic ? Math.min(weight, WEIGHTS.mostGeneral) : weight);
}

/** For the first, rough comparison, which cannot wait for counts. */
export function typicalWeight(word: Word): number {
  return fixedWeight(word) ?? (word.generic ? WEIGHTS.typicalGeneral : WEIGHTS.typical);
}

function fixedWeight({ kind }: Word): number | undefined {
  return kind === "small" || kind === "legal" ? WEIGHTS.smallWord : undefined;
}
