import type { RecordKind } from "../../dialects/model/codes.ts";
import type { RecordContent } from "../../graph/model.ts";
import type { ChangedRecord } from "../../history/change-records.ts";
import { changedAfter } from "../../history/change-records.ts";
import { reversed } from "../../history/steps.ts";
import { originalOf, undoneBy } from "../../history/undone.ts";
import { rewindHarvest } from "../../import/harvest/harvest.ts";
import { isImport, markReturned } from "../../import/import-entry.ts";
import { isGone } from "../../io/owner.ts";
import type { Progress } from "../../io/progress.ts";
import type { Change } from "../../lookup/history.ts";
import { loggedChange } from "../../lookup/history.ts";
import { Reader } from "../../lookup/reader.ts";
import { unpack } from "../../marc/packed.ts";
import { UserError } from "../../messages/errors.ts";
import type { Message } from "../../messages/message.ts";
import { inWords, say } from "../../messages/message.ts";
import { cutShort, unfinished } from "../../projection/unfinished.ts";
import { SIZES } from "../../sizes.ts";
import { allPages } from "../../store/all-records.ts";
import type { LogHeader } from "../../store/log.ts";
import type { Store, StoreReader } from "../../store/store.ts";
import { applyOperation } from "../core/apply-operation.ts";
import { type Edit, editsUpTo, sameContent } from "../core/edit.ts";
import type { LongWork, PartOutcome } from "../core/long-change.ts";
import { applyInParts } from "../core/long-change.ts";
import type { Operation, Outcome } from "../core/operation.ts";
import { asPreview } from "../core/operation.ts";
import { forgetRest } from "../core/rest-of-edit.ts";
import { changedByOthers, checkNotCitedSince, refuseChanged, refuseUndo } from "./obstacles.ts";
import { undoneSummary } from "./summary.ts";

interface Position {
  readonly kind: RecordKind;
  readonly after: string;
  readonly records: number;
  /** Records that somebody edited while the change or its undo was under way. */
  readonly passedOver: number;
}

/** Citations go first, so that no record is removed while it is cited. */
const KINDS_IN_TURN = ["BIBLIOGRAPHIC", "AUTHORITY"] as const;

/** What was done in one transaction is undone in one, and what was done in parts is undone in parts. */
export async function undo(store: Store, changeId: string, work: LongWork): Promise<Change> {
  const open = (await store.state()).unfinished.find(({ id }) => String(id) === changeId);
  // An import would go on after the undo, and knows nothing of it.
  if (open && isImport(open.task) && !isGone(open.owner)) refuseUndo(open, say("still-loading"));
  if (open && !work.dryRun) {
    // A change that is under way is stopped only for an undo that will not be refused.
    await undo(store, changeId, { ...work, dryRun: true });
    await cutShort(store, open.id);
  }
  const change = await loggedChange(store, changeId);
  if (!change) throw new UserError("NOT_FOUND", say("no-such-change", { id: changeId }));
  // An import that only brought edits back has no records to show that it is undone, and nor has its undo.
  if (change.size === 0 && (await undoneBy(store, change.id)) !== null) refuseUndo(change, say("undone-already"));
  const isLong = change.size > SIZES.part || (change.inParts && change.size > 0);
  if (!isLong && change.inParts && !work.dryRun) await undoBookkeeping(store, change);
  const undone = await (isLong ? undoInParts(store, change, work) : applyOperation(store, whole(change), work));
  const { original, undos } = await originalOf(store, change.id);
  if (undos > 0 && !work.dryRun) await markReturned(store, original, undos % 2 === 1);
  return undone;
}

/** It comes before the records, so that an undo which is cancelled or killed has done it too. */
async function undoBookkeeping(store: Store, { id }: LogHeader): Promise<void> {
  await forgetRest(store, id);
  await markReturned(store, id, false);
  await rewindHarvest(store, String(id));
}

async function* pagesOf(store: StoreReader, change: number): AsyncGenerator<ChangedRecord[]> {
  for (const kind of KINDS_IN_TURN)
    yield* allPages(
      "",
      (after, limit) => changedAfter(store, { change, kind, after, limit }),
      ({ position }) => position,
    );
}

function whole(change: LogHeader): Operation {
  return async (edit) => {
    const { store } = edit.reader;
    const rows: ChangedRecord[] = [];
    for await (const page of pagesOf(store, change.id)) rows.push(...page);
    const changed = rows.find((row) => !isAsLeft(row));
    if (changed) await refuseChanged(store, change, changed.now);
    await checkNotCitedSince(edit.reader, change, rows);
    return restore(edit, change, rows);
  };
}

async function undoInParts(store: Store, change: LogHeader, work: LongWork): Promise<Change> {
  const { task, editor, dryRun, onProgress } = work;
  if (!unfinished(await store.state(), task)) await checkAll(store, change, onProgress);
  if (dryRun) {
    const codedSummary = undoneSummary(change);
    const at = new Date().toISOString();
    return asPreview({ ...change, editor, at, summary: inWords(codedSummary), codedSummary, reverses: change.id });
  }

  await undoBookkeeping(store, change);
  const plan = async (from: Position): Promise<Operation<PartOutcome<Position>>> => {
    await onProgress?.(from.records, change.size);
    return async (edit) => {
      const { kind, after } = from;
      const page = await changedAfter(edit.reader.store, { change: change.id, kind, after, limit: SIZES.part });
      // A colleague may have cited one of them since the undo began.
      const own = [change.id, unfinished(await edit.reader.state(), task)?.id];
      if (!own.includes(await latestChange(edit.reader.store))) await checkNotCitedSince(edit.reader, change, page);
      const outcome = restore(edit, change, page.filter(isAsLeft));
      const last = page[SIZES.part - 1];
      const position: Position = {
        ...(last ? { kind, after: last.position } : { kind: "AUTHORITY", after: "" }),
        records: from.records + page.length,
        passedOver:
          from.passedOver + page.filter((row) => row.wasInterrupted || (!isAsLeft(row) && !isRestored(row))).length,
      };
      const isLast = position.records >= change.size || (kind === "AUTHORITY" && !last);
      return { ...outcome, summary: summaryAt(change, position, isLast), position, isLast };
    };
  };
  const start: Position = { kind: KINDS_IN_TURN[0], after: "", records: 0, passedOver: 0 };
  // What was put back before a kill may have been imported again since.
  const resume = (): Position => start;
  return (await applyInParts(store, { start, resume, plan }, work)).change ?? refuseUndo(change, say("undone-already"));
}

/** Any part may be the last that is ever committed, so each says how much is undone. */
function summaryAt(change: LogHeader, { records, passedOver }: Position, isLast: boolean): Message {
  const undone = undoneSummary(change);
  if (!isLast) return say("undone-in-part", { undone, records: records - passedOver, total: change.size });
  return passedOver > 0 ? say("undone-but-for", { undone, records: passedOver }) : undone;
}

/** Refuses before anything is written. What an undo that was cancelled has put back is no obstacle. */
async function checkAll(store: Store, change: LogHeader, onProgress?: Progress): Promise<void> {
  const isLatest = (await latestChange(store)) === change.id;
  let hasWork = false;
  for await (const rows of pagesOf(store, change.id)) {
    const changed = rows.find((row) => !isAsLeft(row) && !isRestored(row));
    if (changed) await refuseChanged(store, change, changed.now);
    if (!isLatest) await checkNotCitedSince(new Reader(store), change, rows);
    hasWork ||= rows.some(isAsLeft);
    await onProgress?.(0, change.size);
  }
  if (!hasWork) refuseUndo(change, say("undone-already"));
}

async function latestChange(store: StoreReader): Promise<number | undefined> {
  return (await store.changes({ record: null, before: Number.MAX_SAFE_INTEGER, limit: 1 }))[0]?.id;
}

function isAsLeft({ now, after }: ChangedRecord): boolean {
  return sameContent(now, after);
}

function isRestored(row: ChangedRecord): boolean {
  return sameContent(row.now, reversed(row).after);
}

/** Where an import has brought the change back, the library's system has it, and must be sent the undo. */
function restored(row: ChangedRecord): RecordContent {
  const { after } = reversed(row);
  if (!row.after.edited || row.now.edited || after.creationUndone) return after;
  return { ...after, edited: true, localEdits: editsUpTo(row.now, unpack(after.marc)) };
}

function restore(edit: Edit, change: LogHeader, rows: readonly ChangedRecord[]): Outcome {
  for (const row of rows) edit.put({ before: row.now, after: restored(row) });
  return {
    summary: undoneSummary(change),
    authority: change.authority,
    // What was so before the change may be so again: that lets a merge of imported twins be undone.
    async judge(faults) {
      for (const { authorities, message } of faults) {
        const records = authorities.map((id) => ({ kind: "AUTHORITY" as const, id }));
        if ((await changedByOthers(edit.reader.store, change.id, records)).length > 0) refuseUndo(change, message);
      }
    },
  };
}
