import { Reader } from "../../lookup/reader.ts";
import type { Store } from "../../store/store.ts";

/** What the resolvers of one request share. */
export interface Context {
  readonly store: Store;
  /** Replaced after each mutation, since it remembers what it has read. */
  reader: Reader;
  /** Whose token the request carries. */
  readonly editor: string | null;
  /** How many values the answer has so far. */
  values: number;
}

export function newContext(store: Store, editor: string | null): Context {
  return { store, reader: new Reader(store), editor, values: 0 };
}
