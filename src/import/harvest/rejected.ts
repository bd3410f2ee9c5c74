// A repository sends a record once. One that is rejected is kept here, until the repository sends it anew or deletes it.

import { digest } from "../../digest.ts";
import type { ByteString } from "../../marc/syntaxes/syntax.ts";
import type { Notice } from "../../messages/notice.ts";
import { commitState } from "../../store/commit-state.ts";
import type { LedgerReader } from "../../store/ledger.ts";
import { LedgerSection } from "../../store/ledger.ts";
import { nextState } from "../../store/state.ts";
import type { Transaction } from "../../store/store.ts";

export interface Rejection extends Pick<Notice, "kind" | "id" | "field" | "message"> {
  /** The host of the repository. */
  readonly repository: string;
  readonly identifier: string;
  readonly source: string | null;
  /** Of the record's bytes. */
  readonly digest: string;
  /** The store's revision when it was rejected. */
  readonly revision: number;
}

export type Rejected = Omit<Rejection, "digest" | "revision"> & { readonly bytes: ByteString };

export const REJECTIONS = new LedgerSection<Rejection>("rejected");
/** They are apart, since most readers want only the reasons. */
export const REJECTED_BYTES = new LedgerSection<ByteString>("rejected-bytes");
/** The revision at which one last came or went. */
export const REJECTIONS_CHANGED = new LedgerSection<number>("rejected-changed");
const ALL = 2 ** 31 - 1;

/** By the keys of their items. */
export function rejections(store: LedgerReader): Promise<Map<string, Rejection>> {
  return REJECTIONS.first(store, ALL);
}

/** Takes every item of a page by its key, with null for one that was not rejected. */
export async function keepRejected(
  transaction: Transaction,
  items: ReadonlyMap<string, Rejected | null>,
): Promise<void> {
  const known = await REJECTIONS.getAll(transaction, items.keys());
  const changed = [...items].filter(([key, rejected]) => rejected || known.has(key));
  if (changed.length === 0) return;
  // The findings follow the store's revision.
  const state = nextState(await transaction.state());
  await commitState(transaction, state);
  const kept = ({ bytes, ...rest }: Rejected): Rejection => ({
    ...rest,
    digest: digest(bytes),
    revision: state.revision,
  });
  await REJECTIONS.setAll(transaction, new Map(changed.map(([key, one]) => [key, one && kept(one)])));
  await REJECTED_BYTES.setAll(transaction, new Map(changed.map(([key, one]) => [key, one?.bytes ?? null])));
  await REJECTIONS_CHANGED.set(transaction, state.revision);
}
