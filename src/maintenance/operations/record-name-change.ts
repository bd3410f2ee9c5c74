import { named } from "../draft.ts";
import { type HeadingInput, toHeading } from "../heading-input.ts";
import type { Operation } from "../operate.ts";
import { targetOf } from "../rewrite.ts";
import { createRecord, newNumber } from "./create.ts";
import { addSeeAlso } from "./references.ts";

export function recordNameChange(input: {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
}): Operation {
  return async (draft) => {
    const { profile, own, record } = await draft.subject(input.id, input.version);
    const heading = toHeading(input.heading, profile.type, profile.heading);
    const later = createRecord(draft, profile.source, own.record.dialect, {
      ...own.data.coded,
      number: newNumber(),
      heading,
    });
    addSeeAlso(record, later, "LATER");
    addSeeAlso(later.draft, targetOf(profile), "EARLIER");
    return {
      summary: `Recorded that ${named(profile)} became ${named({ id: later.id, heading })}`,
      authority: later.id,
    };
  };
}
