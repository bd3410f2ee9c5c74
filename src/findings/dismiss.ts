import { unique } from "../collections.ts";
import { excerpt } from "../marc/problem.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { FindingRow } from "../store/finding-rows.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { DISMISSALS, type Dismissal, dismissalKeys } from "./dismissals.ts";
import { facetsOf, fromRow, queueOf, splitPosition } from "./finding.ts";
import { replaceRows } from "./upkeep/keep.ts";
import { STANDING, standingOf } from "./upkeep/standing.ts";

const LONGEST_REASON = 2_000;

/** Each id must be that of a present finding. */
export async function rowsWithIds(store: StoreReader, ids: readonly string[]): Promise<FindingRow[]> {
  const rows = await store.findingRows("id", ids);
  const known = new Set(rows.map(({ id }) => id));
  const unknown = ids.find((id) => !known.has(id));
  if (unknown !== undefined) throw new UserError("NOT_FOUND", say("no-such-finding", { id: excerpt(unknown) }));
  return rows;
}

export function dismissal(reason: string, editor: string): Dismissal {
  if (!reason.trim() || reason.length > LONGEST_REASON)
    throw new UserError("INVALID_INPUT", say("no-reason", { limit: LONGEST_REASON }));
  return { reason: reason.trim(), editor, at: new Date().toISOString() };
}

/** Sets findings aside, all or none. With null, takes that back. The findings must be up to date. */
export function dismissFindings(store: Store, ids: readonly string[], decision: Dismissal | null): Promise<void> {
  return store.write(async (transaction) => {
    const rows = await rowsWithIds(transaction, unique(ids));
    const findings = rows.map(fromRow);
    await DISMISSALS.setAll(transaction, new Map(findings.flatMap(dismissalKeys).map((key) => [key, decision])));
    const moved = rows.map((row) => {
      const [queue, rank] = splitPosition(row.position);
      return { ...row, position: `${queueOf({ ...facetsOf(queue), isDismissed: decision !== null })}\t${rank}` };
    });
    const standing = await standingOf(transaction);
    if (standing)
      await STANDING.set(transaction, {
        ...standing,
        counts: await replaceRows(transaction, rows, moved, standing.counts),
      });
  });
}
