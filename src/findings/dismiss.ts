import { isDeepStrictEqual } from "node:util";
import { isPresent, unique } from "../collections.ts";
import { excerpt } from "../marc/problem.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { FindingRow } from "../store/finding-rows.ts";
import type { Store, StoreReader, Transaction } from "../store/store.ts";
import { DISMISSALS, type Dismissal, dismissalKeys, dismissalsOf, proposesMerge } from "./dismissals.ts";
import { facetsOf, fromRow, queueOf, splitPosition } from "./finding.ts";
import { Due, namesSubject } from "./upkeep/due.ts";
import { keepFindings, replaceRows } from "./upkeep/keep.ts";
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

/**
 * Sets findings aside, all or none. With null, takes that back. The findings must be up to date. Gives how many were
 * dismissed before.
 */
export function dismissFindings(store: Store, ids: readonly string[], decision: Dismissal | null): Promise<number> {
  return store.write(async (transaction) => {
    const rows = await rowsWithIds(transaction, unique(ids));
    const findings = rows.map(fromRow);
    const [present, known] = [
      await dismissalsOf(transaction, findings),
      await DISMISSALS.getAll(transaction, findings.flatMap(dismissalKeys)),
    ];
    // What was said earlier of one pair in a group stays as it was.
    const keys = findings.flatMap((finding, index) =>
      dismissalKeys(finding).filter((key) => !known.has(key) || isDeepStrictEqual(known.get(key), present[index])),
    );
    await DISMISSALS.setAll(transaction, new Map(keys.map((key) => [key, decision])));
    await requeue(transaction, rows, decision !== null);
    return present.filter(isPresent).length;
  });
}

async function requeue(transaction: Transaction, rows: readonly FindingRow[], isDismissed: boolean): Promise<void> {
  const standing = await standingOf(transaction);
  if (!standing) return;
  const moved = rows.map((row) => {
    const [queue, rank] = splitPosition(row.position);
    return { ...row, position: `${queueOf({ ...facetsOf(queue), isDismissed })}\t${rank}` };
  });
  const counts = await replaceRows(transaction, rows, moved, standing.counts);
  await STANDING.set(transaction, { ...standing, counts });
  const paired = rows.map(fromRow).filter(proposesMerge);
  await recheckNames(
    transaction,
    paired.flatMap(({ records }) => records.map(({ id }) => id)),
  );
}

/** The findings about these records' names heed "not the same". */
export async function recheckNames(transaction: Transaction, ids: readonly string[]): Promise<void> {
  const standing = await standingOf(transaction);
  if (!standing || ids.length === 0) return;
  const setting = { store: transaction, keeper: transaction, size: Infinity };
  const { outcome, subjects } = await new Due().next(setting, ids.map(namesSubject));
  await STANDING.set(transaction, {
    ...standing,
    counts: await keepFindings(transaction, outcome, subjects, standing),
  });
}
