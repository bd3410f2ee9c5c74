// What the surviving record of a merge takes from the other.
import { isDeepStrictEqual } from "node:util";
import { agencyOf, numberKey } from "../../identifiers/numbers.ts";
import { type DataField, type Field, isDataField, type MarcRecord, type Subfield } from "../../marc/record.ts";
import { DERIVED_ID_PREFIX } from "../model/derived-ids.ts";
import { gist, insertField } from "./fields.ts";

/** The survivor's fields with one of the other record's taken in. Null if that stays behind. */
export type Inheritance = (fields: readonly Field[], taken: DataField, from: MarcRecord) => readonly Field[] | null;

export interface MergeRules {
  /** The first row that fits a tag counts. Fields with no row stay behind, as local ones do. */
  readonly rows: readonly (readonly [tags: RegExp, Inheritance])[];
  /** The tag whose row counts for a field. */
  tagOf(field: DataField): string;
  /** The fields as they can stand beside the survivor's: pairs of scripts get numbers that are free there. */
  unpaired(taken: readonly DataField[], survivor: MarcRecord): DataField[];
  /** The survivor's fields, with the other record's number as a cancelled one. */
  cancelling(fields: readonly Field[], from: MarcRecord, citation: string): readonly Field[];
}

export const copy: Inheritance = (fields, taken) =>
  fields.some((field) => gist(field) === gist(taken)) ? fields : insertField(fields, taken);

/** For a field that may not repeat, and of which the survivor's own counts. */
export const ifAbsent: Inheritance = (fields, taken, from) =>
  fields.some((field) => field.tag === taken.tag && gist(field) !== gist(taken)) ? null : copy(fields, taken, from);

/** For a field that may not repeat, and whose subfields may. `attached` are the codes that go with the one before. */
export function join(attached = ""): Inheritance {
  return (fields, taken, from) => {
    const own = fields.find((field) => field.tag === taken.tag);
    if (!own || !isDataField(own)) return copy(fields, taken, from);
    const known = statements(own, attached);
    const isKnown = (statement: Subfield[]): boolean =>
      known.some((other) => isDeepStrictEqual(other.slice(0, statement.length), statement));
    const added = statements(taken, attached).filter((statement) => !isKnown(statement));
    return fields.with(fields.indexOf(own), { ...own, subfields: [...own.subfields, ...added.flat()] });
  };
}

function statements({ subfields }: DataField, attached: string): Subfield[][] {
  const all: Subfield[][] = [];
  for (const subfield of subfields) {
    const last = all.at(-1);
    if (last && attached.includes(subfield.code)) last.push(subfield);
    else all.push([subfield]);
  }
  return all;
}

export function hasNumber(fields: readonly Field[], tag: string, number: string): boolean {
  return numbersIn(fields, tag, "az").includes(numberKey(number));
}

function numbersIn(fields: readonly Field[], tag: string, codes: string): string[] {
  return fields
    .flatMap((field) => (field.tag === tag && isDataField(field) ? field.subfields : []))
    .filter(({ code }) => codes.includes(code))
    .map(({ value }) => numberKey(value));
}

/** 035, in every dialect. A system has one number for a record, so a second of its numbers is a cancelled one. */
export function systemNumber(isOwnNumber: (key: string, from: MarcRecord) => boolean): Inheritance {
  return (fields, taken, from) => {
    const agencies = numbersIn(fields, taken.tag, "a").map(agencyOf).filter(Boolean);
    const subfields = taken.subfields.flatMap((subfield): Subfield[] => {
      const { code, value } = subfield;
      if (code !== "a" && code !== "z") return [subfield];
      if (hasNumber(fields, taken.tag, value)) return [];
      const key = numberKey(value);
      const cancelled =
        value.startsWith(DERIVED_ID_PREFIX) || agencies.includes(agencyOf(key)) || isOwnNumber(key, from);
      return [cancelled ? { code: "z", value } : subfield];
    });
    return subfields.some(({ code }) => "az".includes(code)) ? insertField(fields, { ...taken, subfields }) : fields;
  };
}

export function withCancelledNumber(fields: readonly Field[], number: string): readonly Field[] {
  const field = { tag: "035", ind1: " ", ind2: " ", subfields: [{ code: "z", value: number }] };
  return hasNumber(fields, field.tag, number) ? fields : insertField(fields, field);
}

/** The survivor with the `offered` fields of `from`, and the positions in that list of those that stay behind. */
export function inherit(
  rules: MergeRules,
  survivor: MarcRecord,
  from: MarcRecord,
  offered: readonly DataField[],
  citation: string,
): { record: MarcRecord; refused: number[] } {
  const rowOf = (field: DataField): Inheritance | undefined =>
    rules.rows.find(([tags]) => tags.test(rules.tagOf(field)))?.[1];
  let { fields } = survivor;
  const refused: number[] = [];
  for (const [position, field] of rules.unpaired(offered, survivor).entries()) {
    const grown = rowOf(field)?.(fields, field, from);
    if (grown) fields = grown;
    else refused.push(position);
  }
  return { record: { ...survivor, fields: rules.cancelling(fields, from, citation) }, refused };
}
