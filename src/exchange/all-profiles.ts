import { inPages } from "../collections.ts";
import { hasRecord } from "../graph/model.ts";
import type { Profile } from "../graph/profile.ts";
import { Catalogue } from "../lookup/catalogue.ts";
import { allRecords } from "../store/all-records.ts";
import type { Store } from "../store/store.ts";

interface ProfilePage {
  readonly catalogue: Catalogue;
  readonly profiles: readonly Profile[];
}

/** Every entity of a source, or of all: those with records in order of id, then the others. */
export async function* allProfiles(store: Store, source: string | null | undefined): AsyncGenerator<ProfilePage> {
  const page = async (ids: readonly string[]): Promise<ProfilePage> => {
    const catalogue = new Catalogue(store);
    return { catalogue, profiles: await catalogue.profiles(ids) };
  };
  const wanted = (item: { source: string | null }): boolean => source === undefined || item.source === source;
  for await (const records of allRecords(store, "AUTHORITY")) {
    const { catalogue, profiles } = await page(
      records.filter((record) => wanted(record) && !record.withdrawn).map(({ id }) => id),
    );
    yield { catalogue, profiles: profiles.filter(({ own }) => own) };
  }
  for await (const entities of inPages(store.scan("entities"), 1_000)) {
    const others = entities.filter((entity) => !hasRecord(entity.status) && wanted(entity));
    yield await page(others.map(({ id }) => id));
  }
}
