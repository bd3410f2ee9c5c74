import { refKey } from "../../graph/model.ts";
import type { LoggedRecord } from "../../history/steps.ts";
import { joined } from "../../history/steps.ts";
import type { Change } from "../../lookup/history.ts";
import type { RecordChange } from "../../projection/change-set.ts";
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
  const later: (readonly RecordChange[])[] = [];
  for (let step = operation, entry: LogHeader | null = null; ; ) {
    // Once some books wait, all that follow do, so that a book is changed in the order of the steps.
    const room = later.length > 0 ? 0 : mostBooks;
    const { commit, logged, outcome, rest }: Step<Outcome> = await prepareStep(transaction, step, actor, entry, room);
    await transaction.commit(commit);
    entry = commit.log.header;
    if (rest.length > 0) later.push(rest);
    for (const row of logged) records.set(refKey(row.after), joined(records.get(refKey(row.after)), row));
    if (outcome.next) step = outcome.next;
    else {
      const header = later.length > 0 ? await leaveRest(transaction, entry, later) : entry;
      return { ...header, ...toldBy(outcome), records: [...records.values()] };
    }
  }
}

function toldBy({ leftBehind, clashes }: Outcome): Pick<Change, "leftBehind" | "clashes"> {
  return { leftBehind, clashes };
}
