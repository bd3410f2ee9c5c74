import type { DialectName } from "../../dialects/codes.ts";
import type { Form } from "../../dialects/wording.ts";
import { UserError } from "../../errors.ts";
import { localNumber } from "../../graph/ids.ts";
import { type Heading, looksLikeAcronym } from "../../headings/heading.ts";
import { named } from "../draft.ts";
import { namingsOf } from "../mentions.ts";
import type { Operation } from "../operate.ts";
import { citedForm, writtenForm } from "../target.ts";
import { tie } from "../tie.ts";
import { createRecord, newNumber } from "./create.ts";

export function establish({
  id,
  dialect: asked,
}: {
  readonly id: string;
  readonly dialect?: DialectName | null;
}): Operation {
  return async (draft) => {
    const profile = await draft.entity(id);
    const { heading, source, status, isMeeting } = profile;
    const stored = await draft.stored("AUTHORITY", profile.id);
    if (profile.own || (stored && !stored.withdrawn))
      throw new UserError("INVALID_INPUT", `${named(profile)} already has a record.`);
    if (!heading.text)
      throw new UserError(
        "INVALID_INPUT",
        `No record gives a name for ${profile.id}. Save a whole record with that id instead.`,
      );

    const namings = await namingsOf(draft.catalogue, profile);
    const dialect = asked ?? namings[0]?.record.dialect ?? "COMARC";
    // A cited entity keeps the id that it is cited by.
    const number = status === "CITED" ? localNumber(profile.id, source) : newNumber();
    const form = writtenForm(draft, profile, namings, dialect);
    const created = createRecord(
      draft,
      source,
      dialect,
      { number, form, nationality: [], governmentLevel: null, isMeeting },
      stored,
    );

    const given = new Map(
      namings.flatMap(({ record, group }) =>
        (group?.variants ?? []).map((variant) => [variant.heading.text, { record, variant }] as const),
      ),
    );
    const formOf = (name: Heading): Form => {
      const field = given.get(name.text);
      return field ? { ...citedForm(draft, field.record, field.variant), heading: name } : { heading: name };
    };
    const { editor, setting } = created.draft;
    for (const { heading: name, kind } of profile.variants.filter((variant) => variant.heading.text !== heading.text))
      created.draft.add(
        editor.variantField(formOf(name), kind === "OTHER" && looksLikeAcronym(name.text) ? "ACRONYM" : kind, setting),
      );
    for (const naming of namings) {
      const untied =
        naming.mention.numbers.length === 0 || naming.group?.variants.some(({ linkedBy }) => linkedBy === "SUBFIELD_6");
      if (naming.group && untied) tie(draft, naming, created);
    }
    return { summary: `Established ${named({ id: created.id, heading })}`, authority: created.id };
  };
}
