import { hasRecord } from "../../graph/model.ts";
import { type Message, named, say } from "../../messages/message.ts";
import { authorities, type Check, type Link } from "./check.ts";

/** A field should give the id and the heading of a record that is in use. */
export const outdatedHeading: Check = {
  inRecord: ({ links, self }) =>
    links.flatMap((link) => {
      const fault = faultOf(link, self.kind === "AUTHORITY");
      if (!fault || !link.target) return [];
      return [
        {
          message: say("outdated-heading", { tag: link.tag, heading: link.mention.heading.text, fault }),
          records: [self, ...authorities(link.target.id)],
          field: link.mention.field,
        },
      ];
    }),
};

function faultOf({ target, cited, isOutdated }: Link, isSeeAlso: boolean): Message | null {
  if (!target || !hasRecord(target.status)) return null;
  if (target.status === "SPLIT") return say("cites-split", { entity: named(target) });
  // A see-also to a deleted record is a blind reference.
  if (target.status === "DELETED") return isSeeAlso ? null : say("cites-deleted", { entity: named(target) });
  if (cited !== null && cited !== target.id) return say("cites-merged", { cited, entity: named(target) });
  if (!isOutdated) return null;
  return say("not-authorised", { entity: named(target) });
}
