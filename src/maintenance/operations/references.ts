import { INVERSE_RELATION, type Relation } from "../../dialects/codes.ts";
import { UserError } from "../../errors.ts";
import { isLive } from "../../graph/model.ts";
import type { Profile } from "../../graph/profile.ts";
import { emptyHeading } from "../../headings/heading.ts";
import { linkerFor } from "../../lookup/directory.ts";
import { type Draft, named } from "../draft.ts";
import type { Operation } from "../operate.ts";
import type { RecordDraft } from "../record-draft.ts";
import { type Target, targetOf } from "../target.ts";
import { linked } from "../tie.ts";

interface Input {
  readonly id: string;
  readonly version: number;
  readonly target: string;
  readonly relation: Relation;
}

export function addSeeAlso(record: RecordDraft, target: Target, relation: Relation): void {
  const form = target.forms[0] ?? { heading: emptyHeading("CORPORATE_BODY") };
  record.add(linked(record, record.editor.seeAlsoField(form, relation, record.setting), target));
}

/** The see-also fields of `profile`'s record, each with the entity that it names. */
export async function statedReferences(
  draft: Draft,
  { own, source }: Profile,
): Promise<{ field: number; relation: Relation; target: string | null }[]> {
  const fields = own?.data.seeAlso ?? [];
  const linker = await linkerFor(draft.catalogue, fields, source);
  return fields.map((mention) => ({
    field: mention.field,
    relation: mention.relation,
    target: linker.link(mention).id,
  }));
}

/** Each of the two records that can hold the reference, with the fields in which it does. */
async function sides(draft: Draft, one: Profile, other: Profile, relation: Relation) {
  const ends = [
    [one, other, relation],
    [other, one, INVERSE_RELATION[relation]],
  ] as const;
  const found = ends.map(async ([from, to, relation]) => {
    if (!from.own || !isLive(from.status)) return [];
    const fields = (await statedReferences(draft, from)).filter(
      (stated) => stated.target === to.id && stated.relation === relation,
    );
    return [{ record: draft.open(from.own.record), to, relation, fields }];
  });
  return (await Promise.all(found)).flat();
}

function describeReference(one: Profile, other: Profile, relation: Relation): string {
  return `${relation.toLowerCase().replace("_", " ")} ${named(other)} of ${named(one)}`;
}

export function addReference({ id, version, target, relation }: Input): Operation {
  return async (draft) => {
    const { profile } = await draft.subject(id, version);
    const cited = await draft.entity(target);
    const other = cited.status === "CITED" ? cited : (await draft.subject(target)).profile;
    if (other.source !== profile.source)
      throw new UserError("INVALID_INPUT", `${named(other)} is in another source, and a reference stays within one.`);
    if (other.id === profile.id) {
      const loop = ["PARENT", "SUBORDINATE", "BROADER", "NARROWER", "EARLIER", "LATER"].includes(relation);
      throw new UserError(loop ? "CYCLE" : "INVALID_INPUT", `${named(profile)} cannot refer to itself.`);
    }
    const missing = (await sides(draft, profile, other, relation)).filter(({ fields }) => fields.length === 0);
    if (missing.length === 0)
      throw new UserError(
        "INVALID_INPUT",
        `The records already state the ${describeReference(profile, other, relation)}.`,
      );
    for (const side of missing) addSeeAlso(side.record, await targetOf(draft, side.to), side.relation);
    return { summary: `Added the ${describeReference(profile, other, relation)}`, authority: profile.id };
  };
}

export function removeReference({ id, version, target, relation }: Input): Operation {
  return async (draft) => {
    const { profile } = await draft.subject(id, version);
    const other = await draft.entity(target);
    const stating = (await sides(draft, profile, other, relation)).filter(({ fields }) => fields.length > 0);
    if (stating.length === 0)
      throw new UserError("NOT_FOUND", `Neither record states the ${describeReference(profile, other, relation)}.`);
    for (const { record, fields } of stating) for (const { field } of fields) record.remove(field);
    return { summary: `Removed the ${describeReference(profile, other, relation)}`, authority: profile.id };
  };
}
