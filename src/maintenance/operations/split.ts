import { UserError } from "../../errors.ts";
import { named } from "../draft.ts";
import type { HeadingInput } from "../heading-input.ts";
import { namingsOf } from "../mentions.ts";
import type { Operation } from "../operate.ts";
import { rewrite } from "../rewrite.ts";
import { keysOf, type Target, targetOf } from "../target.ts";
import { tie } from "../tie.ts";
import { createAfter } from "./create.ts";

interface Input {
  readonly id: string;
  readonly version: number;
  readonly into: readonly { readonly heading: HeadingInput; readonly bibliographicRecords?: readonly string[] }[];
}

export function splitAuthority({ id, version, into }: Input): Operation {
  return async (draft) => {
    const subject = await draft.subject(id, version);
    const { profile, own, record } = subject;
    if (into.length < 2) throw new UserError("INVALID_INPUT", "A split needs two new headings or more.");
    const namings = await namingsOf(draft.catalogue, profile);
    const citing = new Set(namings.filter(({ group }) => group).map((naming) => naming.record.id));

    const assigned = new Map<string, Target>();
    const parts = into.map((part) => {
      const created = createAfter(draft, subject, part.heading);
      for (const book of new Set(part.bibliographicRecords)) {
        const fault = assigned.has(book)
          ? "is listed under two headings"
          : !citing.has(book) && `does not cite ${named(profile)}`;
        if (fault) throw new UserError("INVALID_INPUT", `Bibliographic record ${book} ${fault}.`);
        assigned.set(book, created);
      }
      return created;
    });

    const old = await targetOf(draft, profile);
    for (const naming of namings) {
      const part = naming.group && assigned.get(naming.record.id);
      if (part) {
        rewrite(draft.open(naming.record), naming.mention.field, { from: old.forms, to: part.forms }, "cited");
        tie(draft, naming, part, { keys: [...keysOf(profile), ...naming.keys], moves: true });
      }
      // A field that is not assigned gets the old number, or its heading alone might pass it to one of the parts.
      else if (naming.link.cited === null) tie(draft, naming, old);
    }
    record.withdraw(parts.map((part) => part.citable(own.record.dialect).citation));
    const names = parts.map((part) => named({ id: part.id, heading: part.forms[0]?.heading ?? "" }));
    return { summary: `Split ${named(profile)} into ${names.join(" and ")}`, authority: profile.id };
  };
}
