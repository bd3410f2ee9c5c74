import { hash } from "node:crypto";
import { compareText, unique } from "../collections.ts";
import { quickHash } from "../digest.ts";
import { type GraphRows, RECORD_KINDS, type Table } from "../graph/model.ts";
import { IDENTITY } from "../graph/rows.ts";
import type { Progress } from "../io/progress.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { allRecords } from "../store/all-records.ts";
import { withScratchLocation } from "../store/connect.ts";
import { recordCount } from "../store/state.ts";
import type { GraphReader, Store } from "../store/store.ts";
import { watched } from "../store/watched.ts";
import { prepareChangeSet } from "./change-set.ts";
import { nextSize } from "./graph-delta.ts";
import { withStore } from "./open.ts";
import { checkProjected } from "./projected.ts";
import { beginRebuild, finishRebuild } from "./rebuild.ts";

export interface Difference {
  readonly table: Table | "statistics" | "findings";
  /** What identifies the row. */
  readonly row: string;
  readonly problem: "missing" | "unexpected" | "different";
}

export interface Verification {
  readonly ok: boolean;
  readonly records: number;
  /** Some of them, where there are many. */
  readonly differences: readonly Difference[];
}

const RECORDS_TO_A_COMMIT = 20_000;
const BUCKETS = 1 << 16;
const BUCKETS_LISTED = 20;

/** Builds the graph afresh from the stored records, in a scratch file, and compares the two row by row. */
export async function verify(store: Store, onProgress: Progress = () => {}): Promise<Verification> {
  const state = checkProjected(await store.state());
  const { revision, holdings, collation } = state;
  const total = recordCount(state);
  const verification = await withScratchLocation((location) =>
    withStore(location, { create: true }, async (rebuilt): Promise<Verification> => {
      await beginRebuild(rebuilt, collation);
      await finishRebuild(rebuilt);
      await copyRecords(store, rebuilt, async (done) => onProgress(Math.min(done, total), total));
      const differences = await compareGraphs(
        rebuilt,
        watched(store, () => onProgress(total, total)),
      );
      if (JSON.stringify((await rebuilt.state()).holdings) !== JSON.stringify(holdings)) {
        differences.push({ table: "statistics", row: "record counts", problem: "different" });
      }
      return { ok: differences.length === 0, records: total, differences };
    }),
  );
  if (!verification.ok && (await store.state()).revision !== revision) {
    throw new UserError("STORE_UNAVAILABLE", say("changed-while-verified"));
  }
  return verification;
}

/** An import's creations take no rows of the log. */
const AS_IMPORT = { editor: "", summary: say("imported", { file: "" }), authority: null, listsCreations: true };

async function copyRecords(from: Store, to: Store, onProgress: (records: number) => Promise<void>): Promise<void> {
  let [total, leastSize] = [0, 0];
  for (const kind of RECORD_KINDS) {
    for await (const page of allRecords(from, kind, RECORDS_TO_A_COMMIT)) {
      const changes = page.map((record) => ({ before: null, after: record }));
      // The scratch store is SQLite, which never runs a write twice.
      await to.write(async (transaction) => {
        while (changes.length > 0) {
          const some = changes.splice(0, Math.max(to.batchSize, leastSize));
          const prepared = await prepareChangeSet(transaction, { changes: some, log: AS_IMPORT });
          await transaction.commit(prepared.commit);
          leastSize = nextSize(transaction, prepared.leastSize);
          total += some.length;
          await onProgress(total);
        }
      });
    }
  }
}

export async function compareGraphs(expected: GraphReader, actual: GraphReader): Promise<Difference[]> {
  const differences: Difference[] = [];
  for (const table of Object.keys(IDENTITY) as Table[])
    differences.push(...(await compareTable(table, expected, actual)));
  return differences;
}

/**
 * Sums the rows' hashes into buckets, which needs neither an order nor memory that grows. Only where sums
 * differ are the rows read again, to name them.
 */
async function compareTable<T extends Table>(
  table: T,
  expected: GraphReader,
  actual: GraphReader,
): Promise<Difference[]> {
  const identify = IDENTITY[table] as (row: GraphRows[T]) => string;
  const sums = new Int32Array(BUCKETS * 2);
  for (const [store, sign] of [
    [expected, 1],
    [actual, -1],
  ] as const) {
    for await (const row of store.scan(table)) {
      const hex = hash("sha1", JSON.stringify(row));
      const at = bucketOf(identify(row)) * 2;
      for (const word of [0, 1])
        sums[at + word] = (sums[at + word] ?? 0) + sign * Number.parseInt(hex.slice(word * 8, word * 8 + 8), 16);
    }
  }
  const unequal = new Set<number>();
  for (const [at, sum] of sums.entries()) if (sum !== 0 && unequal.size < BUCKETS_LISTED) unequal.add(at >> 1);
  if (unequal.size === 0) return [];

  const rowsOf = async (store: GraphReader): Promise<Map<string, string>> => {
    const rows = new Map<string, string>();
    for await (const row of store.scan(table)) {
      const identity = identify(row);
      if (unequal.has(bucketOf(identity))) rows.set(identity, (rows.get(identity) ?? "") + JSON.stringify(row));
    }
    return rows;
  };
  const [wanted, found] = [await rowsOf(expected), await rowsOf(actual)];
  return unique([...wanted.keys(), ...found.keys()])
    .filter((identity) => wanted.get(identity) !== found.get(identity))
    .sort(compareText)
    .map((identity) => ({
      table,
      row: identity.replace(/\t+/g, " "),
      problem: !found.has(identity) ? "missing" : wanted.has(identity) ? "different" : "unexpected",
    }));
}

function bucketOf(identity: string): number {
  return quickHash(identity) % BUCKETS;
}
