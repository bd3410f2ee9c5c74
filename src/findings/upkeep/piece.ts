import type { StoreReader, Transaction } from "../../store/store.ts";
import type { Outcome } from "./keep.ts";

export interface Setting {
  readonly store: StoreReader;
  readonly keeper: Transaction;
  /** How many subjects to check at once. */
  readonly size: number;
}

/** What a piece has done. A transaction may be run twice, so the work to do changes only in `onCommit`. */
export interface Piece {
  readonly outcome: Outcome;
  /** Those that it has checked, and that may have had findings. */
  readonly subjects: readonly string[];
  /** The keys of the references that it has counted. */
  readonly references?: readonly string[];
  readonly size: number;
  onCommit(): void;
}
