import { authorities, type Check } from "./check.ts";

/** A heading that several records have names none of them. */
export const ambiguousLink: Check = {
  inRecord: ({ links, self }) =>
    links
      .filter(({ fits }) => fits.length > 1)
      .map(({ tag, mention, fits }) => ({
        message: `Field ${tag} "${mention.heading.text}" fits ${fits.length} records. Link it to the right one, or merge them.`,
        records: [self, ...authorities(...fits.slice(0, 20))],
        field: mention.field,
      })),
};
