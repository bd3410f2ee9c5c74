// How much of the catalogue is linked to the authority file.
import { groupBy } from "../collections.ts";
import { hasLiveRecord } from "../graph/model.ts";
import { parseRecord } from "../graph/parsed-record.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { checkProjected } from "../projection/projected.ts";
import { allRecords } from "../store/all-records.ts";
import type { AccessPointCount, StoreReader } from "../store/store.ts";

/** An edit in the same process waits for so many at each of its steps. */
const BOOKS_AT_ONCE = 200;

export interface LinkShare {
  /** Null for the access points that name no one entity. */
  readonly type: EntityType | null;
  readonly accessPoints: number;
  /** Those that name an authority record in use. */
  readonly linked: number;
}

/** The commonest type first. It reads every access point. */
export async function linkShares(store: StoreReader): Promise<LinkShare[]> {
  checkProjected(await store.state());
  const sum = (counts: readonly AccessPointCount[]): number => counts.reduce((total, { count }) => total + count, 0);
  const shares = [...groupBy(await store.accessPointCounts(), ({ type }) => type)].map(([type, counts]) => ({
    type,
    accessPoints: sum(counts),
    linked: sum(counts.filter(({ status }) => status !== null && hasLiveRecord(status))),
  }));
  return shares.sort((a, b) => b.accessPoints - a.accessPoints || String(a.type).localeCompare(String(b.type)));
}

/** The graph does not say whether a field was linked by its number or by its name, so this reads every book. */
export async function numberedAccessPoints(store: StoreReader): Promise<number> {
  let count = 0;
  for await (const page of allRecords(store, "BIBLIOGRAPHIC", BOOKS_AT_ONCE)) {
    for (const record of page) {
      const parsed = parseRecord(record);
      if (parsed?.kind !== "BIBLIOGRAPHIC" || parsed.data.deleted) continue;
      count += parsed.data.accessPoints.filter(({ authorityId, kohaNumber }) => authorityId ?? kohaNumber).length;
    }
  }
  return count;
}
