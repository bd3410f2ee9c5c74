import { unique } from "../../collections.ts";
import { UserError } from "../../errors.ts";
import type { RecordRef } from "../../graph/model.ts";
import type { Profile } from "../../graph/profile.ts";
import { type Draft, named } from "../draft.ts";
import { dependentsOf } from "../entered-under.ts";
import { namingsOf } from "../mentions.ts";
import type { Operation } from "../operate.ts";

/** The other records that name the entity, are entered under it, or were replaced by it. */
export async function usersOf(draft: Draft, profile: Profile): Promise<RecordRef[]> {
  const [namings, below, replaced] = await Promise.all([
    namingsOf(draft.catalogue, profile),
    dependentsOf(draft.catalogue, profile),
    draft.catalogue.edges("REPLACED_BY", "to", [profile.id]),
  ]);
  const authorities = [
    ...below.entities.filter(({ own }) => own).map(({ id }) => id),
    ...replaced.map(({ from }) => from),
  ];
  const users = [
    ...[...namings, ...below.fields].map(({ record }) => record),
    ...authorities.map((id) => ({ kind: "AUTHORITY" as const, id })),
  ];
  return users.filter(({ kind, id }) => kind !== "AUTHORITY" || id !== profile.id);
}

export function stillUsed(profile: Profile, users: readonly RecordRef[]): string {
  const names = unique(users.map(({ kind, id }) => `${kind.toLowerCase()} record ${id}`));
  const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return `${named(profile)} is cited by ${names.slice(0, 5).join(", ")}${more}.`;
}

export function deleteAuthority({ id, version }: { readonly id: string; readonly version: number }): Operation {
  return async (draft) => {
    const { profile, record } = await draft.subject(id, version);
    const users = await usersOf(draft, profile);
    if (users.length > 0)
      throw new UserError("IN_USE", `${stillUsed(profile, users)} Merge it into another record, or mend those first.`);
    record.withdraw([]);
    return { summary: `Deleted ${named(profile)}`, authority: profile.id };
  };
}
