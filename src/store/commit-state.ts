import { NO_CHANGE } from "../graph/rows.ts";
import type { StoreState } from "./state.ts";
import type { Commit, Transaction } from "./store.ts";

/** A commit that writes no record, and leaves the graph as it is. */
export function commitState(
  transaction: Transaction,
  state: StoreState,
  more: Partial<Pick<Commit, "marks" | "log">> = {},
): Promise<void> {
  return transaction.commit({ state, records: [], graph: NO_CHANGE, log: null, ...more });
}
