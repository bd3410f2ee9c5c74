import { groupFields } from "../../graph/dependent-fields.ts";
import type { Check } from "./check.ts";

/** A 9XX field belongs to the heading that has its $3 or its $6. */
export const orphanVariant: Check = {
  inRecord({ described, self }) {
    if (described.kind !== "BIBLIOGRAPHIC") return [];
    const { unlinkedVariants, unlinkedRelated } = groupFields(described.data);
    // MARC 21 allows an 880 to have no partner.
    const orphans = [...unlinkedVariants, ...unlinkedRelated].filter(
      ({ tag, linkNumber }) => tag !== "880" || linkNumber,
    );
    return orphans.map(({ tag, heading, field }) => ({
      message: `Field ${tag} "${heading.text}" belongs to no one heading of its record. Give it the $3 or the $6 of its heading.`,
      records: [self],
      field,
    }));
  },
};
