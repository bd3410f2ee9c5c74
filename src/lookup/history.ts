import type { RecordRef } from "../graph/model.ts";
import type { LogHeader, StoreReader } from "../store/store.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "./page.ts";

/** The log, or one record's entries in it, the newest first. */
export async function history(
  store: StoreReader,
  record: RecordRef | null,
  request: PageRequest,
): Promise<Omit<Page<LogHeader>, "totalCount">> {
  const size = checkPageSize(request.first);
  const before = Number(fromCursor(request.after)) || Number.MAX_SAFE_INTEGER;
  const entries = await store.changes({ record, before, limit: size + 1 });
  const nodes = entries.slice(0, size);
  return {
    nodes,
    pageInfo: pageInfo(
      nodes.map(({ id }) => String(id)),
      Boolean(request.after),
      entries.length > size,
    ),
  };
}

export async function loggedChange(store: StoreReader, id: string): Promise<LogHeader | null> {
  if (!/^\d{1,15}$/.test(id)) return null;
  const [entry] = await store.changes({ record: null, before: Number(id) + 1, limit: 1 });
  return entry?.id === Number(id) ? entry : null;
}
