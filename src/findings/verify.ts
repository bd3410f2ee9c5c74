import { isDeepStrictEqual } from "node:util";
import { unique } from "../collections.ts";
import type { Progress } from "../io/progress.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { type Difference, type Verification, verify } from "../projection/verify.ts";
import { connect, withScratchLocation } from "../store/connect.ts";
import type { FindingRow } from "../store/finding-rows.ts";
import type { Store } from "../store/store.ts";
import { fromRow } from "./finding.ts";
import { isCurrent, standingOf } from "./upkeep/standing.ts";
import { updateFindings } from "./upkeep/update.ts";

const PAGE_SIZE = 2_000;
const MOST_LISTED = 20;

/** Verifies the graph and then, in a store that has been checked, that its findings are those of a fresh check. */
export async function verifyAll(store: Store, onProgress?: Progress): Promise<Verification> {
  const graph = await verify(store, onProgress);
  if (!graph.ok) return graph;
  const differences = await compareFindings(store, async () => onProgress?.(graph.records, graph.records));
  return { ...graph, ok: differences.length === 0, differences };
}

export async function compareFindings(store: Store, onProgress?: Progress): Promise<Difference[]> {
  if ((await standingOf(store))?.run !== null) return [];
  if (!(await store.isReadOnly())) await updateFindings(store, onProgress);
  const stored = await standingOf(store);
  if (!stored || !isCurrent(stored, await store.state())) return [];

  const differences = await withScratchLocation(async (location) => {
    const fresh = await connect(location);
    try {
      await updateFindings(store, onProgress, fresh);
      const { counts, references } = (await standingOf(fresh)) ?? stored;
      const found: Difference[] = [];
      for (const queue of unique([...Object.keys(counts), ...Object.keys(stored.counts)]))
        found.push(...(await compareQueue(queue, fresh, store)));
      if (!isDeepStrictEqual([counts, references], [stored.counts, stored.references]))
        found.push({ table: "findings", row: "counts", problem: "different" });
      return found.slice(0, MOST_LISTED);
    } finally {
      await fresh.close();
    }
  });
  const isUnchanged = isCurrent(stored, await store.state()) && isDeepStrictEqual(await standingOf(store), stored);
  if (differences.length > 0 && !isUnchanged) throw new UserError("STORE_UNAVAILABLE", say("changed-while-verified"));
  return differences;
}

/** Stops at the first page on which they differ. */
async function compareQueue(queue: string, expected: Store, actual: Store): Promise<Difference[]> {
  for (let after = ""; ; ) {
    const query = { prefix: `${queue}\t`, after, limit: PAGE_SIZE };
    const [wanted, found] = await Promise.all([expected.findingRange(query), actual.findingRange(query)]);
    const lacking = (rows: readonly FindingRow[], others: readonly FindingRow[]): FindingRow[] => {
      const known = new Set(others.map((row) => JSON.stringify(row)));
      return rows.filter((row) => !known.has(JSON.stringify(row)));
    };
    const describe = (row: FindingRow, problem: Difference["problem"]): Difference => {
      const { kind, id, records } = fromRow(row);
      return { table: "findings", row: `${kind} ${id} ${records[0]?.id}`, problem };
    };
    const differences = [
      ...lacking(wanted, found).map((row) => describe(row, "missing")),
      ...lacking(found, wanted).map((row) => describe(row, "unexpected")),
    ];
    if (differences.length > 0 || wanted.length < PAGE_SIZE) return differences;
    after = wanted.at(-1)?.position ?? "";
  }
}
