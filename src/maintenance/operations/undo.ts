import { byId, groupBy } from "../../collections.ts";
import { UserError } from "../../errors.ts";
import { isLive, type RecordRef } from "../../graph/model.ts";
import { loggedChange } from "../../lookup/history.ts";
import { type Draft, sameContent } from "../draft.ts";
import type { Operation } from "../operate.ts";
import { stillUsed, usersOf } from "./delete.ts";

export function undo(changeId: string): Operation {
  return async (draft) => {
    const { store } = draft.catalogue;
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
        draft.put({ before: now, after: before ?? { ...after, withdrawn: true } });
      }
    }

    // What was so before the change may be so again: that lets a merge of imported twins be undone.
    const restored = new Set(logged.map(({ after }) => after.kind + after.id));
    const isNews = async (record: RecordRef): Promise<boolean> =>
      !restored.has(record.kind + record.id) && (await differsSince(draft, record, change.id));
    const news = async (records: readonly RecordRef[]): Promise<RecordRef[]> => {
      const verdicts = await Promise.all(records.map(isNews));
      return records.filter((_, index) => verdicts[index]);
    };

    const removed = logged.filter(({ before, after }) => after.kind === "AUTHORITY" && (before?.withdrawn ?? true));
    for (const profile of await draft.catalogue.profiles(removed.map(({ after }) => after.id))) {
      const users = isLive(profile.status) ? await news(await usersOf(draft, profile)) : [];
      if (users.length > 0) refuse(`It would remove a record that is now in use: ${stillUsed(profile, users)}`);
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
async function differsSince(draft: Draft, { kind, id }: RecordRef, change: number): Promise<boolean> {
  const { store } = draft.catalogue;
  const now = await draft.stored(kind, id);
  if (!now || now.revision < change) return false;
  const later = (await store.changes({ record: { kind, id }, before: Number.MAX_SAFE_INTEGER, limit: 10_000 })).filter(
    (entry) => entry.id > change,
  );
  const [first] = await store.changedRecords(later.at(-1)?.id ?? 0, { kind, id });
  return !first?.before || first.before.revision > change || !sameContent(first.before, now);
}
