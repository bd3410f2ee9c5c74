// A change that is too large for one transaction. Each part commits how far it has come, so it goes on after a kill.

import { isDeepStrictEqual } from "node:util";
import { NO_CHANGE } from "../../graph/rows.ts";
import { thisProcess } from "../../io/owner.ts";
import type { Progress } from "../../io/progress.ts";
import { type Change, loggedChange } from "../../lookup/history.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import type { LogHeader } from "../../store/log.ts";
import { type LongTask, nextState, type StoreState, type UnfinishedChange } from "../../store/state.ts";
import type { Store, StoreReader, Transaction } from "../../store/store.ts";
import type { Actor } from "./apply-operation.ts";
import { type Author, asPreview, headerOf, type Operation, type Outcome, prepareStep } from "./apply-operation.ts";
import type { OnNote } from "./bad-names.ts";

/** Few enough that a part fits in memory, and that other writers wait only for seconds. */
export const PART_SIZE = 5_000;
/** A part ends after this many records however little it writes, so that the change keeps saying it is alive. */
export const MOST_READ = PART_SIZE * 4;

export interface PartOutcome<Position> extends Omit<Outcome, "next"> {
  readonly position: Position;
  readonly isLast: boolean;
}

/** What the action that makes a change in parts gives its operation. */
export interface LongWork extends Author {
  readonly task: LongTask;
  readonly onProgress?: Progress;
  readonly onNote?: OnNote;
}

export interface LongOperation<Position> {
  readonly start: Position;
  /** Where to go on from, when another run left the change at `position`. */
  resume?(position: Position): Position;
  /** Works out the next part without the write lock. Others may write before it runs, so it checks what it changes. */
  plan(position: Position): Promise<Operation<PartOutcome<Position>>>;
}

/** Thrown to roll a part back, and to plan it again. */
class Barred {}

export function planAgain(): never {
  throw new Barred();
}

/**
 * A part's `judge` for work that can leave records out. The authority records of a fault are passed to `bar`, which says
 * whether any is new to it, and the part is planned again.
 */
export function barring(bar: (authorities: readonly string[]) => boolean): Outcome["judge"] {
  return async (faults) => {
    if (bar(faults.flatMap(({ authorities }) => authorities))) planAgain();
    if (faults[0]) throw new UserError(faults[0].code, faults[0].message);
  };
}

interface Standing<Position> {
  /** Null until a part has changed something. */
  readonly entry: LogHeader | null;
  readonly position: Position;
  readonly isDone: boolean;
  /** The position that the store has, where that is another. */
  readonly stored?: Position;
}

/** Goes on with the unfinished change of the same task if there is one. Two processes may share the work. */
export async function applyInParts<Position>(
  store: Store,
  { start, resume, plan }: LongOperation<Position>,
  work: LongWork,
): Promise<{ change: Change | null; position: Position }> {
  const { task, dryRun, onNote } = work;
  let standing: Standing<Position> = { entry: null, position: start, isDone: false };
  const left = dryRun ? null : await asStored(store, task, standing);
  if (left?.entry) {
    if (resume) onNote?.(say("going-on", { id: left.entry.id, editor: left.entry.editor }));
    standing = { ...left, position: resume?.(left.position) ?? left.position, stored: left.position };
  }
  while (!standing.isDone) {
    const [before, part] = [standing, await plan(standing.position)];
    const attempt = dryRun
      ? rehearsePart(store, part, work, before)
      : store.write(
          async (transaction) =>
            (await asStored(transaction, task, before)) ?? commitPart(transaction, part, work, before),
        );
    standing = await attempt.catch(async (error: unknown) => {
      if (error instanceof Barred) return before;
      // A part that is refused would be refused again, however often it were resumed.
      if (!dryRun && before.entry && error instanceof UserError && error.code !== "STORE_UNAVAILABLE")
        await cutShort(store, before.entry.id);
      throw error;
    });
  }
  const { entry, position } = standing;
  return { change: entry && dryRun ? asPreview(entry) : entry, position };
}

/** Where the store has the task, if that is not where this process left it. */
async function asStored<Position>(
  store: StoreReader,
  task: LongTask,
  known: Standing<Position>,
): Promise<Standing<Position> | null> {
  const open = unfinished(await store.state(), task);
  if (known.entry && open?.id !== known.entry.id)
    throw new UserError("VERSION_CONFLICT", say("ended-elsewhere", { id: known.entry.id }));
  if (!open || (known.entry && isDeepStrictEqual(open.position, known.stored ?? known.position))) return null;
  return { entry: await loggedChange(store, String(open.id)), position: open.position as Position, isDone: false };
}

async function commitPart<Position>(
  transaction: Transaction,
  part: Operation<PartOutcome<Position>>,
  work: LongWork,
  { entry }: Standing<Position>,
): Promise<Standing<Position>> {
  const { commit, outcome } = await prepareStep(transaction, part, work, entry && { ...entry, inParts: true });
  const { position, isLast } = outcome;
  const { state, log } = commit;
  if (log.size === 0) return { entry: null, position, isDone: isLast };
  const others = state.unfinished.filter(({ id }) => id !== log.id);
  const open = isLast
    ? others
    : [...others, { id: log.id, editor: log.editor, task: work.task, owner: thisProcess(), position }];
  await transaction.commit({ ...commit, state: { ...state, unfinished: open } });
  return { entry: headerOf(log), position, isDone: isLast };
}

async function rehearsePart<Position>(
  store: Store,
  part: Operation<PartOutcome<Position>>,
  actor: Actor,
  { entry }: Standing<Position>,
): Promise<Standing<Position>> {
  const { commit, outcome } = await prepareStep(store, part, actor, null);
  const size = commit.log.size + (entry?.size ?? 0);
  return {
    entry: size > 0 ? { ...headerOf(commit.log), size } : null,
    position: outcome.position,
    isDone: outcome.isLast,
  };
}

export function unfinished(state: StoreState, task: LongTask): UnfinishedChange | undefined {
  return state.unfinished.find((open) => isDeepStrictEqual(open.task, task));
}

/** Ends an unfinished change where it stands. What it has written stays, and can be undone. */
export async function cutShort(store: Store, change: number): Promise<void> {
  if ((await store.state()).unfinished.every(({ id }) => id !== change)) return;
  await store.write(async (transaction) => {
    const state = nextState(await transaction.state());
    const others = state.unfinished.filter(({ id }) => id !== change);
    await transaction.commit({ state: { ...state, unfinished: others }, records: [], graph: NO_CHANGE, log: null });
  });
}
