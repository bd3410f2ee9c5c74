import { named } from "../draft.ts";
import type { HeadingInput } from "../heading-input.ts";
import type { Operation } from "../operate.ts";
import { targetOf } from "../target.ts";
import { createAfter } from "./create.ts";
import { addSeeAlso } from "./references.ts";

export function recordNameChange(input: {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
}): Operation {
  return async (draft) => {
    const subject = await draft.subject(input.id, input.version);
    const { profile, record } = subject;
    const later = createAfter(draft, subject, input.heading);
    const heading = later.forms[0]?.heading ?? "";
    addSeeAlso(record, later, "LATER");
    addSeeAlso(later.draft, await targetOf(draft, profile), "EARLIER");
    return {
      summary: `Recorded that ${named(profile)} became ${named({ id: later.id, heading })}`,
      authority: later.id,
    };
  };
}
