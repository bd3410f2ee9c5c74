// Which changes have been taken back, so that the history need not offer that again.
import type { LedgerReader } from "../store/ledger.ts";
import { LedgerSection } from "../store/ledger.ts";
import type { Store } from "../store/store.ts";

/** By change: its latest undo that ran to the end. */
const UNDONE = new LedgerSection<number>("undone");

export function markUndone(store: Store, change: string, undo: number): Promise<void> {
  return store.write((transaction) => UNDONE.set(transaction, undo, change));
}

/** An undo that has been undone itself does not count. */
export async function undoneBy(store: LedgerReader, change: number): Promise<number | null> {
  const undo = await UNDONE.get(store, String(change));
  return undo !== undefined && (await undoneBy(store, undo)) === null ? undo : null;
}
