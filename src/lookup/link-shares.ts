// How much of the catalogue is linked to the authority file.
import { groupBy } from "../collections.ts";
import { hasLiveRecord } from "../graph/model.ts";
import type { EntityType } from "../headings/heading.ts";
import { checkProjected } from "../projection/projected.ts";
import type { AccessPointCount, StoreReader } from "../store/store.ts";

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
