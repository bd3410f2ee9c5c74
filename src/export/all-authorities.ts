import { inPages } from "../collections.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import { hasRecord } from "../graph/model.ts";
import type { Progress } from "../io/progress.ts";
import { Reader } from "../lookup/reader.ts";
import { checkProjected } from "../projection/projected.ts";
import { allRecords } from "../store/all-records.ts";
import { recordCount } from "../store/state.ts";
import type { GraphReader } from "../store/store.ts";

interface AuthorityPage {
  readonly reader: Reader;
  readonly views: readonly AuthorityView[];
}

/** Every entity of a source, or of all: those with records in order of id, then the others. */
export async function* allAuthorities(
  store: GraphReader,
  source: string | null | undefined,
  onProgress?: Progress,
): AsyncGenerator<AuthorityPage> {
  const page = async (ids: readonly string[]): Promise<AuthorityPage> => {
    const reader = new Reader(store);
    return { reader, views: await reader.views(ids) };
  };
  const wanted = (item: { source: string | null }): boolean => source === undefined || item.source === source;
  const total = recordCount(checkProjected(await store.state()), "AUTHORITY");
  let done = 0;
  for await (const records of allRecords(store, "AUTHORITY")) {
    const { reader, views } = await page(
      records.filter((record) => wanted(record) && !record.creationUndone).map(({ id }) => id),
    );
    yield { reader, views: views.filter(({ own }) => own) };
    done += records.length;
    await onProgress?.(done, total);
  }
  for await (const entities of inPages(store.scan("entities"), 1_000)) {
    const others = entities.filter((entity) => !hasRecord(entity.status) && wanted(entity));
    yield await page(others.map(({ id }) => id));
    await onProgress?.(done, total);
  }
}
