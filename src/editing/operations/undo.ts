import { byId, groupBy } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import { isLive, type RecordContent, type RecordRef, type StoredRecord } from "../../graph/model.ts";
import type { Progress } from "../../io/progress.ts";
import { allRecordsOfChange, type Change, loggedChange, reversed, versionAt } from "../../lookup/history.ts";
import { unpack } from "../../marc/packed.ts";
import { UserError } from "../../messages/errors.ts";
import { inWords, type Message, say } from "../../messages/message.ts";
import type { LoggedRecord, LogHeader } from "../../store/log.ts";
import type { Store, StoreReader } from "../../store/store.ts";
import { applyOperation, asPreview, type Operation, type Outcome } from "../core/apply-operation.ts";
import { type Edit, editsUpTo, sameContent } from "../core/edit.ts";
import type { LongWork } from "../core/long-change.ts";
import { applyInParts, cutShort, PART_SIZE, type PartOutcome, unfinished } from "../core/long-change.ts";
import { stillUsed, usersOf } from "./delete.ts";

/** An undo of an undo tells the summaries of all before it. */
const LONGEST_SUMMARY = 950;

interface Position {
  readonly kind: RecordKind;
  readonly after: string;
  readonly records: number;
  /** Records that somebody edited while the undo was under way. */
  readonly passedOver: number;
}

/** What was done in one transaction is undone in one, and what was done in parts is undone in parts. */
export async function undo(store: Store, changeId: string, author: LongWork): Promise<Change> {
  if (!author.dryRun && (await store.state()).unfinished.some(({ id }) => String(id) === changeId)) {
    // A change that is under way is stopped only for an undo that will not be refused.
    await undo(store, changeId, { ...author, dryRun: true });
    await cutShort(store, Number(changeId));
  }
  const change = await loggedChange(store, changeId);
  if (!change) throw new UserError("NOT_FOUND", say("no-such-change", { id: changeId }));
  if (change.inParts) return undoInParts(store, change, author);
  const whole: Operation = async (edit) => {
    const rows: Restorable[] = [];
    for await (const page of allRecordsOfChange(edit.reader.store, change))
      rows.push(...(await withCurrent(edit.reader.store, page)));
    const changed = rows.find((row) => !isAsLeft(row));
    if (changed) refuse(change, await changedSince(edit.reader.store, changed.now));
    return restore(edit, change, rows);
  };
  return applyOperation(store, whole, author);
}

async function undoInParts(store: Store, change: LogHeader, author: LongWork): Promise<Change> {
  const { task, onProgress } = author;
  if (!unfinished(await store.state(), task)) await checkAll(store, change, onProgress);
  const { editor, dryRun } = author;
  if (dryRun) {
    const codedSummary = summaryOf(change);
    const at = new Date().toISOString();
    return asPreview({ ...change, editor, at, summary: inWords(codedSummary), codedSummary, reverses: change.id });
  }

  const plan = async ({ kind, after, records, passedOver }: Position): Promise<Operation<PartOutcome<Position>>> => {
    await onProgress?.(records, change.size);
    const page = await store.loggedPage({ change: change.id, kind, after, limit: PART_SIZE });
    const next =
      page.length < PART_SIZE
        ? { kind: "AUTHORITY" as const, after: "" }
        : { kind, after: page.at(-1)?.after.id ?? "" };
    return async (edit) => {
      const rows = await withCurrent(edit.reader.store, page);
      const outcome = await restore(edit, change, rows.filter(isAsLeft));
      const missed = passedOver + rows.filter((row) => !isAsLeft(row) && !isRestored(row)).length;
      return {
        ...outcome,
        summary: missed > 0 ? say("undone-but-for", { undone: outcome.summary, records: missed }) : outcome.summary,
        position: { ...next, records: records + page.length, passedOver: missed },
        isLast: kind === "AUTHORITY" && page.length < PART_SIZE,
      };
    };
  };
  // Citations go first, so that no record is removed while it is cited.
  const start: Position = { kind: "BIBLIOGRAPHIC", after: "", records: 0, passedOver: 0 };
  return (await applyInParts(store, { start, plan }, author)).change ?? refuse(change, say("undone-already"));
}

/** Refuses before anything is written. What an undo that was cancelled has put back is no obstacle. */
async function checkAll(store: Store, change: LogHeader, onProgress?: Progress): Promise<void> {
  let hasWork = false;
  for await (const page of allRecordsOfChange(store, change)) {
    const rows = await withCurrent(store, page);
    const changed = rows.find((row) => !isAsLeft(row) && !isRestored(row));
    if (changed) refuse(change, await changedSince(store, changed.now));
    hasWork ||= rows.some(isAsLeft);
    await onProgress?.(0, change.size);
  }
  if (!hasWork) refuse(change, say("undone-already"));
}

interface Restorable extends LoggedRecord {
  readonly now: StoredRecord;
}

async function withCurrent(store: StoreReader, logged: readonly LoggedRecord[]): Promise<Restorable[]> {
  const groups = [...groupBy(logged, ({ after }) => after.kind)].map(async ([kind, group]) => {
    const current = byId(
      await store.records(
        kind,
        group.map(({ after }) => after.id),
      ),
    );
    return group.map((row) => ({ ...row, now: current.get(row.after.id) as StoredRecord }));
  });
  return (await Promise.all(groups)).flat();
}

function isAsLeft({ now, after }: Restorable): boolean {
  return sameContent(now, after);
}

function isRestored(row: Restorable): boolean {
  return sameContent(row.now, reversed(row).after);
}

async function changedSince(store: StoreReader, { kind, id }: RecordRef): Promise<Message> {
  const [last] = await store.changes({ record: { kind, id }, before: Number.MAX_SAFE_INTEGER, limit: 1 });
  return say("changed-since", { id, last: String(last?.id) });
}

function refuse({ id }: LogHeader, reason: Message): never {
  throw new UserError("UNDO_CONFLICT", say("cannot-undo", { id, reason }));
}

function summaryOf({ id, summary, codedSummary }: LogHeader): Message {
  const isShort = summary.length <= LONGEST_SUMMARY;
  return say("undone", { id, summary: (isShort && codedSummary) || summary.slice(0, LONGEST_SUMMARY) });
}

/** Where an import has brought the change back, the library's system has it, and must be sent the undo. */
function restored(row: Restorable): RecordContent {
  const { after } = reversed(row);
  if (!row.after.edited || row.now.edited || after.creationUndone) return after;
  return { ...after, edited: true, localEdits: editsUpTo(row.now, unpack(after.marc)) };
}

async function restore(edit: Edit, change: LogHeader, rows: readonly Restorable[]): Promise<Outcome> {
  for (const row of rows) edit.put({ before: row.now, after: restored(row) });

  // What was so before the change may be so again: that lets a merge of imported twins be undone.
  const own = new Set(rows.map(({ after }) => after.kind + after.id));
  const news = async (records: readonly RecordRef[]): Promise<RecordRef[]> => {
    const others = records.filter(({ kind, id }) => !own.has(kind + id));
    const verdicts = await Promise.all(others.map((record) => differsSince(edit, record, change.id)));
    return others.filter((_, index) => verdicts[index]);
  };

  const removed = rows.filter(({ before, after }) => after.kind === "AUTHORITY" && (before?.creationUndone ?? true));
  for (const view of await edit.reader.views(removed.map(({ after }) => after.id))) {
    const users = isLive(view.status) ? await news(await usersOf(edit, view)) : [];
    if (users.length > 0) refuse(change, say("would-remove-cited", { citation: stillUsed(view, users) }));
  }
  return {
    summary: summaryOf(change),
    authority: change.authority,
    async judge(faults) {
      for (const { authorities, message } of faults) {
        if ((await news(authorities.map((id) => ({ kind: "AUTHORITY", id })))).length > 0) refuse(change, message);
      }
    },
  };
}

/** Whether another change has left a record otherwise than it was at this one. Edits that were undone again do not count. */
async function differsSince(edit: Edit, { kind, id }: RecordRef, change: number): Promise<boolean> {
  const { store } = edit.reader;
  const now = await edit.stored(kind, id);
  if (!now || now.revision < change || (await store.logged(kind, [id], change)).length > 0) return false;
  const then = versionAt(await store.logged(kind, [id]), change);
  return !then || !sameContent(then, now);
}
