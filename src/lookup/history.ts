import { groupBy } from "../collections.ts";
import { RECORD_KINDS, type RecordRef, type StoredRecord } from "../graph/model.ts";
import type { LoggedRecord, LoggedVersion, LogHeader } from "../store/log.ts";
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
}

/** The record that the change was about comes first, then the other authority records. */
export async function recordsOfChange(
  store: StoreReader,
  change: Change,
  request: PageRequest,
): Promise<Page<LoggedRecord>> {
  const { authority, records, reverses } = change;
  const isSubject = ({ after }: LoggedRecord): boolean => after.kind === "AUTHORITY" && after.id === authority;
  const positionOf = (row: LoggedRecord): string => `${row.after.kind}\t${Number(!isSubject(row))}${row.after.id}`;
  if (records) return pageOf(records, positionOf, request);

  const [id, size, cursor] = [reverses ?? change.id ?? 0, checkPageSize(request.first), fromCursor(request.after)];
  const rows = !cursor && authority !== null ? await store.logged("AUTHORITY", [authority], id) : [];
  for (const kind of RECORD_KINDS) {
    if (rows.length > size || kind < (cursor.split("\t")[0] ?? "")) continue;
    const after = cursor.startsWith(`${kind}\t1`) ? cursor.slice(kind.length + 2) : "";
    // One more to see that there are more, and one for the subject.
    const page = await store.loggedPage({ change: id, kind, after, limit: size + 2 - rows.length });
    rows.push(...page.filter((row) => !isSubject(row)));
  }
  const shown = rows.slice(0, size);
  return {
    nodes: reverses === undefined ? shown : shown.map(reversed),
    pageInfo: pageInfo(shown.map(positionOf), cursor !== "", rows.length > size),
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

/** What undo makes of a record's change. */
export function reversed({ before, after }: LoggedRecord): LoggedRecord {
  return { before: after, after: before ?? { ...after, creationUndone: true } };
}

/** Of one record's entries in the log: the record as it was at a revision that it has been written since, if it was there. */
export function versionAt(logged: readonly LoggedRecord[], revision: number): LoggedVersion | undefined {
  return logged
    .flatMap(({ before }) => (before && before.revision <= revision ? [before] : []))
    .sort((a, b) => b.revision - a.revision)[0];
}

/**
 * Records of one kind as they were at a revision, in their order and without those that came later. One that has been
 * written since is taken from the log, which has every version that was ever replaced.
 */
export async function asAt(
  store: StoreReader,
  records: readonly StoredRecord[],
  revision: number,
): Promise<LoggedVersion[]> {
  const newer = records.filter((record) => record.revision > revision && record.version > 1);
  const logged = groupBy(
    newer[0]
      ? await store.logged(
          newer[0].kind,
          newer.map(({ id }) => id),
        )
      : [],
    (row) => row.after.id,
  );
  return records.flatMap((record): LoggedVersion | LoggedVersion[] =>
    record.revision <= revision ? record : (versionAt(logged.get(record.id) ?? [], revision) ?? []),
  );
}

/** For each of some records of one kind, by id: the versions that it had before, the earliest first. */
export async function earlierVersions(
  store: StoreReader,
  records: readonly StoredRecord[],
): Promise<Map<string, EarlierVersion[]>> {
  const changed = records.filter(({ version }) => version > 1);
  const rows = changed[0]
    ? await store.logged(
        changed[0].kind,
        changed.map(({ id }) => id),
      )
    : [];
  const versions = rows.flatMap(({ before, after }) =>
    before && !before.creationUndone ? [{ ...before, changedAt: before.changedAt ?? "", until: after.revision }] : [],
  );
  return groupBy(
    versions.sort((a, b) => a.version - b.version),
    ({ id }) => id,
  );
}

export interface EarlierVersion extends StoredRecord {
  /** The revision that replaced it. */
  readonly until: number;
}
