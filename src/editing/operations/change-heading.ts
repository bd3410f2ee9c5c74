import { corrected, withoutLanguage } from "../../dialects/writing/typed-heading.ts";
import { formIn } from "../../dialects/writing/wording.ts";
import { nacoKey } from "../../headings/naco.ts";
import { scriptOf } from "../../headings/scripts.ts";
import type { DataField } from "../../marc/record.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Operation } from "../core/operation.ts";
import { citingFieldsOf } from "../fields/citing-fields.ts";
import { isEnteredAsMeeting, isEnteredUnderBody } from "../fields/meeting.ts";
import { Renaming } from "../fields/renaming.ts";
import { keepLinksByName } from "../fields/shared-names.ts";
import { targetOf } from "../fields/target.ts";
import type { HeadingInput } from "../input/heading-input.ts";
import { dividedInput } from "../input/typed-input.ts";
import { checkNotCited, formInFile } from "./new-record.ts";

export interface HeadingChangeInput {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
  readonly keepAsVariant: boolean;
}

export function changeHeading({ id, version, heading: input, keepAsVariant }: HeadingChangeInput): Operation {
  return async (edit) => {
    const { view, own, record } = await edit.subject(id, version);
    const { headings: rules } = record.editor;
    const { headings, headingFields, variants } = own.data;
    const target = await targetOf(edit, view);
    if (headings.length === 0) throw new UserError("INVALID_INPUT", say("no-heading-to-change", { id: view.id }));

    // Where the heading is repeated in several scripts, the script says which one is meant.
    const typed = (await formInFile(edit, own.record, input, view.type, target.forms[0])).heading;
    const stated = typed.script ? headings.findIndex(({ script }) => script === typed.script) : -1;
    const position =
      stated >= 0
        ? stated
        : Math.max(
            0,
            headings.findIndex((heading) => scriptOf(heading) === scriptOf(typed)),
          );
    const [old, index] = [target.forms[position], headingFields[position] as number];
    const oldField = record.field(index) as DataField;
    const divided = await dividedInput(edit, own.record, input, view.type, old?.heading);
    const given = await formInFile(edit, own.record, divided, view.type, old);
    const keepsEntry = !divided.indicators || divided.indicators === old?.heading.indicators;
    const field = corrected(rules, oldField, record.setting, given, keepsEntry);
    const form = formIn(rules, field, "AUTHORITY");
    if (nacoKey([form.heading.text]) !== nacoKey([old?.heading.text ?? ""]))
      await checkNotCited(edit, view.source, form.heading);
    const detailed = record.editor.withDetails(field, given.heading);
    record.edit(index, () => (input.language === "" ? withoutLanguage(rules, detailed, record.setting) : detailed));
    record.keepPaired(index);
    // 150 $b says it too, and is read first.
    const isMeeting = isEnteredAsMeeting(form.heading);
    if (position === 0 && isMeeting !== isEnteredAsMeeting(view.heading) && !isEnteredUnderBody(form.heading))
      record.finishWith((marc) => record.editor.description.withCodes(marc, { isMeeting }) ?? marc);

    await keepLinksByName(edit, view, form.heading);
    const forms = target.forms.with(position, form);
    await new Renaming(edit, view.id).follow(
      view,
      await citingFieldsOf(edit.reader, view),
      { from: target.forms, to: forms, inPlace: true },
      { ...target, forms },
    );
    // A name cannot be both the heading and a reference to it.
    const [before = "", after] = [old?.heading.text, form.heading.text];
    for (const variant of variants)
      if (variant.heading.text === after && after !== before) record.remove(variant.field);
    const known = before === after || variants.some((variant) => variant.heading.text === before);
    if (keepAsVariant && !known) record.add(record.editor.demoted(oldField));
    return {
      summary: say("changed-heading", { entity: named({ id: view.id, heading: before }), heading: after }),
      authority: view.id,
    };
  };
}
