import { authorities, type Check } from "./check.ts";

/** NACO: a see-also must lead to another record's heading. */
export const blindReference: Check = {
  inRecord: ({ links, self }) =>
    links.flatMap(({ tag, mention, target, fits, misfit }) => {
      const blind = target ? target.status === "CITED" || target.status === "DELETED" : fits.length === 0 && !misfit;
      if (self.kind !== "AUTHORITY" || !blind) return [];
      const leads = target
        ? `leads to ${target.id}, which ${target.status === "CITED" ? "is not in the store" : "was deleted"}`
        : "leads to no record";
      return [
        {
          message: `Field ${tag} "${mention.heading.text}" ${leads}. Import or create that record, or remove the reference.`,
          records: [self, ...(target ? authorities(target.id) : [])],
          field: mention.field,
        },
      ];
    }),
};
