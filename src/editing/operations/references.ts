import { INVERSE_RELATION, type Relation } from "../../dialects/model/codes.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { isLive } from "../../graph/model.ts";
import { emptyHeading } from "../../headings/heading.ts";
import type { DataField } from "../../marc/record.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, named, say } from "../../messages/message.ts";
import { linkerFor } from "../../projection/link-index.ts";
import type { Edit } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import type { RecordEdit } from "../core/record-edit.ts";
import { linked } from "../fields/authority-id.ts";
import { type Target, targetOf } from "../fields/target.ts";

export interface ReferenceInput {
  readonly id: string;
  readonly version: number;
  readonly target: string;
  readonly relation: Relation;
}

export function addSeeAlso(record: RecordEdit, target: Target, relation: Relation, answers?: DataField): void {
  const form = target.forms[0] ?? { heading: emptyHeading("CORPORATE_BODY") };
  record.add(linked(record, record.editor.seeAlsoField(form, relation, record.setting, answers), target));
}

/** The see-also fields of the entity's record, each with the entity that it names. */
export async function statedReferences(
  edit: Edit,
  { own, source }: AuthorityView,
): Promise<{ field: number; relation: Relation; target: string | null }[]> {
  const fields = own?.data.seeAlso ?? [];
  const linker = await linkerFor(edit.reader, fields, source);
  return fields.map((mention) => {
    const target = linker.link(mention).id;
    return { field: mention.field, relation: linker.relationOf(mention, target), target };
  });
}

/** Each of the two records that can hold the reference, with the fields in which it does. */
async function sides(edit: Edit, one: AuthorityView, other: AuthorityView, relation: Relation) {
  const ends = [
    [one, other, relation],
    [other, one, INVERSE_RELATION[relation]],
  ] as const;
  const found = ends.map(async ([from, to, relation]) => {
    if (!from.own || !isLive(from.status)) return [];
    const fields = (await statedReferences(edit, from)).filter(
      (stated) => stated.target === to.id && stated.relation === relation,
    );
    return [{ record: edit.open(from.own.record), to, relation, fields }];
  });
  return (await Promise.all(found)).flat();
}

function describeReference(one: AuthorityView, other: AuthorityView, relation: Relation): Message {
  return say("reference", { relation: say(`relation-${relation}`), other: named(other), entity: named(one) });
}

export function addReference({ id, version, target, relation }: ReferenceInput): Operation {
  return async (edit) => {
    const { view } = await edit.subject(id, version);
    const cited = await edit.entity(target);
    const other = cited.status === "CITED" ? cited : (await edit.subject(target)).view;
    if (other.source !== view.source)
      throw new UserError("INVALID_INPUT", say("reference-across-sources", { other: named(other) }));
    if (other.id === view.id) {
      const loop = ["PARENT", "SUBORDINATE", "BROADER", "NARROWER", "EARLIER", "LATER"].includes(relation);
      throw new UserError(loop ? "CYCLE" : "INVALID_INPUT", say("reference-to-itself", { entity: named(view) }));
    }
    const missing = (await sides(edit, view, other, relation)).filter(({ fields }) => fields.length === 0);
    if (missing.length === 0)
      throw new UserError(
        "INVALID_INPUT",
        say("reference-stated", { reference: describeReference(view, other, relation) }),
      );
    for (const side of missing) addSeeAlso(side.record, await targetOf(edit, side.to), side.relation);
    return {
      summary: say("added-reference", { reference: describeReference(view, other, relation) }),
      authority: view.id,
    };
  };
}

export function removeReference({ id, version, target, relation }: ReferenceInput): Operation {
  return async (edit) => {
    const { view } = await edit.subject(id, version);
    const other = await edit.entity(target);
    const stating = (await sides(edit, view, other, relation)).filter(({ fields }) => fields.length > 0);
    if (stating.length === 0)
      throw new UserError(
        "NOT_FOUND",
        say("no-such-reference", { reference: describeReference(view, other, relation) }),
      );
    for (const { record, fields } of stating) for (const { field } of fields) record.remove(field);
    return {
      summary: say("removed-reference", { reference: describeReference(view, other, relation) }),
      authority: view.id,
    };
  };
}
