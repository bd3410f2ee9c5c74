import { unique } from "../../collections.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import type { RecordRef } from "../../graph/model.ts";
import { UserError } from "../../messages/errors.ts";
import type { Operation } from "../apply-operation.ts";
import { citingFieldsOf } from "../citing-fields.ts";
import { type Edit, named } from "../edit.ts";
import { enteredUnder } from "../entered-under.ts";

/** The other records that name the entity, are entered under it, or were replaced by it. */
export async function usersOf(edit: Edit, view: AuthorityView): Promise<RecordRef[]> {
  const [citingFields, below, replaced] = await Promise.all([
    citingFieldsOf(edit.reader, view),
    enteredUnder(edit.reader, view),
    edit.reader.edges("REPLACED_BY", "to", [view.id]),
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

export function stillUsed(view: AuthorityView, users: readonly RecordRef[]): string {
  const names = unique(users.map(({ kind, id }) => `${kind.toLowerCase()} record ${id}`));
  const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return `${named(view)} is cited by ${names.slice(0, 5).join(", ")}${more}.`;
}

export function deleteAuthority({ id, version }: { readonly id: string; readonly version: number }): Operation {
  return async (edit) => {
    const { view, record } = await edit.subject(id, version);
    const users = await usersOf(edit, view);
    if (users.length > 0)
      throw new UserError("IN_USE", `${stillUsed(view, users)} Merge it into another record, or mend those first.`);
    record.markDeleted([]);
    return { summary: `Deleted ${named(view)}`, authority: view.id };
  };
}
