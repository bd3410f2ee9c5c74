import { named, say } from "../../messages/message.ts";
import type { Operation } from "../core/operation.ts";
import { targetOf } from "../fields/target.ts";
import type { HeadingInput } from "../input/heading-input.ts";
import { createAfter } from "./new-record.ts";
import { addSeeAlso } from "./references.ts";

export function recordNameChange(input: {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
}): Operation {
  return async (edit) => {
    const subject = await edit.subject(input.id, input.version);
    const { view, record } = subject;
    const later = await createAfter(edit, subject, input.heading);
    const heading = later.forms[0]?.heading ?? "";
    addSeeAlso(record, later, "LATER");
    addSeeAlso(later.edit, await targetOf(edit, view), "EARLIER");
    return {
      summary: say("name-changed", { earlier: named(view), later: named({ id: later.id, heading }) }),
      authority: later.id,
    };
  };
}
