import { isPresent, uniqueBy } from "../collections.ts";
import { RECORD_KINDS, type RecordRef } from "../graph/model.ts";
import { changedAfter, importOf, writtenBy } from "../history/change-records.ts";
import type { LoggedRecord } from "../history/steps.ts";
import { reversed } from "../history/steps.ts";
import type { LogHeader } from "../store/log.ts";
import type { StoreReader } from "../store/store.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo, pageOf } from "./page.ts";

/** The log, or one record's entries in it, the newest first. */
export async function history(
  store: StoreReader,
  record: RecordRef | null,
  request: PageRequest,
): Promise<Omit<Page<LogHeader>, "totalCount">> {
  const size = checkPageSize(request.first);
  const before = Number(fromCursor(request.after)) || Number.MAX_SAFE_INTEGER;
  const withRows = await store.changes({ record, before, limit: size + 1 });
  const creator = record && (await importOf(store, record));
  const creation = creator && creator < before ? await loggedChange(store, String(creator)) : null;
  const entries = uniqueBy([...withRows, creation].filter(isPresent), ({ id }) => id).sort((a, b) => b.id - a.id);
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

/** An entry of the log, or what a dry run would have made one. */
export interface Change extends Omit<LogHeader, "id"> {
  /** Null for a dry run. */
  readonly id: number | null;
  /** Where they are at hand. Otherwise the log has them. */
  readonly records?: readonly LoggedRecord[];
  /** For the dry run of a long undo: the entry whose records it would turn round. */
  readonly reverses?: number;
  /** For a merge, as it is made: the fields that the surviving record does not take, as lines of MRK. */
  readonly leftBehind?: readonly string[];
  /** For an edit of an earlier version, as it is made: its fields that gave way to a colleague's, as lines of MRK. */
  readonly clashes?: readonly string[];
}

/** The record that the change was about comes first, then the other authority records. */
export async function recordsOfChange(
  store: StoreReader,
  change: Change,
  request: PageRequest,
): Promise<Page<LoggedRecord>> {
  const { authority, records, reverses } = change;
  const isSubject = ({ after }: LoggedRecord): boolean => after.kind === "AUTHORITY" && after.id === authority;
  if (records) return pageOf(records, (row) => `${row.after.kind}\t${Number(!isSubject(row))}${row.after.id}`, request);

  const [id, size, cursor] = [reverses ?? change.id ?? 0, checkPageSize(request.first), fromCursor(request.after)];
  const subject = !cursor && authority !== null ? await store.records("AUTHORITY", [authority]) : [];
  const rows = [...(await writtenBy(store, id, subject)).values()].map((row) => ({
    row,
    position: `AUTHORITY\t0${authority}`,
  }));
  for (const kind of RECORD_KINDS) {
    if (rows.length > size || kind < (cursor.split("\t")[0] ?? "")) continue;
    const after = cursor.startsWith(`${kind}\t1`) ? cursor.slice(kind.length + 2) : "";
    // One more to see that there are more, and one for the subject.
    for (const row of await changedAfter(store, { change: id, kind, after, limit: size + 2 - rows.length }))
      if (!isSubject(row)) rows.push({ row, position: `${kind}\t1${row.position}` });
  }
  const shown = rows.slice(0, size);
  return {
    nodes: shown.map(({ row }) => (reverses === undefined ? row : reversed(row))),
    pageInfo: pageInfo(
      shown.map(({ position }) => position),
      cursor !== "",
      rows.length > size,
    ),
    totalCount: change.size,
  };
}

export async function* allRecordsOfChange(store: StoreReader, change: Change): AsyncGenerator<readonly LoggedRecord[]> {
  if (change.records) return yield change.records;
  for (let after: string | null = null, more = true; more; ) {
    const page: Page<LoggedRecord> = await recordsOfChange(store, change, { first: 1_000, after });
    yield page.nodes;
    [after, more] = [page.pageInfo.endCursor, page.pageInfo.hasNextPage];
  }
}
