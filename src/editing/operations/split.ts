import type { Relation } from "../../dialects/model/codes.ts";
import { matchKeys } from "../../headings/match-key.ts";
import { type Message, named, say } from "../../messages/message.ts";
import type { Edit, Subject } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import { writeAuthorityId } from "../fields/authority-id.ts";
import { citingFieldsOf, type LinkedCitingField } from "../fields/citing-fields.ts";
import { type Target, targetOf } from "../fields/target.ts";
import { type HeadingInput, refuse } from "../input/heading-input.ts";
import { copyFields, moveTo, turnAnswers } from "./chosen-fields.ts";
import { type Created, createAfter } from "./new-record.ts";
import { addDetails, type RecordDetails, relate } from "./record-details.ts";

interface PartInput {
  readonly heading: HeadingInput;
  readonly bibliographicRecords?: readonly string[];
  /** Fields of the old record, each as a tag, or as `670/2` for the second with that tag. */
  readonly fields?: readonly string[];
  readonly details?: RecordDetails | null;
}

export interface SplitInput {
  readonly id: string;
  readonly version: number;
  readonly into: readonly PartInput[];
}

export interface SplitOffInput {
  readonly id: string;
  readonly version: number;
  readonly part: PartInput;
  /** What the new record is to the old one. */
  readonly relation?: Relation | null;
}

interface Division {
  readonly old: Target;
  readonly parts: readonly Created[];
  /** The positions of the fields that the parts have taken. */
  readonly taken: readonly number[];
  /** The fields that still name the old record, and do so by its name alone. */
  readonly unnumbered: readonly LinkedCitingField[];
}

export function splitAuthority({ id, version, into }: SplitInput): Operation {
  return async (edit) => {
    const subject = await edit.subject(id, version);
    const { view, own, record } = subject;
    if (into.length < 2) refuse(say("too-few-parts"));
    const { old, parts, unnumbered } = await divide(edit, subject, into);
    // A field that is not assigned gets the old number, or its heading alone might pass it to one of the parts.
    for (const citing of unnumbered) writeAuthorityId(edit, citing, old);
    record.markDeleted(parts.map((part) => part.citable(own.record.dialect).citation));
    const names = parts.map(nameOf);
    return {
      summary: say("split", { entity: named(view), parts: names.slice(0, -1), last: names.slice(-1) }),
      authority: view.id,
    };
  };
}

export function splitOff({ id, version, part: input, relation }: SplitOffInput): Operation {
  return async (edit) => {
    const subject = await edit.subject(id, version);
    const { view, own, record } = subject;
    const { old, parts, taken, unnumbered } = await divide(edit, subject, [input]);
    const [part] = parts as [Created];
    for (const position of taken) record.remove(position);
    const headings = own.data.headings.flatMap(matchKeys);
    for (const citing of unnumbered)
      if (!matchKeys(citing.mention.heading).some((key) => headings.includes(key))) writeAuthorityId(edit, citing, old);
    if (relation) relate({ ...old, edit: record }, part, relation);
    return { summary: say("split-off", { part: nameOf(part), entity: named(view) }), authority: part.id };
  };
}

function nameOf({ id, forms }: Created): Message {
  return named({ id, heading: forms[0]?.heading ?? "" });
}

/** Makes the parts, and gives each its fields and publications. */
async function divide(edit: Edit, subject: Subject, inputs: readonly PartInput[]): Promise<Division> {
  const { view } = subject;
  const citingFields = await citingFieldsOf(edit.reader, view);
  const books = new Set(citingFields.filter(({ group }) => group).map((citing) => citing.record.id));
  const old = await targetOf(edit, view);
  const assigned = new Map<string, Target>();
  const [parts, taken, moved] = [[] as Created[], [] as number[], new Set<LinkedCitingField>()];
  for (const { heading, bibliographicRecords, fields = [], details } of inputs) {
    const part = await createAfter(edit, subject, heading, details?.isProvisional);
    for (const book of new Set(bibliographicRecords)) {
      if (assigned.has(book)) refuse(say("assigned-twice", { book }));
      if (!books.has(book)) refuse(say("does-not-cite", { book, entity: named(view) }));
      assigned.set(book, part);
    }
    const positions = copyFields(subject, fields, part);
    for (const citing of await turnAnswers(edit, subject, positions, { old, part, citingFields })) moved.add(citing);
    await addDetails(edit, part, details);
    parts.push(part);
    taken.push(...positions);
  }
  for (const citing of citingFields) {
    const part = citing.group && assigned.get(citing.record.id);
    if (!part) continue;
    moveTo(edit, view, citing, old, part);
    moved.add(citing);
  }
  return {
    old,
    parts,
    taken,
    unnumbered: citingFields.filter((citing) => !moved.has(citing) && citing.link.cited === null),
  };
}
