import { uniqueBy } from "../../collections.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import type { RecordRef } from "../../graph/model.ts";
import type { Reader } from "../../lookup/reader.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, named, say } from "../../messages/message.ts";
import type { Operation } from "../core/operation.ts";
import { citingFieldsOf } from "../fields/citing-fields.ts";
import { enteredUnder } from "../fields/entered-under.ts";

/** The other records that name the entity, are entered under it, or were replaced by it. */
export async function usersOf(reader: Reader, view: AuthorityView): Promise<RecordRef[]> {
  const [citingFields, below, replaced] = await Promise.all([
    citingFieldsOf(reader, view),
    enteredUnder(reader, view),
    reader.edges("REPLACED_BY", "to", [view.id]),
  ]);
  const authorities = [
    ...below.entities.filter(({ own }) => own).map(({ id }) => id),
    ...replaced.map(({ from }) => from),
  ];
  const users = [
    ...[...citingFields, ...below.fields].map(({ record }) => record),
    ...authorities.map((id) => ({ kind: "AUTHORITY" as const, id })),
  ];
  return users.filter(({ kind, id }) => kind !== "AUTHORITY" || id !== view.id);
}

const USERS_NAMED = 5;

export function stillUsed(view: AuthorityView, users: readonly RecordRef[]): Message {
  const records = uniqueBy(users, ({ kind, id }) => kind + id);
  return say("cited-by", {
    entity: named(view),
    records: records.slice(0, USERS_NAMED).map(({ kind, id }) => say("record", { kind: say(`kind-${kind}`), id })),
    more: Math.max(0, records.length - USERS_NAMED),
  });
}

export function deleteAuthority({ id, version }: { readonly id: string; readonly version: number }): Operation {
  return async (edit) => {
    const { view, record } = await edit.subject(id, version);
    const users = await usersOf(edit.reader, view);
    if (users.length > 0) throw new UserError("IN_USE", say("still-in-use", { citation: stillUsed(view, users) }));
    record.markDeleted([]);
    return { summary: say("deleted", { entity: named(view) }), authority: view.id };
  };
}
