// The past of records, worked back from what they are now.
import { setTimeout as sleep } from "node:timers/promises";
import { groupBy } from "../collections.ts";
import type { StoredRecord } from "../graph/model.ts";
import type { LogRow } from "../store/log.ts";
import type { StoreReader } from "../store/store.ts";
import type { LoggedRecord, LoggedVersion } from "./steps.ts";
import { fromStep, stepsOf } from "./steps.ts";

export interface Write extends LoggedRecord {
  readonly change: number;
}

export interface EarlierVersion extends StoredRecord {
  /** The revision that replaced it. */
  readonly until: number;
}

/** Neo4j shows a commit piece by piece, so a record may be seen a moment before its row of the log. */
const SETTLING = { tries: 50, ms: 100 };

/** For each of some records of one kind, by id: its logged writes up to that version, the earliest first. */
export async function writesOf(store: StoreReader, records: readonly StoredRecord[]): Promise<Map<string, Write[]>> {
  const kind = records[0]?.kind;
  if (!kind) return new Map();
  for (let tries = 1; ; tries++) {
    const rows = groupBy(
      await store.logRows(
        kind,
        records.map(({ id }) => id),
      ),
      ({ id }) => id,
    );
    const writes = records.map((record) => [record.id, workedBack(record, rows.get(record.id) ?? [])] as const);
    const broken = writes.find(([, own]) => own === null);
    if (!broken) return new Map(writes as [string, Write[]][]);
    if (tries === SETTLING.tries) throw new Error(`The log lacks a version of the record ${broken[0]}.`);
    await sleep(SETTLING.ms);
  }
}

/** Null where a step is missing that an earlier one rests on. */
function workedBack(record: StoredRecord, rows: readonly LogRow[]): Write[] | null {
  const steps = rows
    .flatMap((row) => stepsOf(row).map((step) => ({ change: row.change, step })))
    .filter(({ step }) => step.after.version <= record.version)
    .sort((a, b) => b.step.after.version - a.step.after.version);
  const writes: Write[] = [];
  let known: LoggedVersion | null = record;
  for (const { change, step } of steps) {
    const marc: string | undefined = known?.version === step.after.version ? known.marc : step.after.marc;
    if (marc === undefined) return null;
    const write = fromStep(record, step, marc);
    writes.push({ ...write, change });
    known = write.before;
  }
  return writes.reverse();
}

/** For each of some records of one kind, by id: the versions that it had before, the earliest first. */
export async function earlierVersions(
  store: StoreReader,
  records: readonly StoredRecord[],
): Promise<Map<string, EarlierVersion[]>> {
  const writes = await writesOf(
    store,
    records.filter(({ version }) => version > 1),
  );
  const versions = [...writes.values()]
    .flat()
    .flatMap(({ before, after }) =>
      before && !before.creationUndone ? [{ ...before, changedAt: before.changedAt ?? "", until: after.revision }] : [],
    );
  return groupBy(versions, ({ id }) => id);
}

/** Records of one kind as they were at a revision, in their order and without those that came later. */
export async function asAt(
  store: StoreReader,
  records: readonly StoredRecord[],
  revision: number,
): Promise<LoggedVersion[]> {
  const writes = await writesOf(
    store,
    records.filter((record) => record.revision > revision && record.version > 1),
  );
  return records.flatMap((record) => {
    if (record.revision <= revision) return record;
    return writes.get(record.id)?.findLast(({ before }) => before && before.revision <= revision)?.before ?? [];
  });
}

/** A record as it was when it had this version. */
export async function atVersion(
  store: StoreReader,
  record: StoredRecord,
  version: number,
): Promise<StoredRecord | undefined> {
  if (version === record.version) return record;
  return (await earlierVersions(store, [record])).get(record.id)?.find((earlier) => earlier.version === version);
}
