import { say } from "../../messages/message.ts";
import { authorities, type Check } from "./check.ts";

/** A heading that several records have names none of them. */
export const ambiguousLink: Check = {
  inRecord: ({ links, self }) =>
    links
      .filter(({ fits }) => fits.length > 1)
      .map(({ tag, mention, fits }) => ({
        message: say("ambiguous-link", { tag, heading: mention.heading.text, records: fits.length }),
        records: [self, ...authorities(...fits.slice(0, 20))],
        field: mention.field,
      })),
};
