import type { StoreReader, Transaction } from "../../store/store.ts";
import type { Inspector } from "../inspect.ts";

export const RECORDS_AT_ONCE = 1_000;

export interface Setting {
  readonly store: StoreReader;
  readonly keeper: Transaction;
  readonly inspector: Inspector;
}

/** What a piece has done. A transaction may be run twice, so the work to do changes only in `onCommit`. */
export interface Piece {
  /** Those that it has checked, and that may have had findings. */
  readonly subjects: readonly string[];
  /** The keys of the references that it has counted. */
  readonly references?: readonly string[];
  readonly size: number;
  onCommit(): void;
}
