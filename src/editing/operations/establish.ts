import type { DialectName } from "../../dialects/codes.ts";
import type { Form } from "../../dialects/wording.ts";
import { localNumber } from "../../graph/ids.ts";
import { type Heading, looksLikeAcronym } from "../../headings/heading.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Operation } from "../apply-operation.ts";
import { writeAuthorityId } from "../authority-id.ts";
import { citingFieldsOf } from "../citing-fields.ts";
import { citedForm, writtenForm } from "../target.ts";
import { createRecord, newNumber } from "./create.ts";

export function establish({
  id,
  dialect: asked,
}: {
  readonly id: string;
  readonly dialect?: DialectName | null;
}): Operation {
  return async (edit) => {
    const view = await edit.entity(id);
    const { heading, source, status, isMeeting } = view;
    const stored = await edit.stored("AUTHORITY", view.id);
    if (view.own || (stored && !stored.creationUndone))
      throw new UserError("INVALID_INPUT", say("has-record", { entity: named(view) }));
    if (!heading.text) throw new UserError("INVALID_INPUT", say("no-name-given", { id: view.id }));

    const citingFields = await citingFieldsOf(edit.reader, view);
    const dialect = asked ?? citingFields[0]?.record.dialect ?? "COMARC";
    // A cited entity keeps the id that it is cited by.
    const number = status === "CITED" ? localNumber(view.id, source) : newNumber();
    const form = writtenForm(edit, view, citingFields, dialect);
    const created = createRecord(
      edit,
      source,
      dialect,
      { number, form, nationality: [], governmentLevel: null, isMeeting },
      stored,
    );

    const given = new Map(
      citingFields.flatMap(({ record, group }) =>
        (group?.variants ?? []).map((variant) => [variant.heading.text, { record, variant }] as const),
      ),
    );
    const formOf = (name: Heading): Form => {
      const field = given.get(name.text);
      return field ? { ...citedForm(edit, field.record, field.variant), heading: name } : { heading: name };
    };
    const { editor, setting } = created.edit;
    for (const { heading: name, kind } of view.variants.filter((variant) => variant.heading.text !== heading.text))
      created.edit.add(
        editor.variantField(formOf(name), kind === "OTHER" && looksLikeAcronym(name.text) ? "ACRONYM" : kind, setting),
      );
    for (const citing of citingFields) {
      const untied =
        citing.mention.numbers.length === 0 || citing.group?.variants.some(({ linkedBy }) => linkedBy === "SUBFIELD_6");
      if (citing.group && untied) writeAuthorityId(edit, citing, created);
    }
    return { summary: say("established", { entity: named({ id: created.id, heading }) }), authority: created.id };
  };
}
