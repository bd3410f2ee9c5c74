import type { DialectName } from "../../dialects/model.ts";
import { UserError } from "../../errors.ts";
import { localNumber } from "../../graph/ids.ts";
import { looksLikeAcronym } from "../../headings/heading.ts";
import { named } from "../draft.ts";
import { namingsOf } from "../mentions.ts";
import type { Operation } from "../operate.ts";
import { tie } from "../rewrite.ts";
import { createRecord, newNumber } from "./create.ts";

export function establish({ id, dialect }: { readonly id: string; readonly dialect?: DialectName | null }): Operation {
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
    // A cited entity keeps the id that it is cited by.
    const number = status === "CITED" ? localNumber(profile.id, source) : newNumber();
    const facts = { number, heading, nationality: [], governmentLevel: null, isMeeting };
    const created = createRecord(draft, source, dialect ?? namings[0]?.record.dialect ?? "COMARC", facts, stored);
    for (const { heading: form, kind } of profile.variants.filter((variant) => variant.heading.text !== heading.text)) {
      created.draft.add(
        created.draft.editor.variantField(form, kind === "OTHER" && looksLikeAcronym(form.text) ? "ACRONYM" : kind),
      );
    }
    for (const naming of namings) {
      const untied =
        naming.mention.numbers.length === 0 ||
        naming.group?.variants.some(({ tag, authorityId }) => /^9[01][12]/.test(tag) && !authorityId);
      if (naming.group && untied) tie(draft, naming, created, null);
    }
    return { summary: `Established ${named({ id: created.id, heading })}`, authority: created.id };
  };
}
