// The rows of a backup go in as they are, a part at a time, and the graph is then built from the records. Until the
// last part the state says that a restore is under way, so half a store is never taken for a whole one.
import { randomUUID } from "node:crypto";
import { inPages } from "../collections.ts";
import { STANDING } from "../findings/upkeep/standing.ts";
import type { StoredRecord } from "../graph/model.ts";
import { PROJECTION_VERSION, RECORD_KINDS } from "../graph/model.ts";
import { parseRecord } from "../graph/parsed-record.ts";
import { NO_CHANGE } from "../graph/rows.ts";
import type { InputFile } from "../io/files.ts";
import { withFileOnDisk } from "../io/files.ts";
import type { Progress } from "../io/progress.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { isRestoring } from "../projection/projected.ts";
import { finishRebuild } from "../projection/rebuild.ts";
import { SIZES } from "../sizes.ts";
import type { LogHeader, LogRow } from "../store/log.ts";
import type { StoreState } from "../store/state.ts";
import { recordCount } from "../store/state.ts";
import type { Store, StoreReader, Transaction, WrittenRecord } from "../store/store.ts";
import type { BackupCounts } from "./backup.ts";
import { checkBackup, type Row, rowsOf } from "./format.ts";

/** One that was killed goes on where it was, with the same backup. */
export function restore(store: Store, given: InputFile, onProgress: Progress): Promise<BackupCounts> {
  return withFileOnDisk(given, async (file) => {
    if (!isRestoring(await store.state())) await checkEmpty(store);
    const { checksum, rows } = await checkBackup(file);
    let [done, changes, change]: [number, number, LogHeader | null] = [0, 0, null];
    for await (const part of inPages(rowsOf(file, rows), SIZES.part)) {
      await onProgress(done, rows);
      const place = { checksum, done, isLast: done + part.length === rows };
      const open: LogHeader | null = change;
      await store.write((transaction) => loadPart(transaction, part, place, open));
      const headers = part.flatMap((row) => ("change" in row ? row.change : []));
      [done, changes, change] = [done + part.length, changes + headers.length, headers.at(-1) ?? change];
    }
    await finishRebuild(store, onProgress);
    return { records: recordCount(await store.state()), changes };
  });
}

/** What an undone import has left counts too: its ids and its history would meet the backup's. */
async function checkEmpty(store: StoreReader): Promise<void> {
  const found = await Promise.all([
    ...RECORD_KINDS.map((kind) => store.recordsAfter(kind, "", 1)),
    store.changes({ record: null, before: Number.MAX_SAFE_INTEGER, limit: 1 }),
  ]);
  if (found.flat().length > 0) throw new UserError("INVALID_INPUT", say("store-not-empty"));
}

interface Place {
  readonly checksum: string;
  /** How many rows come before the part. */
  readonly done: number;
  readonly isLast: boolean;
}

/** `open` is the change that the part's first rows of the log belong to. */
async function loadPart(
  transaction: Transaction,
  part: readonly Row[],
  { checksum, done, isLast }: Place,
  open: LogHeader | null,
): Promise<void> {
  const present = await transaction.state();
  const { after: begun, done: loaded = 0 } = (isRestoring(present) && present.rebuild) || {};
  if (begun === undefined) await checkEmpty(transaction);
  else if (begun !== checksum) throw new UserError("INVALID_INPUT", say("other-restore-unfinished"));
  if (loaded >= done + part.length) return;

  let state = present;
  const records: WrittenRecord[] = [];
  const entries: [string, string][] = [];
  const logs = open ? [{ header: open, added: [] as LogRow[], changed: [] }] : [];
  for (const [index, row] of part.entries()) {
    if ("change" in row) logs.push({ header: row.change, added: [], changed: [] });
    if (done + index < loaded) continue;
    if ("state" in row) state = restoredState(row.state, present);
    else if ("record" in row) records.push({ record: row.record, isNew: true, title: titleOf(row.record) });
    else if ("row" in row) logs.at(-1)?.added.push(row.row);
    else if ("entry" in row) entries.push([row.entry.key, row.entry.value]);
  }
  const rebuild = isLast
    ? ({ step: "CLEAR", after: "" } as const)
    : ({ step: "RESTORE", after: checksum, done: done + part.length } as const);
  const commit = { state: { ...state, rebuild }, graph: NO_CHANGE };
  await transaction.commit({ ...commit, records, log: null });
  for (const log of logs) await transaction.commit({ ...commit, records: [], log });
  await transaction.writeLedger(entries);
  // A check of the empty store would follow the feed from its own time, and miss all that is older.
  await STANDING.set(transaction, null);
}

/** With a new identity, or a reader of the feed would not notice that the store has gone back in time. */
function restoredState(saved: StoreState, empty: StoreState): StoreState {
  return {
    ...saved,
    identity: randomUUID(),
    revision: Math.max(saved.revision, empty.revision),
    changedAt: new Date(Math.max(Date.parse(saved.changedAt), Date.parse(empty.changedAt))).toISOString(),
    projection: PROJECTION_VERSION,
    // Whoever was at a change then is at it in the other store.
    unfinished: saved.unfinished.map((change) => ({ ...change, owner: { ...change.owner, seenAt: 0 } })),
  };
}

function titleOf(record: StoredRecord): string | null {
  const parsed = record.kind === "BIBLIOGRAPHIC" ? parseRecord(record) : null;
  return parsed?.kind === "BIBLIOGRAPHIC" ? parsed.data.title : null;
}
