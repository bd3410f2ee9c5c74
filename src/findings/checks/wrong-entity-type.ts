import { named } from "../../editing/edit.ts";
import type { EntityType } from "../../headings/heading.ts";
import { authorities, type Check } from "./check.ts";

const TYPES: Readonly<Record<EntityType, string>> = {
  CORPORATE_BODY: "a body",
  PERSON: "a person",
  FAMILY: "a family",
  PLACE: "a place",
  OTHER: "a title or topic",
};

/** A person's field cannot name a body, whatever number it has. */
export const wrongEntityType: Check = {
  inRecord: ({ links, self }) =>
    links.flatMap(({ tag, mention: { heading, field }, misfit }) =>
      misfit
        ? {
            message: `Field ${tag} "${heading.text}" is for ${TYPES[heading.type]}, but its number leads to ${named(misfit)}, ${TYPES[misfit.type]}. Link it to the right record, or correct its tag.`,
            records: [self, ...authorities(misfit.id)],
            field,
          }
        : [],
    ),
};
