import { named, say } from "../../messages/message.ts";
import { authority, type Check, type EntityInspection, type Remark } from "./check.ts";

/** For an entity that access points name and that has no record, with the first few of their records. */
export function withoutRecord({ entity, books }: EntityInspection): Omit<Remark, "message" | "facts"> {
  const record = authority(entity.id);
  return {
    records: [record, ...books.ids.map((id) => ({ kind: "BIBLIOGRAPHIC" as const, id }))],
    type: entity.type,
    affects: books.total,
    remedy: { edit: "ESTABLISH", record },
  };
}

/** An access point's $3 should lead to a record. */
export const missingAuthority: Check = {
  inEntity(inspection) {
    const { entity, books } = inspection;
    if (entity.status !== "CITED" || books.total === 0) return [];
    const message = say("missing-authority", { entity: named(entity), records: books.total });
    return [{ ...withoutRecord(inspection), message, facts: [entity.id], condition: { name: "missing" } }];
  },
};
