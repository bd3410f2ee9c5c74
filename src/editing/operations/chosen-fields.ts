// Fields of a record that a user names, and their way into a record that is split from it.
import { unique } from "../../collections.ts";
import { INVERSE_RELATION } from "../../dialects/model/codes.ts";
import { isLive } from "../../graph/model.ts";
import { matchKeys } from "../../headings/match-key.ts";
import { excerpt } from "../../marc/problem.ts";
import { type DataField, isDataField } from "../../marc/record.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Edit, Subject } from "../core/edit.ts";
import { writeAuthorityId } from "../fields/authority-id.ts";
import type { LinkedCitingField } from "../fields/citing-fields.ts";
import { rewrite } from "../fields/rewrite.ts";
import { keysOf, type Target } from "../fields/target.ts";
import { refuse } from "../input/heading-input.ts";
import type { Created } from "./new-record.ts";
import { addSeeAlso, statedReferences } from "./references.ts";

/** `name` is a tag, or such as `667/2` for the second field with that tag. */
export function fieldsCalled(name: string, { view, record }: Subject): number[] {
  const [, tag, occurrence] = /^(\w{3})(?:\/([1-9]\d*))?$/.exec(name.trim()) ?? [];
  if (!tag) throw new UserError("INVALID_INPUT", say("not-a-field-name", { name: excerpt(name) }));
  const all = record.original.fields.flatMap((field, position) => (field.tag === tag ? [position] : []));
  const found = occurrence ? all.slice(Number(occurrence) - 1, Number(occurrence)) : all;
  if (found.length === 0)
    throw new UserError("INVALID_INPUT", say("no-such-field", { entity: named(view), field: name.trim() }));
  return found;
}

/** Copies the fields into `part` in all their scripts, with a variant that has become its heading. Gives their positions. */
export function copyFields(subject: Subject, names: readonly string[], part: Created): number[] {
  const { view, own, record } = subject;
  const { merging, slotOf } = record.editor;
  const keys = part.forms.flatMap(({ heading }) => matchKeys(heading));
  const promoted = own.data.variants.flatMap(({ heading, field }) =>
    matchKeys(heading).some((key) => keys.includes(key)) ? field : [],
  );
  const chosen = [...names.flatMap((name) => fieldsCalled(name, subject)), ...promoted];
  const pairs = record.original.fields.map((_, position) => [position, ...record.otherScripts(position)]);
  const positions = unique(pairs.filter((pair) => pair.some((one) => chosen.includes(one))).flat()).sort(
    (a, b) => a - b,
  );
  const slots = part.edit.original.fields.map(({ tag }) => slotOf(tag, "AUTHORITY")).filter(Boolean);
  const copied = positions.flatMap((position): DataField[] => {
    const field = record.original.fields[position] as DataField;
    const isHad = slots.includes(slotOf(field.tag, "AUTHORITY"));
    const isOfEntity = isDataField(field) && (!isHad || merging.rows.some(([tags]) => tags.test(merging.tagOf(field))));
    if (!isOfEntity || own.data.headingFields.includes(position))
      refuse(say("field-stays", { entity: named(view), tag: field.tag }));
    // It has the coded data already.
    return isHad || promoted.includes(position) ? [] : [field];
  });
  for (const field of merging.unpaired(copied, part.edit.original)) part.edit.add(field);
  return positions;
}

/** Where a see-also has gone to `part`, the record that answered it refers to that. Gives the fields that it has turned. */
export async function turnAnswers(
  edit: Edit,
  { view }: Subject,
  positions: readonly number[],
  { old, part, citingFields }: { old: Target; part: Created; citingFields: readonly LinkedCitingField[] },
): Promise<LinkedCitingField[]> {
  const turned: LinkedCitingField[] = [];
  for (const { field, relation, target } of await statedReferences(edit, view)) {
    const other = positions.includes(field) && target !== null ? await edit.reader.view(target) : null;
    if (!other?.own || !isLive(other.status)) continue;
    const inverse = INVERSE_RELATION[relation];
    const answers = (await statedReferences(edit, other)).filter(
      (one) => one.target === view.id && one.relation === inverse,
    );
    const record = edit.open(other.own.record);
    for (const citing of citingFields) {
      const index = citing.mention.field;
      if (citing.group || citing.record.id !== other.id || answers.every((one) => one.field !== index)) continue;
      // Another part has taken the same see-also.
      if (record.rewritten.has(index)) addSeeAlso(record, part, inverse);
      else {
        moveTo(edit, view, citing, old, part);
        turned.push(citing);
      }
    }
  }
  return turned;
}

/** Makes a field that named the record name one that is split from it. */
export function moveTo(edit: Edit, view: Subject["view"], citing: LinkedCitingField, old: Target, part: Target): void {
  rewrite(edit.open(citing.record), citing.mention.field, { from: old.forms, to: part.forms }, "cited");
  writeAuthorityId(edit, citing, part, { keys: [...keysOf(view), ...citing.keys], moves: true });
}
