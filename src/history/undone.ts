// Which changes have been taken back, so that the history need not offer that again.
import type { LedgerReader } from "../store/ledger.ts";
import { LedgerSection } from "../store/ledger.ts";
import type { Store } from "../store/store.ts";

/** By change: its latest undo that ran to the end. */
const UNDONE = new LedgerSection<number>("undone");
/** By undo that ran to the end: the change that it took back. */
const UNDOES = new LedgerSection<number>("undoes");

export function markUndone(store: Store, change: string, undo: number): Promise<void> {
  return store.write(async (transaction) => {
    await UNDONE.set(transaction, undo, change);
    await UNDOES.set(transaction, Number(change), String(undo));
  });
}

/** The change that a row of undos, each of the one before, began with, and how many they are. */
export async function originalOf(store: LedgerReader, change: number): Promise<{ original: number; undos: number }> {
  const undone = await UNDOES.get(store, String(change));
  if (undone === undefined) return { original: change, undos: 0 };
  const { original, undos } = await originalOf(store, undone);
  return { original, undos: undos + 1 };
}

/** An undo that has been undone itself does not count. */
export async function undoneBy(store: LedgerReader, change: number): Promise<number | null> {
  const undo = await UNDONE.get(store, String(change));
  return undo !== undefined && (await undoneBy(store, undo)) === null ? undo : null;
}
