import { groupFields } from "../../graph/dependent-fields.ts";
import { say } from "../../messages/message.ts";
import { type Check, inRecord } from "./check.ts";

/** A 9XX field belongs to the heading that has its $3 or its $6. */
export const orphanVariant: Check = {
  inRecord({ parsed, self }) {
    if (parsed.kind !== "BIBLIOGRAPHIC") return [];
    const { unlinkedVariants, unlinkedRelated } = groupFields(parsed.data);
    const orphans = [...unlinkedVariants, ...unlinkedRelated].filter(({ standsAlone }) => !standsAlone);
    return orphans.map(({ tag, heading, field }) => ({
      message: inRecord(parsed, say("orphan-variant", { tag, heading: heading.text })),
      records: [self],
      field,
      facts: [self.id, tag, heading.text],
      type: heading.type,
      remedy: { edit: "MARC", record: self },
    }));
  },
};
