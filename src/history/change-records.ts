// What one change did to each of its records.

import { byId, isPresent } from "../collections.ts";
import type { RecordRef, StoredRecord } from "../graph/model.ts";
import type { LogRowQuery } from "../store/log.ts";
import type { StoreReader } from "../store/store.ts";
import { createdAfter, importsThatCreated } from "./creations.ts";
import type { LoggedRecord, LoggedVersion } from "./steps.ts";
import { joined } from "./steps.ts";
import { writesOf } from "./versions.ts";

/** With the record as it is now, and the place after which the next page begins. */
export interface ChangedRecord extends LoggedRecord {
  readonly now: StoredRecord;
  readonly position: string;
}

/** Positions that begin so are in an import's lists. The others are ids, and no id has this character. */
const IN_LISTS = "\n";

/** By id. Those that the change did not write are left out. */
export async function writtenBy(
  store: StoreReader,
  change: number,
  records: readonly StoredRecord[],
): Promise<Map<string, LoggedRecord>> {
  const writes = await writesOf(store, records);
  const firstOf = (record: StoredRecord): LoggedVersion | null => {
    const [first] = writes.get(record.id) ?? [];
    return first ? first.before : record;
  };
  const imports = await importsThatCreated(store, records.map(firstOf).filter(isPresent));
  const found = new Map<string, LoggedRecord>();
  for (const record of records) {
    const first = firstOf(record);
    if (first?.version === 1 && imports.get(first.revision) === change)
      found.set(record.id, { before: null, after: first });
    for (const { change: own, ...write } of writes.get(record.id) ?? [])
      if (own === change) found.set(record.id, joined(found.get(record.id), write));
  }
  return found;
}

/** A change's records of one kind: those with a row of the log in order of id, and then those in an import's lists. */
export async function changedAfter(store: StoreReader, query: LogRowQuery): Promise<ChangedRecord[]> {
  const { change, kind, after, limit } = query;
  const isInLists = after.startsWith(IN_LISTS);
  const places = isInLists ? [] : (await store.logRowsAfter(query)).map(({ id }) => ({ id, position: id }));
  for (let from = isInLists ? after.slice(IN_LISTS.length) : ""; places.length < limit; ) {
    const listed = await createdAfter(store, { ...query, after: from, limit: limit - places.length });
    if (listed.length === 0) break;
    // A later file of the same import may have updated one, which then has a row.
    const withRows = byId(
      await store.logRows(
        kind,
        listed.map(({ id }) => id),
        change,
      ),
    );
    for (const { id, position } of listed) if (!withRows.has(id)) places.push({ id, position: IN_LISTS + position });
    from = listed.at(-1)?.position ?? "";
  }
  const records = await store.records(
    kind,
    places.map(({ id }) => id),
  );
  const [current, written] = [byId(records), await writtenBy(store, change, records)];
  return places.flatMap(({ id, position }) => {
    const [now, logged] = [current.get(id), written.get(id)];
    return now && logged ? { ...logged, now, position } : [];
  });
}

/** The import that created a record. */
export async function importOf(store: StoreReader, { kind, id }: RecordRef): Promise<number | undefined> {
  const records = await store.records(kind, [id]);
  const first = (await writesOf(store, records)).get(id)?.[0]?.before ?? records[0];
  return first && (await importsThatCreated(store, [first])).get(first.revision);
}
