import { unique } from "../collections.ts";
import type { Word } from "../headings/words.ts";
import { isSignificant } from "../matching/verdict.ts";
import { typicalWeight } from "../matching/weights.ts";

/** In a smaller catalogue every word is rare, so the counts are read as if it had this many names. */
export const FEWEST_NAMES = 1_000;
/** A word that few names have is as good as unique, in a catalogue of any size. */
const RAREST = 7;

/** How many of a catalogue's names have each term. */
export class Rarity {
  private readonly counts = new Map<string, number>();
  private names = 0;

  add(words: readonly Word[]): void {
    this.names++;
    const terms = unique(words.filter(isSignificant).map(({ term }) => term));
    for (const term of terms) this.counts.set(term, this.count(term) + 1);
  }

  readonly count = (term: string): number => this.counts.get(term) ?? 0;

  /** How many names have the rarest of some shared words, each given in the spellings that were compared. */
  readonly crowdOf = (shared: readonly (readonly Word[])[]): number => {
    const counts = shared.map((spellings) => Math.max(2, ...spellings.map(({ term }) => this.count(term))));
    return Math.min(FEWEST_NAMES, Math.min(...counts) * Math.max(1, FEWEST_NAMES / this.names));
  };

  /** The logarithm of its rarity. A general word says little, even where few names have it. */
  readonly weigh = (word: Word): number => {
    const weight = Math.log(1 + Math.max(this.names, FEWEST_NAMES) / (1 + this.count(word.term)));
    return word.kind === "content" && !word.generic
      ? Math.min(weight, RAREST)
      : Math.min(weight, 2 * typicalWeight(word));
  };
}
