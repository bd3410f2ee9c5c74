// A change that is too large for one transaction. Each part commits how far it has come, so it goes on after a kill.

import { isDeepStrictEqual } from "node:util";
import type { Progress } from "../../io/progress.ts";
import { type Change, loggedChange } from "../../lookup/history.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { cutShort, unfinished, withUnfinished } from "../../projection/unfinished.ts";
import { SIZES } from "../../sizes.ts";
import type { LogHeader } from "../../store/log.ts";
import type { LongTask } from "../../store/state.ts";
import type { Store, StoreReader, Transaction } from "../../store/store.ts";
import type { OnNote } from "./bad-names.ts";
import type { Actor } from "./operation.ts";
import { type Author, asPreview, type Operation, type Outcome, prepareStep } from "./operation.ts";

/** A part ends after so many parts' worth of records however little it writes, so that the change keeps saying it is alive. */
const PARTS_READ = 4;

export function isPartFull(written: number, read: number): boolean {
  return written >= SIZES.part || read >= SIZES.part * PARTS_READ;
}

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

interface Reached<Position> {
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
  let reached: Reached<Position> = { entry: null, position: start, isDone: false };
  const left = dryRun ? null : await asStored(store, task, reached);
  if (left?.entry) {
    if (resume) onNote?.(say("going-on", { id: left.entry.id, editor: left.entry.editor }));
    reached = { ...left, position: resume?.(left.position) ?? left.position, stored: left.position };
  }
  while (!reached.isDone) {
    const [before, part] = [reached, await plan(reached.position)];
    const attempt = dryRun
      ? rehearsePart(store, part, work, before)
      : store.write(
          async (transaction) =>
            (await asStored(transaction, task, before)) ?? commitPart(transaction, part, work, before),
        );
    reached = await attempt.catch(async (error: unknown) => {
      if (error instanceof Barred) return before;
      // A part that is refused would be refused again, however often it were resumed.
      if (dryRun || !before.entry || !(error instanceof UserError) || error.code === "STORE_UNAVAILABLE") throw error;
      if (error.coded.code === "ended-elsewhere") throw error;
      await cutShort(store, before.entry.id);
      throw new UserError(error.code, say("stopped-part-way", { reason: error.coded, id: before.entry.id }));
    });
  }
  const { entry, position } = reached;
  return { change: entry && dryRun ? asPreview(entry) : entry, position };
}

/** Where the store has the task, if that is not where this process left it. */
async function asStored<Position>(
  store: StoreReader,
  task: LongTask,
  known: Reached<Position>,
): Promise<Reached<Position> | null> {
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
  { entry }: Reached<Position>,
): Promise<Reached<Position>> {
  const { commit, outcome } = await prepareStep(transaction, part, work, entry && { ...entry, inParts: true });
  const { position, isLast } = outcome;
  const { header } = commit.log;
  if (header.size === 0) return { entry: null, position, isDone: isLast };
  const state = withUnfinished(commit.state, header, isLast ? null : { task: work.task, position });
  await transaction.commit({ ...commit, state });
  return { entry: header, position, isDone: isLast };
}

async function rehearsePart<Position>(
  store: Store,
  part: Operation<PartOutcome<Position>>,
  actor: Actor,
  { entry }: Reached<Position>,
): Promise<Reached<Position>> {
  const { commit, outcome } = await prepareStep(store, part, actor, null);
  const size = commit.log.header.size + (entry?.size ?? 0);
  return {
    entry: size > 0 ? { ...commit.log.header, size } : null,
    position: outcome.position,
    isDone: outcome.isLast,
  };
}
