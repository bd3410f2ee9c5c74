import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Operation } from "../apply-operation.ts";
import { writeAuthorityId } from "../authority-id.ts";
import { citingFieldsOf } from "../citing-fields.ts";
import type { HeadingInput } from "../heading-input.ts";
import { rewrite } from "../rewrite.ts";
import { keysOf, type Target, targetOf } from "../target.ts";
import { createAfter } from "./create.ts";

export interface SplitInput {
  readonly id: string;
  readonly version: number;
  readonly into: readonly { readonly heading: HeadingInput; readonly bibliographicRecords?: readonly string[] }[];
}

export function splitAuthority({ id, version, into }: SplitInput): Operation {
  return async (edit) => {
    const subject = await edit.subject(id, version);
    const { view, own, record } = subject;
    if (into.length < 2) throw new UserError("INVALID_INPUT", say("too-few-parts"));
    const citingFields = await citingFieldsOf(edit.reader, view);
    const books = new Set(citingFields.filter(({ group }) => group).map((citing) => citing.record.id));

    const assigned = new Map<string, Target>();
    const parts = into.map((part) => {
      const created = createAfter(edit, subject, part.heading);
      for (const book of new Set(part.bibliographicRecords)) {
        if (assigned.has(book)) throw new UserError("INVALID_INPUT", say("assigned-twice", { book }));
        if (!books.has(book)) throw new UserError("INVALID_INPUT", say("does-not-cite", { book, entity: named(view) }));
        assigned.set(book, created);
      }
      return created;
    });

    const old = await targetOf(edit, view);
    for (const citing of citingFields) {
      const part = citing.group && assigned.get(citing.record.id);
      if (part) {
        rewrite(edit.open(citing.record), citing.mention.field, { from: old.forms, to: part.forms }, "cited");
        writeAuthorityId(edit, citing, part, { keys: [...keysOf(view), ...citing.keys], moves: true });
      }
      // A field that is not assigned gets the old number, or its heading alone might pass it to one of the parts.
      else if (citing.link.cited === null) writeAuthorityId(edit, citing, old);
    }
    record.markDeleted(parts.map((part) => part.citable(own.record.dialect).citation));
    const names = parts.map((part) => named({ id: part.id, heading: part.forms[0]?.heading ?? "" }));
    return {
      summary: say("split", { entity: named(view), parts: names.slice(0, -1), last: names.slice(-1) }),
      authority: view.id,
    };
  };
}
