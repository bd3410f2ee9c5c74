// An import logs the records that it creates as one list of ids for each commit. A row for each would make a first
// load write everything twice.

import { groupBy } from "../collections.ts";
import type { StoredRecord } from "../graph/model.ts";
import type { LedgerReader, LedgerWriter } from "../store/ledger.ts";
import { LedgerSection, sortable } from "../store/ledger.ts";
import type { LogRowQuery } from "../store/log.ts";
import type { LoggedVersion } from "./steps.ts";

/** By change, kind and revision. */
const CREATED = new LedgerSection<readonly string[]>("created");
/** By revision: the change that the commit is part of. */
const CREATED_BY = new LedgerSection<number>("created-by");

export async function logCreations(
  transaction: LedgerWriter,
  change: number,
  records: readonly StoredRecord[],
): Promise<void> {
  const revision = records[0]?.revision;
  if (revision === undefined) return;
  const lists = [...groupBy(records, ({ kind }) => kind)].map(
    ([kind, own]) => [`${change}\t${kind}\t${sortable(revision)}`, own.map(({ id }) => id)] as const,
  );
  await CREATED.setAll(transaction, new Map(lists));
  await CREATED_BY.set(transaction, change, String(revision));
}

/** For each of these versions that an import created, by its revision: that import. */
export async function importsThatCreated(
  store: LedgerReader,
  versions: readonly LoggedVersion[],
): Promise<Map<number, number>> {
  const revisions = versions.filter(({ version }) => version === 1).map(({ revision }) => String(revision));
  return new Map(
    [...(await CREATED_BY.getAll(store, revisions))].map(([revision, change]) => [Number(revision), change]),
  );
}

export interface Created {
  readonly id: string;
  /** Its list and its place in that. */
  readonly position: string;
}

/** The records of a kind that a change created, in the order of its file. */
export async function createdAfter(
  store: LedgerReader,
  { change, kind, after, limit }: LogRowQuery,
): Promise<Created[]> {
  const [start = "", index = "-1"] = after.split(" ");
  const part = `${change}\t${kind}`;
  const found: Created[] = [];
  const take = (list: string, ids: readonly string[], from: number): void => {
    for (let at = from; at < ids.length && found.length < limit; at++)
      found.push({ id: ids[at] as string, position: `${list} ${at}` });
  };
  if (start) take(start, (await CREATED.get(store, `${part}\t${start}`)) ?? [], Number(index) + 1);
  for (let list = start; found.length < limit; ) {
    const [next] = await CREATED.under(store, part, 1, list);
    if (!next) break;
    take(...next, 0);
    [list] = next;
  }
  return found;
}
