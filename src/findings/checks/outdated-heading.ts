import { unique } from "../../collections.ts";
import { correctFields } from "../../following/refresh/correct.ts";
import type { Correction, Doubt } from "../../following/refresh/verdicts.ts";
import { named, say } from "../../messages/message.ts";
import { aboutField } from "./about-field.ts";
import { authority, type Check, type CheckedField, type Inspection, type Remark } from "./check.ts";

/** A field should give the id and the heading of a record that is in use. */
export const outdatedHeading: Check = {
  inRecord: (inspection) =>
    inspection.fields.flatMap((field) => {
      const { verdict } = field;
      if (verdict?.kind !== "left") return verdict ? toCorrect(inspection, field, verdict) : [];
      // A see-also to a deleted record is a blind reference.
      return inspection.self.kind === "AUTHORITY" && verdict.reason === "deleted"
        ? []
        : toDecide(inspection, field, verdict);
    }),
};

async function toCorrect(inspection: Inspection, field: CheckedField, correction: Correction): Promise<Remark> {
  const { kind, target, citing, change } = correction;
  const [cited, entity] = [named(correction.cited), named(target)];
  const fault = kind === "updated" ? say("not-authorised", { entity }) : say(`cites-${kind}`, { cited, entity });
  const { tag, heading } = change?.partner ?? { tag: field.tag, heading: citing.mention.heading };
  const message = say("outdated-heading", { tag, heading: heading.text, fault });
  const remark = await aboutField(inspection, field, message, [target.id], [target.id, target.heading.text]);
  return {
    ...remark,
    remedy: remark.remedy?.edit === "LINK" ? { ...remark.remedy, other: authority(target.id) } : remark.remedy,
    fix: {
      message: say(kind === "updated" ? "fix-heading" : "fix-number", { entity }),
      record: inspection.self,
      apply: async (edit) => (await correctFields(edit, [correction])).every((done) => done.kind !== "left"),
    },
  };
}

function toDecide(
  inspection: Inspection,
  field: CheckedField,
  { reason, cited, candidates, citing }: Doubt,
): Promise<Remark> {
  const why = say(`doubt-${reason}`, { entity: named(cited) });
  const fault =
    candidates.length > 0
      ? say("left-with-candidates", { why, candidates: candidates.map(named) })
      : say("left", { why });
  const message = say("outdated-heading", { tag: field.tag, heading: citing.mention.heading.text, fault });
  const first = field.link.cited === null ? cited.id : (field.target?.id ?? cited.id);
  return aboutField(inspection, field, message, unique([first, ...candidates.map(({ id }) => id)]), [cited.id, reason]);
}
