// What later changes may have done that stands in the way of an undo.

import { byId, groupBy, unique } from "../../collections.ts";
import type { RecordRef, StoredRecord } from "../../graph/model.ts";
import { EDGE_TYPES, isLive } from "../../graph/model.ts";
import type { ChangedRecord } from "../../history/change-records.ts";
import { writtenBy } from "../../history/change-records.ts";
import { asAt } from "../../history/versions.ts";
import type { Reader } from "../../lookup/reader.ts";
import { UserError } from "../../messages/errors.ts";
import type { Message } from "../../messages/message.ts";
import { say } from "../../messages/message.ts";
import type { LogHeader } from "../../store/log.ts";
import type { StoreReader } from "../../store/store.ts";
import { sameContent } from "../core/edit.ts";
import { stillUsed, usersOf } from "../operations/delete.ts";

export function refuseUndo({ id }: Pick<LogHeader, "id">, reason: Message): never {
  throw new UserError("UNDO_CONFLICT", say("cannot-undo", { id, reason }));
}

export async function refuseChanged(store: StoreReader, change: LogHeader, { kind, id }: RecordRef): Promise<never> {
  const [last] = await store.changes({ record: { kind, id }, before: Number.MAX_SAFE_INTEGER, limit: 1 });
  return refuseUndo(change, say("changed-since", { id, last: String(last?.id) }));
}

/** Those that another change has left otherwise than they were at this one. Edits that were undone again do not count. */
export async function changedByOthers(
  store: StoreReader,
  change: number,
  records: readonly RecordRef[],
): Promise<RecordRef[]> {
  const changed: StoredRecord[][] = [];
  for (const [kind, group] of groupBy(records, (record) => record.kind)) {
    const recent = (await store.records(kind, unique(group.map(({ id }) => id)))).filter(
      ({ revision }) => revision >= change,
    );
    const own = await writtenBy(store, change, recent);
    const others = recent.filter(({ id }) => !own.has(id));
    const then = byId(await asAt(store, others, change));
    changed.push(
      others.filter((now) => {
        const earlier = then.get(now.id);
        return earlier ? !sameContent(earlier, now) : !now.creationUndone;
      }),
    );
  }
  return changed.flat();
}

/** An undo removes the records that the change created, and must not leave a later citation of one behind. */
export async function checkNotCitedSince(
  reader: Reader,
  change: LogHeader,
  rows: readonly ChangedRecord[],
): Promise<void> {
  const removed = rows
    .filter(({ before, now }) => now.kind === "AUTHORITY" && !now.creationUndone && (before?.creationUndone ?? true))
    .map(({ now }) => now.id);
  if (removed.length === 0 || (change.inParts && !(await hasLaterNeighbours(reader.store, change.id, removed)))) return;
  for (const view of await reader.views(removed)) {
    const users = isLive(view.status)
      ? await changedByOthers(reader.store, change.id, await usersOf(reader, view))
      : [];
    if (users.length > 0) refuseUndo(change, say("would-remove-cited", { citation: stillUsed(view, users) }));
  }
}

/** A few reads for a whole page, where finding the users takes several for each record. */
async function hasLaterNeighbours(store: StoreReader, change: number, ids: readonly string[]): Promise<boolean> {
  const [[books], outward, ...inward] = await Promise.all([
    store.citing([{ authorities: await store.cited(ids), records: [], after: "", limit: 2 ** 31 - 1 }]),
    store.edges("SEE_ALSO", "from", ids),
    ...EDGE_TYPES.map((type) => store.edges(type, "to", ids)),
  ]);
  const authorities = [...outward.map(({ to }) => to), ...inward.flat().map(({ from }) => from)];
  const neighbours = [
    ...(books?.ids ?? []).map((id) => ({ kind: "BIBLIOGRAPHIC" as const, id })),
    ...authorities.map((id) => ({ kind: "AUTHORITY" as const, id })),
  ];
  return (await changedByOthers(store, change, neighbours)).length > 0;
}
