import { UserError } from "../../errors.ts";
import { named } from "../draft.ts";
import { type HeadingInput, toHeading } from "../heading-input.ts";
import { namingsOf } from "../mentions.ts";
import type { Operation } from "../operate.ts";
import { citationOf, rename, type Target, targetOf, tie } from "../rewrite.ts";
import { createRecord, newNumber } from "./create.ts";

interface Input {
  readonly id: string;
  readonly version: number;
  readonly into: readonly { readonly heading: HeadingInput; readonly bibliographicRecords?: readonly string[] }[];
}

export function splitAuthority({ id, version, into }: Input): Operation {
  return async (draft) => {
    const { profile, own, record } = await draft.subject(id, version);
    if (into.length < 2) throw new UserError("INVALID_INPUT", "A split needs two new headings or more.");
    const namings = await namingsOf(draft.catalogue, profile);
    const citing = new Set(namings.filter(({ group }) => group).map((naming) => naming.record.id));

    const assigned = new Map<string, Target>();
    const parts = into.map((part) => {
      const heading = toHeading(part.heading, profile.type, profile.heading);
      const created = createRecord(draft, profile.source, own.record.dialect, {
        ...own.data.coded,
        number: newNumber(),
        heading,
      });
      for (const book of new Set(part.bibliographicRecords)) {
        const fault = assigned.has(book)
          ? "is listed under two headings"
          : !citing.has(book) && `does not cite ${named(profile)}`;
        if (fault) throw new UserError("INVALID_INPUT", `Bibliographic record ${book} ${fault}.`);
        assigned.set(book, created);
      }
      return created;
    });

    const old = targetOf(profile);
    for (const naming of namings) {
      const part = naming.group && assigned.get(naming.record.id);
      if (part) rename(draft, naming, part.headings);
      // A field that is not assigned gets the old number, or its heading alone might pass it to one of the parts.
      const pinned = naming.mention.numbers.length === 0 && (naming.group || naming.record.kind === "AUTHORITY");
      if (part || pinned) tie(draft, naming, part ?? old, profile);
    }
    record.withdraw(parts.map((part) => citationOf(part, own.record.dialect)));
    const names = parts.map((part) => named({ id: part.id, heading: part.headings[0]?.text ?? "" }));
    return { summary: `Split ${named(profile)} into ${names.join(" and ")}`, authority: profile.id };
  };
}
