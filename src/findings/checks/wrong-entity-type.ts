import { named, say } from "../../messages/message.ts";
import { aboutField } from "./about-field.ts";
import type { Check } from "./check.ts";

/** A person's field cannot name a body, whatever number it has. */
export const wrongEntityType: Check = {
  inRecord: (inspection) =>
    inspection.fields.flatMap((field) => {
      const { tag, citing, misfit } = field;
      // A record that has become a place, or a body, leaves an outdated heading.
      if (!misfit || (field.verdict && field.verdict.kind !== "left")) return [];
      const { text: heading, type } = citing.mention.heading;
      const [wanted, found] = [say(`type-${type}`), say(`type-${misfit.type}`)];
      const message = say("wrong-entity-type", { tag, heading, wanted, entity: named(misfit), found });
      return aboutField(inspection, field, message, [misfit.id]);
    }),
};
