import { say } from "../../messages/message.ts";
import { authorities, type Check } from "./check.ts";

/** NACO: a see-also must lead to another record's heading. */
export const blindReference: Check = {
  inRecord: ({ links, self }) =>
    links.flatMap(({ tag, mention, target, fits, misfit }) => {
      const blind = target ? target.status === "CITED" || target.status === "DELETED" : fits.length === 0 && !misfit;
      if (self.kind !== "AUTHORITY" || !blind) return [];
      const leads = target
        ? say(target.status === "CITED" ? "leads-to-missing" : "leads-to-deleted", { id: target.id })
        : say("leads-nowhere");
      return [
        {
          message: say("blind-reference", { tag, heading: mention.heading.text, leads }),
          records: [self, ...(target ? authorities(target.id) : [])],
          field: mention.field,
        },
      ];
    }),
};
