// An edit that reaches more books than one transaction holds. Its first commit has the authority records, and notes what
// is to become of the other books. They follow in parts, as the same change, also after a kill.

import { byId } from "../../collections.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { NO_CHANGE } from "../../graph/rows.ts";
import type { Patch } from "../../history/patch.ts";
import { patched, patchFor } from "../../history/patch.ts";
import { atVersion } from "../../history/versions.ts";
import type { Change } from "../../lookup/history.ts";
import { loggedChange } from "../../lookup/history.ts";
import { unpack } from "../../marc/packed.ts";
import { merge3 } from "../../merge/merge3.ts";
import type { Message } from "../../messages/message.ts";
import { say } from "../../messages/message.ts";
import type { RecordChange } from "../../projection/change-set.ts";
import { unfinished, withUnfinished } from "../../projection/unfinished.ts";
import { SIZES } from "../../sizes.ts";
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

/** `steps` have the changes that each step of the edit has left. Gives the entry as it is afterwards. */
export async function leaveRest(
  transaction: Transaction,
  entry: LogHeader,
  steps: readonly (readonly RecordChange[])[],
): Promise<LogHeader> {
  let parts = 0;
  for (const changes of steps)
    for (let at = 0; at < changes.length; at += SIZES.part) {
      const books = changes.slice(at, at + SIZES.part).map(({ before, after }) => {
        const { id, version, marc } = before as StoredRecord;
        return { id, version, patch: patchFor(marc, after.marc) };
      });
      await REST.set(transaction, books, `${entry.id}\t${parts++}`);
    }
  const header = { ...entry, inParts: true };
  const position: Position = { part: 0, parts, summary: entry.codedSummary as Message, passedOver: 0 };
  const state = withUnfinished(nextState(await transaction.state()), header, { task: restTask(entry.id), position });
  await transaction.commit({ state, records: [], graph: NO_CHANGE, log: { header, added: [], changed: [] } });
  return header;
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
      const summary =
        passedOver > 0 ? say("undone-but-for", { undone: from.summary, records: passedOver }) : from.summary;
      return { summary, authority: entry.authority, position, isLast: position.part >= from.parts };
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
