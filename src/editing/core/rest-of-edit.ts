// An edit that reaches more books than one transaction holds. Its first commit has the authority records, and notes what
// is to become of the other books. They follow in parts, as the same change, also after a kill.

import { byId, inPages } from "../../collections.ts";
import type { StoredRecord } from "../../graph/model.ts";
import type { Patch } from "../../history/patch.ts";
import { patched, patchFor } from "../../history/patch.ts";
import { atVersion } from "../../history/versions.ts";
import type { Change } from "../../lookup/history.ts";
import { loggedChange } from "../../lookup/history.ts";
import { unpack } from "../../marc/packed.ts";
import { merge3 } from "../../merge/merge3.ts";
import type { Message } from "../../messages/message.ts";
import { inWords, say } from "../../messages/message.ts";
import type { RecordChange } from "../../projection/change-set.ts";
import { unfinished, withUnfinished } from "../../projection/unfinished.ts";
import { SIZES } from "../../sizes.ts";
import { commitState } from "../../store/commit-state.ts";
import { LedgerSection } from "../../store/ledger.ts";
import type { LogHeader } from "../../store/log.ts";
import type { LongTask } from "../../store/state.ts";
import { nextState, taskOf } from "../../store/state.ts";
import type { Store, Transaction } from "../../store/store.ts";
import type { Edit } from "./edit.ts";
import type { LongWork, PartOutcome } from "./long-change.ts";
import { applyInParts } from "./long-change.ts";
import type { Actor, Operation } from "./operation.ts";

interface PlannedBook {
  readonly id: string;
  /** The version that `patch` is for. */
  readonly version: number;
  readonly patch: Patch;
}

interface Position {
  readonly part: number;
  readonly parts: number;
  readonly summary: Message;
  /** Books in which a colleague has changed the same field meanwhile. */
  readonly passedOver: number;
}

/** By change and part. */
const REST = new LedgerSection<readonly PlannedBook[]>("rest-of-edit");

export function restTask(change: number): LongTask {
  return taskOf("finishEdit", { change });
}

/** Notes the changes that the edit has left. Gives its entry as it is afterwards. */
export async function leaveRest(
  transaction: Transaction,
  entry: LogHeader,
  changes: readonly RecordChange[],
): Promise<LogHeader> {
  let parts = 0;
  for await (const some of inPages(changes, SIZES.part)) {
    const books = some.map(({ before, after }) => {
      const { id, version, marc } = before as StoredRecord;
      return { id, version, patch: patchFor(marc, after.marc) };
    });
    await REST.set(transaction, books, `${entry.id}\t${parts++}`);
  }
  const position: Position = { part: 0, parts, summary: entry.codedSummary as Message, passedOver: 0 };
  const codedSummary = summaryAt(position);
  const header = { ...entry, summary: inWords(codedSummary), codedSummary, inParts: true };
  const state = withUnfinished(nextState(await transaction.state()), header, { task: restTask(entry.id), position });
  await commitState(transaction, state, { log: { header, added: [], changed: [] } });
  return header;
}

/** Any part may be the last that is ever committed. */
function summaryAt({ part, parts, summary, passedOver }: Position): Message {
  if (part < parts) return say("books-to-follow", { done: summary });
  return passedOver > 0 ? say("books-passed-over", { done: summary, records: passedOver }) : summary;
}

export async function finishEdit(
  store: Store,
  id: number,
  actor: Actor & Pick<LongWork, "onProgress">,
): Promise<Change> {
  const task = restTask(id);
  const entry = (await loggedChange(store, String(id))) as LogHeader;
  const start = unfinished(await store.state(), task)?.position as Position | undefined;
  const plan = async (from: Position): Promise<Operation<PartOutcome<Position>>> => {
    await actor.onProgress?.(from.part * SIZES.part, from.parts * SIZES.part);
    const books = (await REST.get(store, `${id}\t${from.part}`)) ?? [];
    return async (edit) => {
      const passedOver = from.passedOver + (await writeBooks(edit, books));
      const position = { ...from, part: from.part + 1, passedOver };
      return {
        summary: summaryAt(position),
        authority: entry.authority,
        position,
        isLast: position.part >= from.parts,
      };
    };
  };
  const finished = start && (await applyInParts(store, { start, plan }, { ...actor, task })).change;
  await forgetRest(store, id);
  return finished ?? entry;
}

export async function forgetRest(store: Store, change: number): Promise<void> {
  for await (const parts of REST.keysUnder(store, String(change), 1))
    for (const part of parts) await store.write((transaction) => REST.set(transaction, null, `${change}\t${part}`));
}

/** A book that has changed since it was planned keeps that change too. Gives the number of those where the two clash. */
async function writeBooks(edit: Edit, books: readonly PlannedBook[]): Promise<number> {
  const { store } = edit.reader;
  const current = byId(
    await store.records(
      "BIBLIOGRAPHIC",
      books.map(({ id }) => id),
    ),
  );
  let passedOver = 0;
  for (const { id, version, patch } of books) {
    const now = current.get(id) as StoredRecord;
    const base = await atVersion(store, now, version);
    if (!base || now.creationUndone) continue;
    const ours = unpack(patched(base.marc, patch));
    const merged = base === now ? null : merge3(unpack(base.marc), ours, unpack(now.marc), now);
    if (merged && merged.conflicts.length > 0) passedOver++;
    else edit.replace(now, now, merged?.record ?? ours);
  }
  return passedOver;
}
