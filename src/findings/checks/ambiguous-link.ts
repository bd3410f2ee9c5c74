import { compareText } from "../../collections.ts";
import { say } from "../../messages/message.ts";
import { aboutField } from "./about-field.ts";
import type { Check } from "./check.ts";

const MOST_NAMED = 20;

/** A heading that several records have names none of them. */
export const ambiguousLink: Check = {
  inRecord: (inspection) =>
    inspection.fields
      .filter(({ link }) => link.fits.length > 1)
      .map((field) => {
        const { tag, citing, link } = field;
        const message = say("ambiguous-link", { tag, heading: citing.mention.heading.text, records: link.fits.length });
        return aboutField(inspection, field, message, link.fits.toSorted(compareText).slice(0, MOST_NAMED));
      }),
};
