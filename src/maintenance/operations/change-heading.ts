import { UserError } from "../../errors.ts";
import { named } from "../draft.ts";
import { type HeadingInput, toHeading } from "../heading-input.ts";
import type { Operation } from "../operate.ts";
import { renameEverywhere } from "../rewrite.ts";

interface Input {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
  readonly keepAsVariant: boolean;
}

export function changeHeading({ id, version, heading: input, keepAsVariant }: Input): Operation {
  return async (draft) => {
    const { profile, own, record } = await draft.subject(id, version);
    const { headings, headingFields, variants } = own.data;
    // Where the heading is repeated in several scripts, the script says which one is meant.
    const { script } = toHeading(input, profile.type);
    const position = Math.max(0, script ? headings.findIndex((heading) => heading.script === script) : 0);
    const [old, index = -1] = [headings[position], headingFields[position]];
    const oldField = record.field(index);
    if (!old || !oldField)
      throw new UserError(
        "INVALID_INPUT",
        `Record ${profile.id} has no heading to change. Give it one by saving the whole record.`,
      );
    const heading = toHeading(input, profile.type, old);

    await renameEverywhere(draft, profile, position, heading);
    record.edit(index, (field) => record.editor.withDetails(field, heading));
    // A name cannot be both the heading and a reference to it.
    for (const variant of variants) if (variant.heading.text === heading.text) record.remove(variant.field);
    const known = old.text === heading.text || variants.some((variant) => variant.heading.text === old.text);
    if (keepAsVariant && !known) record.add(record.editor.demoted(oldField));
    return {
      summary: `Changed the heading of ${named({ id: profile.id, heading: old })} to "${heading.text}"`,
      authority: profile.id,
    };
  };
}
