import { unique } from "../../collections.ts";
import type { Word } from "../../headings/words.ts";
import type { Weights } from "../../matching/weights.ts";
import { weightByRarity } from "../../matching/weights.ts";
import type { StoreReader } from "../../store/store.ts";
import type { Reader } from "../reader.ts";

const MOST_REMEMBERED = 200_000;
/** A term is common once it is in this share of the records, and in this many names. */
const COMMON = { share: 1 / 20, names: 100 };
/** Bibliographic records bring far fewer names than they have access points. */
const NAMES_PER_BOOK = 0.1;
const remembered = new WeakMap<StoreReader, TermWeights>();

/** How rare each term is in the loaded file. Counts are remembered until the store changes. */
export class TermWeights implements Weights {
  /** A term in this many names is as common as any, so counting stops there. */
  readonly common: number;
  private readonly counts = new Map<string, number>();

  private constructor(
    private readonly store: StoreReader,
    private readonly revision: number,
    records: number,
  ) {
    this.common = Math.max(COMMON.names, Math.round(records * COMMON.share));
  }

  static async of(reader: Reader): Promise<TermWeights> {
    const { store } = reader;
    const { revision, holdings } = await reader.state();
    const known = remembered.get(store);
    if (known?.revision === revision && known.counts.size < MOST_REMEMBERED) return known;
    const records = holdings.reduce(
      (sum, { kind, records }) => sum + (kind === "AUTHORITY" ? records : records * NAMES_PER_BOOK),
      0,
    );
    const weights = new TermWeights(store, revision, records);
    remembered.set(store, weights);
    return weights;
  }

  async load(words: readonly Word[]): Promise<void> {
    const terms = unique(words.filter(({ kind }) => kind !== "small").map(({ term }) => term)).filter(
      (term) => !this.counts.has(term),
    );
    const counts = terms.length > 0 ? await this.store.termCounts(terms, this.common) : [];
    for (const [index, term] of terms.entries()) this.counts.set(term, counts[index] ?? 0);
  }

  count(term: string): number {
    return this.counts.get(term) ?? 0;
  }

  /** The word's term must be loaded. */
  readonly weigh = (word: Word): number => weightByRarity(word, this.count(word.term), this.common);
}
