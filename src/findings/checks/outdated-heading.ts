import { named } from "../../editing/edit.ts";
import { hasRecord } from "../../graph/model.ts";
import { authorities, type Check, type Link } from "./check.ts";

/** A field should give the id and the heading of a record that is in use. */
export const outdatedHeading: Check = {
  inRecord: ({ links, self }) =>
    links.flatMap((link) => {
      const fault = faultOf(link, self.kind === "AUTHORITY");
      if (!fault || !link.target) return [];
      return [
        {
          message: `Field ${link.tag} "${link.mention.heading.text}" ${fault}`,
          records: [self, ...authorities(link.target.id)],
          field: link.mention.field,
        },
      ];
    }),
};

function faultOf({ target, cited, isOutdated }: Link, isSeeAlso: boolean): string | null {
  if (!target || !hasRecord(target.status)) return null;
  if (target.status === "SPLIT")
    return `cites ${named(target)}, which was split. Link it to the right one of the new records.`;
  // A see-also to a deleted record is a blind reference.
  if (target.status === "DELETED")
    return isSeeAlso ? null : `cites ${named(target)}, which was deleted. Link it to another record.`;
  if (cited !== null && cited !== target.id)
    return `cites ${cited}, which was merged into ${named(target)}. Link it to that.`;
  if (!isOutdated) return null;
  return `is not the authorised heading of ${named(target)}. Link it again to bring it up to date.`;
}
