// The fields that a record which is merged away offers to the survivor.

import { gist, isRecordLabel } from "../../dialects/writing/fields.ts";
import { type DataField, type Field, isDataField } from "../../marc/record.ts";
import { mrkLine } from "../../marc/syntaxes/mrk.ts";
import type { Edit, Subject } from "../core/edit.ts";
import { keysOf } from "../fields/target.ts";
import { fieldsCalled } from "./chosen-fields.ts";
import { statedReferences } from "./references.ts";

interface Offer {
  /** In the record that offers it. */
  readonly position: number;
  readonly field: DataField;
}

/** All but what the caller leaves out, names that the survivor has, and what the two records say of each other. */
export async function offeredFields(
  edit: Edit,
  loser: Subject,
  survivor: Subject,
  leaveOut: readonly string[],
): Promise<Offer[]> {
  const { record, own } = loser;
  const unwanted = [
    ...leaveOut.flatMap((name) => fieldsCalled(name, loser)),
    ...(await knownReferences(edit, loser, survivor)),
  ];
  const withheld = new Set(unwanted.flatMap((position) => [position, ...record.otherScripts(position)]));

  const { headings, headingFields, variants } = own.data;
  const known = new Set(
    [...survivor.own.data.headings, ...survivor.own.data.variants.map(({ heading }) => heading)].map(
      ({ text }) => text,
    ),
  );
  for (const { heading, field } of [
    ...headings.map((heading, index) => ({ heading, field: headingFields[index] as number })),
    ...variants,
  ]) {
    if (known.has(heading.text)) withheld.add(field);
    if (!withheld.has(field)) known.add(heading.text);
  }
  return record.original.fields.flatMap((field, position): Offer[] => {
    if (!isDataField(field) || withheld.has(position)) return [];
    return [{ position, field: headingFields.includes(position) ? record.editor.demoted(field) : field }];
  });
}

async function knownReferences(edit: Edit, loser: Subject, survivor: Subject): Promise<number[]> {
  const [theirs, ours] = await Promise.all([statedReferences(edit, loser.view), statedReferences(edit, survivor.view)]);
  const references = theirs.filter(({ relation, target }) => {
    const isInternal = target === loser.view.id || target === survivor.view.id;
    return isInternal || (target !== null && ours.some((own) => own.target === target && own.relation === relation));
  });
  const keys = keysOf(survivor.view);
  const parallels = loser.own.data.linkedParallels.filter(({ numbers }) =>
    numbers.some((number) => keys.includes(number)),
  );
  return [...references, ...parallels].map(({ field }) => field);
}

/** As lines of MRK: the fields that were not `taken`, unless the survivor has them already. */
export function leftBehind({ record }: Subject, survivor: Subject, taken: readonly number[]): string[] {
  const known = new Set(survivor.record.original.fields.map(gist));
  const stays = (field: Field, position: number): boolean =>
    !taken.includes(position) && !isRecordLabel(field) && !known.has(gist(field));
  return record.original.fields.filter(stays).map((field) => mrkLine(field).trimEnd());
}
