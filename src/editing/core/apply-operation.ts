import type { Agency } from "../../dialects/model/agency.ts";
import type { Change } from "../../lookup/history.ts";
import { Reader } from "../../lookup/reader.ts";
import { UserError } from "../../messages/errors.ts";
import type { Message } from "../../messages/message.ts";
import { prepareChangeSet } from "../../projection/change-set.ts";
import { keyOf } from "../../projection/log-entry.ts";
import type { LogEntry, LoggedRecord, LogHeader } from "../../store/log.ts";
import type { Commit, Store, StoreReader, Transaction } from "../../store/store.ts";
import { Edit } from "./edit.ts";
import { type Fault, newLoops, newSelfReferences, repeatedHeadings } from "./guards.ts";

export interface Outcome extends Pick<Change, "authority" | "leftBehind"> {
  /** That of the last step is the one in the log. */
  readonly summary: Message;
  /** Decides on the faults that the change would bring, in place of refusing them all. */
  readonly judge?: (faults: readonly Fault[]) => Promise<void>;
  /** A further step of the same change, which reads what this one has written. */
  readonly next?: Operation;
}

/** Changes records in an edit. It may be run more than once, so it does nothing else. */
export type Operation<Result extends Outcome = Outcome> = (edit: Edit) => Promise<Result>;

/** The name to put in the log, and the library that new records name as theirs. */
export interface Actor {
  readonly editor: string;
  readonly agency: Agency;
}

export interface Author extends Actor {
  readonly dryRun?: boolean;
}

interface Step<Result> {
  readonly commit: Commit & { readonly log: LogEntry };
  readonly outcome: Result;
}

/** Thrown to roll a transaction back. */
class Rehearsed {
  constructor(readonly result: unknown) {}
}

/**
 * Reads, checks and commits all of an operation's steps in one transaction, as one entry of the log. A dry run of
 * one step stops before the commit and takes no lock. One of several steps must write, and is rolled back.
 */
export async function applyOperation(store: Store, operation: Operation, author: Author): Promise<Change> {
  if (!author.dryRun) return store.write((transaction) => applySteps(transaction, operation, author));
  const { commit, outcome } = await prepareStep(store, operation, author, null);
  if (!outcome.next)
    return asPreview({ ...headerOf(commit.log), records: commit.log.added, leftBehind: outcome.leftBehind });
  return asPreview(await rehearse(store, (transaction) => applySteps(transaction, operation, author)));
}

/** Runs `work` as the store's writer, and takes back all that it wrote. */
export async function rehearse<T>(store: Store, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const thrown = await store
    .write(async (transaction) => Promise.reject(new Rehearsed(await work(transaction))))
    .catch((error: unknown) => error);
  if (thrown instanceof Rehearsed) return thrown.result as T;
  throw thrown;
}

async function applySteps(transaction: Transaction, operation: Operation, actor: Actor): Promise<Change> {
  const records = new Map<string, LoggedRecord>();
  for (let step = operation, entry: LogHeader | null = null; ; ) {
    const { commit, outcome }: Step<Outcome> = await prepareStep(transaction, step, actor, entry);
    await transaction.commit(commit);
    entry = headerOf(commit.log);
    for (const row of [...commit.log.added, ...commit.log.changed]) records.set(keyOf(row), row);
    if (!outcome.next) return { ...entry, records: [...records.values()], leftBehind: outcome.leftBehind };
    step = outcome.next;
  }
}

/** Runs one step and its guards, and gives what is to be committed. `continues` is the entry of the steps before. */
export async function prepareStep<Result extends Outcome>(
  reader: StoreReader,
  step: Operation<Result>,
  { editor, agency }: Actor,
  continues: LogHeader | null,
): Promise<Step<Result>> {
  const edit = new Edit(new Reader(reader), agency);
  const outcome = await step(edit);
  const { summary, authority, judge } = outcome;
  const { commit, before, after } = await prepareChangeSet(reader, {
    changes: edit.changes(),
    log: { editor, summary, authority, continues },
  });
  const faults = [
    ...(await repeatedHeadings(edit.reader, before, after)),
    ...newSelfReferences(before, after),
    ...(await newLoops(edit.reader, commit.graph)),
  ];
  if (judge) await judge(faults);
  else if (faults[0]) throw new UserError(faults[0].code, faults[0].message);
  if (!commit.log) throw new Error("An operation was left without its log entry.");
  return { commit: { ...commit, log: commit.log }, outcome };
}

export function headerOf({ added: _, changed: __, ...header }: LogEntry): LogHeader {
  return header;
}

export function asPreview(change: Change): Change {
  return { ...change, id: null, authority: null };
}
