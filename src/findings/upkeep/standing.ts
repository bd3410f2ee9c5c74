// How far the stored findings have followed the store, and what is kept beside them in the ledger.
import { PROJECTION_VERSION } from "../../graph/model.ts";
import type { Owner } from "../../io/owner.ts";
import { type LedgerReader, LedgerSection } from "../../store/ledger.ts";
import type { StoreState } from "../../store/state.ts";
import type { Store } from "../../store/store.ts";
import type { BucketLine } from "../blocks.ts";
import { FINDINGS_VERSION } from "../kinds.ts";
import type { References } from "../severity.ts";

export interface Standing extends Pick<StoreState, "revision" | "changedAt"> {
  /** Those of the code that made them. */
  readonly versions: string;
  /** By queue. */
  readonly counts: Readonly<Record<string, number>>;
  readonly references: References;
  /** Set while a run has more to do than one transaction holds. What is left is known only to its process. */
  readonly run: { readonly token: string; readonly owner: Owner; readonly done: number; readonly total: number } | null;
}

export const VERSIONS = `${PROJECTION_VERSION}.${FINDINGS_VERSION}`;

export const STANDING = new LedgerSection<Standing>("findings");
export const BUCKETS = new LedgerSection<readonly BucketLine[]>("findings-bucket");
/** The subjects that rest on a key's answer in a way that the graph does not know of. */
export const WATCHES = new LedgerSection<readonly string[]>("findings-watch");

/** Undefined where the store has never been checked, or was by another release. */
export async function standingOf(store: LedgerReader): Promise<Standing | undefined> {
  const standing = await STANDING.get(store);
  return standing?.versions === VERSIONS ? standing : undefined;
}

export function isCurrent(standing: Standing | undefined, { revision }: StoreState): boolean {
  return standing?.run === null && standing.revision >= revision;
}

/** The next check is a whole one. Dismissals stay. */
export function forgetFindings(store: Store): Promise<void> {
  return store.write((transaction) => STANDING.set(transaction, null));
}

export function summed(
  counts: Readonly<Record<string, number>>,
  gone: readonly string[],
  come: readonly string[],
): Record<string, number> {
  const sums = { ...counts };
  for (const key of gone) sums[key] = (sums[key] ?? 0) - 1;
  for (const key of come) sums[key] = (sums[key] ?? 0) + 1;
  return Object.fromEntries(Object.entries(sums).filter(([, count]) => count !== 0));
}
