import { byId, groupBy } from "../../collections.ts";
import { isLive, type RecordRef } from "../../graph/model.ts";
import { loggedChange } from "../../lookup/history.ts";
import { UserError } from "../../messages/errors.ts";
import type { Operation } from "../apply-operation.ts";
import { type Edit, sameContent } from "../edit.ts";
import { stillUsed, usersOf } from "./delete.ts";

export function undo(changeId: string): Operation {
  return async (edit) => {
    const { store } = edit.reader;
    const change = await loggedChange(store, changeId);
    if (!change) throw new UserError("NOT_FOUND", `The log has no change "${changeId}".`);
    const refuse = (reason: string): never => {
      throw new UserError("UNDO_CONFLICT", `Change ${change.id} cannot be undone. ${reason}`);
    };

    const logged = await store.changedRecords(change.id);
    for (const [kind, group] of groupBy(logged, ({ after }) => after.kind)) {
      const current = byId(
        await store.records(
          kind,
          group.map(({ after }) => after.id),
        ),
      );
      for (const { before, after } of group) {
        const now = current.get(after.id);
        if (!now || !sameContent(now, after))
          return refuse(`Record ${after.id} has changed since. Undo the later changes first.`);
        edit.put({ before: now, after: before ?? { ...after, creationUndone: true } });
      }
    }

    // What was so before the change may be so again: that lets a merge of imported twins be undone.
    const restored = new Set(logged.map(({ after }) => after.kind + after.id));
    const isNews = async (record: RecordRef): Promise<boolean> =>
      !restored.has(record.kind + record.id) && (await differsSince(edit, record, change.id));
    const news = async (records: readonly RecordRef[]): Promise<RecordRef[]> => {
      const verdicts = await Promise.all(records.map(isNews));
      return records.filter((_, index) => verdicts[index]);
    };

    const removed = logged.filter(
      ({ before, after }) => after.kind === "AUTHORITY" && (before?.creationUndone ?? true),
    );
    for (const view of await edit.reader.views(removed.map(({ after }) => after.id))) {
      const users = isLive(view.status) ? await news(await usersOf(edit, view)) : [];
      if (users.length > 0) refuse(`It would remove a record that is now in use: ${stillUsed(view, users)}`);
    }
    return {
      summary: `Undid change ${change.id}: ${change.summary}`.slice(0, 1_000),
      authority: change.authority,
      async judge(faults) {
        for (const { authorities, message } of faults) {
          if ((await news(authorities.map((id) => ({ kind: "AUTHORITY", id })))).length > 0) refuse(message);
        }
      },
    };
  };
}

/** Whether a record is not as it was at that change. Edits that were undone again do not count. */
async function differsSince(edit: Edit, { kind, id }: RecordRef, change: number): Promise<boolean> {
  const { store } = edit.reader;
  const now = await edit.stored(kind, id);
  if (!now || now.revision < change) return false;
  const later = (await store.changes({ record: { kind, id }, before: Number.MAX_SAFE_INTEGER, limit: 10_000 })).filter(
    (entry) => entry.id > change,
  );
  const [first] = await store.changedRecords(later.at(-1)?.id ?? 0, { kind, id });
  return !first?.before || first.before.revision > change || !sameContent(first.before, now);
}
