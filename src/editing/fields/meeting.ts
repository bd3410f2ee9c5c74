// That a body is a meeting stands in its heading: in the first indicator of a 210, or in the tag 111.
import { corrected } from "../../dialects/writing/typed-heading.ts";
import { formIn } from "../../dialects/writing/wording.ts";
import { type Heading, MEETING_PARTS } from "../../headings/heading.ts";
import type { DataField } from "../../marc/record.ts";
import type { Edit, Subject } from "../core/edit.ts";
import { citingFieldsOf } from "./citing-fields.ts";
import { Renaming } from "./renaming.ts";
import { targetOf } from "./target.ts";

export function isEnteredAsMeeting({ indicators }: Heading): boolean {
  return indicators?.[0] === "1";
}

/** `Acme. Annual Meeting` is, and stays a body's heading. `Forum (2 ; 1968). Committee` is a meeting's own unit. */
export function isEnteredUnderBody(heading: Heading): boolean {
  const first = heading.parts.find(({ code }) => `b${MEETING_PARTS}`.includes(code));
  return first?.code === "b" && !isEnteredAsMeeting(heading);
}

/** The indicators that say so, or null where the heading's own stay. */
export function meetingIndicators(heading: Heading, isMeeting: boolean): string | null {
  if (isEnteredAsMeeting(heading) === isMeeting || isEnteredUnderBody(heading)) return null;
  return `${Number(isMeeting)}${heading.indicators?.[1] ?? " "}`;
}

/** Changes the heading in each of its scripts, and the fields that name it. */
export async function enterAsMeeting(edit: Edit, { view, own, record }: Subject, isMeeting: boolean): Promise<void> {
  const { headings: rules } = record.editor;
  const target = await targetOf(edit, view);
  const forms = target.forms.map((old, position) => {
    const indicators = meetingIndicators(old.heading, isMeeting);
    if (indicators === null) return old;
    const index = own.data.headingFields[position] as number;
    const heading = { ...old.heading, indicators };
    const field = corrected(rules, record.original.fields[index] as DataField, record.setting, { heading }, false);
    record.edit(index, () => field);
    record.keepPaired(index);
    return formIn(rules, field, "AUTHORITY");
  });
  if (forms.every((form, position) => form === target.forms[position])) return;
  await new Renaming(edit, view.id).follow(
    view,
    await citingFieldsOf(edit.reader, view),
    { from: target.forms, to: forms, inPlace: true },
    { ...target, forms },
  );
}
