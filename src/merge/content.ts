// What a record says, as a list of fields that can be compared with another version's.

import { remembered } from "../collections.ts";
import { gist, withStatus } from "../dialects/writing/fields.ts";
import type { Field, MarcRecord } from "../marc/record.ts";
import { isDataField } from "../marc/record.ts";
import { leaderCodes } from "../marc/syntaxes/iso2709.ts";

/** That a record is deleted or split is compared as a field with this tag. */
export const STATUS = "LDR";
export const RETIRED_STATUS = /[dosx]/;

/** Without what only says that the record was saved, and when: 005, and a status such as new or corrected. */
export function contentOf({ leader, fields }: MarcRecord): Field[] {
  const status = leader?.charAt(5) ?? "";
  return [
    ...(RETIRED_STATUS.test(status) ? [{ tag: STATUS, value: status }] : []),
    ...fields.filter(({ tag }) => tag !== "005").map(withoutStamp),
  ];
}

/** COMARC has the status in 001 $a. */
export function withoutStamp(field: Field): Field {
  if (field.tag !== "001" || !isDataField(field)) return field;
  return { ...field, subfields: field.subfields.filter(({ code, value }) => code !== "a" || !/^[nc]$/.test(value)) };
}

/** Letter for letter, but for those stamps. */
export function saysTheSame(a: MarcRecord, b: MarcRecord): boolean {
  const [first, second] = [a, b].map((record) =>
    JSON.stringify([record.leader && leaderCodes(withStatus(record.leader, "c")), contentOf(record)]),
  );
  return first === second;
}

export const gistOf = remembered(gist);

/** Each of `taken` takes one equal field away. */
export function withoutFields(fields: readonly Field[], taken: readonly Field[]): Field[] {
  const left = taken.map(gistOf);
  return fields.filter((field) => {
    const at = left.length > 0 ? left.indexOf(gistOf(field)) : -1;
    return at < 0 || left.splice(at, 1).length === 0;
  });
}

export interface Difference {
  readonly removed: readonly Field[];
  readonly added: readonly Field[];
}

/** A field that was changed is both removed and added. */
export function differenceOf(before: readonly Field[], after: readonly Field[]): Difference {
  // Most fields are the very ones that the edit began with, and need no closer look.
  const [old, kept] = [new Set(before), new Set(after)];
  const [gone, come] = [before.filter((field) => !kept.has(field)), after.filter((field) => !old.has(field))];
  return { removed: withoutFields(gone, come), added: withoutFields(come, gone) };
}
