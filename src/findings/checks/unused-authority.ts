import { hasLiveRecord } from "../../graph/model.ts";
import { isNameType } from "../../headings/entity-types.ts";
import { named, say } from "../../messages/message.ts";
import { authority, type Check } from "./check.ts";

/** Topics and titles are never linked, so they are left out. */
export const unusedAuthority: Check = {
  inEntity({ entity, books }) {
    const { id, status, type } = entity;
    if (!hasLiveRecord(status) || !isNameType(type) || books.total > 0) return [];
    const record = authority(id);
    const message = say("unused-authority", { entity: named(entity) });
    return [{ message, records: [record], facts: [id], type, affects: 1, remedy: { edit: "DELETE", record } }];
  },
};
