import { named, say } from "../../messages/message.ts";
import { aboutField } from "./about-field.ts";
import type { Check } from "./check.ts";

/** NACO: a see-also must lead to another record's heading. */
export const blindReference: Check = {
  inRecord: (inspection) =>
    (inspection.self.kind === "AUTHORITY" ? inspection.fields : []).flatMap((field) => {
      const { tag, citing, link, target, misfit, verdict } = field;
      const heading = citing.mention.heading.text;
      if (verdict?.kind === "left" && verdict.reason === "deleted") {
        const message = say("leads-to-deleted", { tag, heading, entity: named(verdict.cited) });
        return aboutField(inspection, field, message, [target?.id ?? verdict.cited.id], ["deleted"]);
      }
      if (verdict || (target ? target.status !== "CITED" : link.fits.length > 0 || misfit)) return [];
      const condition = { name: "absent", dialect: citing.record.dialect } as const;
      return aboutField(inspection, field, say("leads-nowhere", { tag, heading }), target ? [target.id] : []).then(
        (remark) => ({ ...remark, condition }),
      );
    }),
};
