// A dismissal, or "not the same", is an entry of the log that writes no record. It is undone like any other.
import { isDeepStrictEqual } from "node:util";
import { unique } from "../collections.ts";
import { rehearse } from "../editing/core/apply-operation.ts";
import type { Author } from "../editing/core/operation.ts";
import { asPreview } from "../editing/core/operation.ts";
import { refuseUndo } from "../editing/undo/obstacles.ts";
import { undoneSummary } from "../editing/undo/summary.ts";
import type { Change } from "../lookup/history.ts";
import { loggedChange } from "../lookup/history.ts";
import { say } from "../messages/message.ts";
import { commitChangeSet } from "../projection/change-set.ts";
import type { Logging } from "../projection/log-entry.ts";
import type { LedgerReader } from "../store/ledger.ts";
import { LedgerSection } from "../store/ledger.ts";
import type { LogHeader } from "../store/log.ts";
import type { Store, Transaction } from "../store/store.ts";
import type { Dismissal } from "./dismissals.ts";
import { DISMISSALS, dismissalsOf, idsInPairKey } from "./dismissals.ts";
import { facetsOf, fromRow, queueOf, splitPosition } from "./finding.ts";
import { Due, namesSubject } from "./upkeep/due.ts";
import { keepFindings, replaceRows } from "./upkeep/keep.ts";
import type { Standing } from "./upkeep/standing.ts";
import { isCurrent, STANDING, standingOf } from "./upkeep/standing.ts";

type Decided = readonly (readonly [key: string, before: Dismissal | null, after: Dismissal | null])[];

/** By change: what it did to the dismissals. */
const DECISIONS = new LedgerSection<Decided>("decision");

/** Sets dismissals by their keys, or with null takes them back. Gives no entry where that changes nothing. */
export async function decide(
  transaction: Transaction,
  wanted: ReadonlyMap<string, Dismissal | null>,
  log: Logging,
): Promise<LogHeader | null> {
  const known = await DISMISSALS.getAll(transaction, wanted.keys());
  const decided = [...wanted]
    .map(([key, after]) => [key, known.get(key) ?? null, after] as const)
    // To say the same again is no change.
    .filter(([, before, after]) => before?.reason !== after?.reason);
  if (decided.length === 0) return null;
  const standing = await standingOf(transaction);
  const wasCurrent = isCurrent(standing, await transaction.state());
  const entry = await commitChangeSet(transaction, { changes: [], log });
  await DECISIONS.set(transaction, decided, String(entry.id));
  await DISMISSALS.setAll(transaction, new Map(decided.map(([key, , after]) => [key, after])));
  if (!standing) return entry;
  // No record has changed, so findings that were up to date are so still.
  const { revision, changedAt } = wasCurrent ? await transaction.state() : standing;
  const counts = await requeue(transaction, [...wanted.keys()], standing);
  await STANDING.set(transaction, { ...standing, revision, changedAt, counts });
  return entry;
}

export async function isDecision(store: LedgerReader, change: string): Promise<boolean> {
  return (await DECISIONS.get(store, change)) !== undefined;
}

export function undoDecision(
  store: Store,
  id: string,
  { editor, dryRun }: Pick<Author, "editor" | "dryRun">,
): Promise<Change> {
  const work = async (transaction: Transaction): Promise<Change> => {
    const change = (await loggedChange(transaction, id)) as LogHeader;
    const decided = (await DECISIONS.get(transaction, id)) ?? [];
    const now = await DISMISSALS.getAll(
      transaction,
      decided.map(([key]) => key),
    );
    if (decided.some(([key, , after]) => !isDeepStrictEqual(now.get(key) ?? null, after)))
      refuseUndo(change, say("decided-since"));
    const log = { editor, summary: undoneSummary(change), authority: change.authority };
    return (await decide(transaction, new Map(decided.map(([key, before]) => [key, before])), log)) as LogHeader;
  };
  return dryRun ? rehearse(store, work).then(asPreview) : store.write(work);
}

/** Moves the findings that rest on these keys into their queues. Gives the counts afterwards. */
async function requeue(
  transaction: Transaction,
  keys: readonly string[],
  standing: Standing,
): Promise<Standing["counts"]> {
  const rows = await transaction.findingRows("id", keys);
  const dismissals = await dismissalsOf(transaction, rows.map(fromRow));
  const moved = rows.map((row, index) => {
    const [queue, rank] = splitPosition(row.position);
    return { ...row, position: `${queueOf({ ...facetsOf(queue), isDismissed: dismissals[index] !== null })}\t${rank}` };
  });
  const counts = await replaceRows(transaction, rows, moved, standing.counts);
  // The findings about two records' names heed "not the same".
  const paired = unique(keys.flatMap(idsInPairKey));
  const records = await transaction.records("AUTHORITY", paired);
  if (records.length === 0) return counts;
  const setting = { store: transaction, keeper: transaction, size: Infinity };
  const { outcome, subjects } = await new Due().next(
    setting,
    records.map(({ id }) => namesSubject(id)),
  );
  return keepFindings(transaction, outcome, subjects, { ...standing, counts });
}
