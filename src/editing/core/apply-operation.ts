import { refKey } from "../../graph/model.ts";
import type { LoggedRecord } from "../../history/steps.ts";
import { joined } from "../../history/steps.ts";
import type { Change } from "../../lookup/history.ts";
import type { Prepared, RecordChange } from "../../projection/change-set.ts";
import { prepareChangeSet } from "../../projection/change-set.ts";
import { SIZES } from "../../sizes.ts";
import type { LogHeader } from "../../store/log.ts";
import type { Store, Transaction } from "../../store/store.ts";
import type { Actor, Author, Outcome } from "./operation.ts";
import { asPreview, type Operation, prepareStep, type Step } from "./operation.ts";
import { finishEdit, leaveRest } from "./rest-of-edit.ts";

/** Thrown to roll a transaction back. */
class Rehearsed {
  constructor(readonly result: unknown) {}
}

/**
 * Reads, checks and commits all of an operation's steps in one transaction, as one entry of the log. Books beyond what
 * a transaction holds follow in parts. A dry run of one step stops before the commit and takes no lock. One of several
 * steps must write, and is rolled back.
 */
export async function applyOperation(store: Store, operation: Operation, author: Author): Promise<Change> {
  if (author.dryRun) {
    const { commit, logged, outcome } = await prepareStep(store, operation, author, null);
    if (!outcome.next) return asPreview({ ...commit.log.header, ...toldBy(outcome), records: logged });
    return asPreview(await rehearse(store, (transaction) => applySteps(transaction, operation, author, Infinity)));
  }
  const change = await store.write((transaction) => applySteps(transaction, operation, author, SIZES.part));
  return change.inParts
    ? { ...change, ...(await finishEdit(store, change.id as number, author)), records: undefined }
    : change;
}

/** Runs `work` as the store's writer, and takes back all that it wrote. */
export async function rehearse<T>(store: Store, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const thrown = await store
    .write(async (transaction) => Promise.reject(new Rehearsed(await work(transaction))))
    .catch((error: unknown) => error);
  if (thrown instanceof Rehearsed) return thrown.result as T;
  throw thrown;
}

async function applySteps(
  transaction: Transaction,
  operation: Operation,
  actor: Actor,
  mostBooks: number,
): Promise<Change> {
  const records = new Map<string, LoggedRecord>();
  const keep = (logged: readonly LoggedRecord[]): void => {
    for (const row of logged) records.set(refKey(row.after), joined(records.get(refKey(row.after)), row));
  };
  let waiting: readonly RecordChange[] = [];
  for (let step = operation, entry: LogHeader | null = null; ; ) {
    const { commit, logged, outcome, rest }: Step<Outcome> = await prepareStep(
      transaction,
      step,
      actor,
      entry,
      mostBooks,
    );
    if (waiting.length > 0 && logged.some(({ after }) => after.kind === "BIBLIOGRAPHIC")) {
      // This step must see the books as the last one leaves them, so they cannot wait. It is then planned again.
      const log = { editor: actor.editor, summary: outcome.summary, authority: outcome.authority, continues: entry };
      const books: Prepared = await prepareChangeSet(transaction, { changes: waiting, log });
      await transaction.commit(books.commit);
      keep(books.logged);
      [entry, waiting] = [books.commit.log.header, []];
      continue;
    }
    await transaction.commit(commit);
    keep(logged);
    entry = commit.log.header;
    if (rest.length > 0) waiting = rest;
    if (outcome.next) step = outcome.next;
    else {
      const header = waiting.length > 0 ? await leaveRest(transaction, entry, waiting) : entry;
      return { ...header, ...toldBy(outcome), records: [...records.values()] };
    }
  }
}

function toldBy({ leftBehind, clashes }: Outcome): Pick<Change, "leftBehind" | "clashes"> {
  return { leftBehind, clashes };
}
