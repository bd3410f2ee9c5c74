import { groupFields } from "../../graph/dependent-fields.ts";
import type { Check } from "./check.ts";

/** A 9XX field belongs to the heading that has its $3 or its $6. */
export const orphanVariant: Check = {
  inRecord({ parsed, self }) {
    if (parsed.kind !== "BIBLIOGRAPHIC") return [];
    const { unlinkedVariants, unlinkedRelated } = groupFields(parsed.data);
    const orphans = [...unlinkedVariants, ...unlinkedRelated].filter(({ standsAlone }) => !standsAlone);
    return orphans.map(({ tag, heading, field }) => ({
      message: `Field ${tag} "${heading.text}" belongs to no one heading of its record. Give it the $3 or the $6 of its heading.`,
      records: [self],
      field,
    }));
  },
};
