import { uniqueBy } from "../../collections.ts";
import { INVERSE_RELATION, type Relation } from "../../dialects/model/codes.ts";
import type { SeeAlso } from "../../dialects/model/model.ts";
import { targetOf } from "../../editing/fields/target.ts";
import { addSeeAlso } from "../../editing/operations/references.ts";
import { idLinkKey } from "../../graph/link-keys.ts";
import { type Entity, hasLiveRecord } from "../../graph/model.ts";
import type { DataField } from "../../marc/record.ts";
import { readAsOne } from "../../matching/read-as-one.ts";
import { named, say } from "../../messages/message.ts";
import { authority, type Check, type Inspection, type Remark } from "./check.ts";

interface Stated {
  readonly reference: SeeAlso;
  readonly relation: Relation;
  readonly target: Entity;
  /** Whether a person must first say which record the field means. */
  readonly isInDoubt: boolean;
}

/** Each of two related records should refer to the other, by whatever code. */
export const oneWayReference: Check = {
  inRecord(inspection) {
    const { parsed, self, fields } = inspection;
    if (parsed.kind !== "AUTHORITY") return [];
    const stated = fields.flatMap(({ citing, linker, target, verdict }): Stated[] => {
      if (!target || target.id === self.id || !hasLiveRecord(target.status)) return [];
      const reference = citing.mention as SeeAlso;
      return [
        { reference, relation: linker.relationOf(reference, target.id), target, isInDoubt: verdict?.kind === "left" },
      ];
    });
    return stated.length > 0
      ? [
          unanswered(
            inspection,
            uniqueBy(stated, ({ relation, target }) => `${relation} ${target.id}`),
          ),
        ]
      : [];
  },
};

async function unanswered(inspection: Inspection, stated: readonly Stated[]): Promise<Remark[]> {
  const { self, reader } = inspection;
  const edges = await Promise.all((["from", "to"] as const).map((end) => reader.edges("SEE_ALSO", end, [self.id])));
  // What is left when the record's own statements are taken away, the other record has stated.
  const theirs = new Map<string, number>();
  const count = (id: string, statements: number): unknown => theirs.set(id, (theirs.get(id) ?? 0) + statements);
  for (const { from, to, statements } of edges.flat()) count(from === self.id ? to : from, statements);
  for (const { target } of stated) count(target.id, -1);
  const open = stated.filter(({ target }) => theirs.get(target.id) === 0);
  return (await Promise.all(open.map((one) => remarkOn(inspection, one, stated)))).flat();
}

async function remarkOn(
  { parsed, marc, self, reader, watch }: Inspection,
  { reference, relation, target, isInDoubt }: Stated,
  all: readonly Stated[],
): Promise<Remark[]> {
  const [view, other] = await reader.views([self.id, target.id]);
  if (!view || !other?.own) return [];
  const { record, data } = other.own;
  watch([idLinkKey(target.id)]);
  const inverse = INVERSE_RELATION[relation];
  // A body that lists its other subordinates is meant to list this one.
  const isUsual = !reference.isOneWay || (inverse !== relation && data.seeAlso.some((own) => own.relation === inverse));
  if (!isUsual && inverse === relation) return [];
  const [entity, second] = [named(view), named(other)];
  const misnamed = data.seeAlso.find(
    (own) => own.relation === inverse && own.numbers.length === 0 && readAsOne(own.heading, view.heading),
  );
  const role = say(reference.componentOf ? "role-component" : `role-${relation}`);
  // A body that was merged itself may call its partner a component. Of two opposite references, one is wrong.
  const isUnclear = all.some((own) =>
    own.target.id === target.id
      ? inverse !== relation && own.relation === inverse
      : reference.componentOf && own.relation === "LATER",
  );
  const answers = record.dialect === parsed.record.dialect ? (marc.fields[reference.field] as DataField) : undefined;
  return [
    {
      message: misnamed
        ? say("answered-by-other-name", { entity, other: second, role, name: misnamed.heading.text })
        : say("one-way-reference", { entity, other: second, role }),
      records: [self, authority(target.id)],
      field: reference.field,
      facts: [self.id, relation, target.id],
      type: view.type,
      condition: { name: "inverse", dialect: parsed.record.dialect, relation, isUsual },
      remedy: { edit: "REFERENCES", record: self, other: authority(target.id) },
      fix:
        isInDoubt || isUnclear || misnamed || !view.heading.text
          ? undefined
          : {
              message: say("fix-reference", { entity, other: second, role: say(`role-${inverse}`) }),
              record: authority(target.id),
              async apply(edit) {
                addSeeAlso(edit.open(record), await targetOf(edit, view), inverse, answers);
                return true;
              },
            },
    },
  ];
}
