import { named, say } from "../../messages/message.ts";
import { authorities, type Check } from "./check.ts";

/** A person's field cannot name a body, whatever number it has. */
export const wrongEntityType: Check = {
  inRecord: ({ links, self }) =>
    links.flatMap(({ tag, mention: { heading, field }, misfit }) =>
      misfit
        ? {
            message: say("wrong-entity-type", {
              tag,
              heading: heading.text,
              wanted: say(`type-${heading.type}`),
              entity: named(misfit),
              found: say(`type-${misfit.type}`),
            }),
            records: [self, ...authorities(misfit.id)],
            field,
          }
        : [],
    ),
};
