import { say } from "../../messages/message.ts";
import type { Check } from "./check.ts";
import { withoutRecord } from "./missing-authority.ts";

/** Every name in use should have an authority record. */
export const unestablishedName: Check = {
  inEntity(inspection) {
    const { entity, books } = inspection;
    if (entity.status !== "UNESTABLISHED" || books.total === 0) return [];
    const { source, type, heading } = entity;
    return [
      {
        ...withoutRecord(inspection),
        message: say("unestablished-name", { heading, records: books.total }),
        facts: [source, type, lastingForm(heading)],
        // A library takes its places from a subject file, and does not establish them.
        condition: entity.type === "PLACE" ? { name: "harmless" } : books.total === 1 ? { name: "single" } : undefined,
      },
    ];
  },
};

/** The entity's id follows the match key, which a release may change. This is the same for its usual forms, for good. */
export function lastingForm(heading: string): string {
  return heading
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[\s.]+/g, " ")
    .trim();
}
