import { setImmediate as pause } from "node:timers/promises";
import type { RecordKind } from "../dialects/model/codes.ts";
import type { StoredRecord } from "../graph/model.ts";
import { SIZES } from "../sizes.ts";
import type { StoreReader } from "./store.ts";

/** Every record of a kind, a page at a time, in order of id. */
export async function* allRecords(
  store: StoreReader,
  kind: RecordKind,
  pageSize = SIZES.page,
  start = "",
): AsyncGenerator<StoredRecord[]> {
  for (let after = start; ; ) {
    const page = await store.recordsAfter(kind, after, pageSize);
    const last = page.at(-1);
    if (!last) return;
    yield page;
    after = last.id;
    // SQLite answers without waiting, so a server would never get to its other requests.
    await pause();
  }
}

/** Reads on from the last row of each full page. */
export async function* allPages<Row, Place>(
  start: Place,
  read: (after: Place, limit: number) => Promise<Row[]>,
  placeOf: (row: Row) => Place,
): AsyncGenerator<Row[]> {
  for (let after = start; ; ) {
    const page = await read(after, SIZES.page);
    if (page.length > 0) yield page;
    const last = page[SIZES.page - 1];
    if (!last) return;
    after = placeOf(last);
  }
}
