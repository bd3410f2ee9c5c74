import { pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import { RECORD_KINDS } from "../graph/model.ts";
import { writeOutput } from "../io/files.ts";
import type { Progress } from "../io/progress.ts";
import { checkNotRestoring } from "../projection/projected.ts";
import { allPages, allRecords } from "../store/all-records.ts";
import type { LedgerEntry } from "../store/ledger.ts";
import { KEPT_PREFIXES } from "../store/ledger.ts";
import type { LogHeader, LogRow } from "../store/log.ts";
import { recordCount } from "../store/state.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { type Row, toLines } from "./format.ts";

export interface BackupCounts {
  readonly records: number;
  readonly changes: number;
}

/** Quick, since on Neo4j writers wait meanwhile. The slowest would save a quarter of the size. */
const COMPRESSION = { level: 1 };

/** The store as of one moment. Without an `output`, it goes to standard output. */
export function backUp(store: Store, output: string | undefined, onProgress: Progress): Promise<BackupCounts> {
  return store.atRest(async (reader) => {
    const state = checkNotRestoring(await reader.state());
    let [records, changes] = [0, 0];
    async function* pages(): AsyncGenerator<readonly Row[]> {
      yield [{ state }];
      for (const kind of RECORD_KINDS)
        for await (const page of allRecords(reader, kind)) {
          yield page.map((record) => ({ record }));
          records += page.length;
          await onProgress(records, null);
        }
      for await (const change of allChanges(reader)) {
        yield [{ change }];
        yield* rowsOfChange(reader, change.id);
        changes++;
        await onProgress(records, null);
      }
      for (const prefix of KEPT_PREFIXES) yield* entriesUnder(reader, prefix);
    }
    await writeOutput(
      output,
      pipeline(toLines(pages()), createGzip(COMPRESSION), () => undefined),
    );
    return { records: recordCount(state), changes };
  });
}

export async function* allChanges(reader: StoreReader): AsyncGenerator<LogHeader> {
  const read = (before: number, limit: number): Promise<LogHeader[]> => reader.changes({ record: null, before, limit });
  for await (const page of allPages(Number.MAX_SAFE_INTEGER, read, ({ id }) => id)) yield* page;
}

async function* rowsOfChange(reader: StoreReader, change: number): AsyncGenerator<Row[]> {
  for (const kind of RECORD_KINDS) {
    const read = (after: string, limit: number): Promise<LogRow[]> =>
      reader.logRowsAfter({ change, kind, after, limit });
    for await (const page of allPages("", read, ({ id }) => id)) yield page.map((row) => ({ row }));
  }
}

async function* entriesUnder(reader: StoreReader, prefix: string): AsyncGenerator<Row[]> {
  const read = (after: string, limit: number): Promise<LedgerEntry[]> => reader.ledgerRange({ prefix, after, limit });
  for await (const page of allPages("", read, ({ key }) => key)) yield page.map((entry) => ({ entry }));
}
