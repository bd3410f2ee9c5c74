// A library system may know a record by a number of its own, whatever the record's 001 says.
import { groupBy, unique } from "../../collections.ts";
import { isKohaNumber } from "../../identifiers/numbers.ts";
import { excerpt } from "../../marc/problem.ts";
import { controlValue, dataFields, isDataField, type MarcRecord, recordValues } from "../../marc/record.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";

/** A tag and a subfield code, such as 999c, or the tag of a control field. */
export type IdField = string;

/** Each with the subfields that its field may have. Symphony has a 999 for each item, whose $c is a copy's number. */
export const SYSTEMS = [
  { system: "Koha", field: "999c", codes: "abcd" },
  { system: "Evergreen", field: "901c", codes: "abcdost" },
] as const;

export type System = (typeof SYSTEMS)[number];

export function parseIdField(text: string): IdField {
  const [, tag, code = ""] = /^(\d{3})(?:\s*\$?([a-z0-9]))?$/i.exec(text.trim()) ?? [];
  if (tag && (code || tag.startsWith("00"))) return tag + code.toLowerCase();
  throw new UserError("INVALID_INPUT", say("invalid-id-field", { text: excerpt(text) }));
}

/** A record that was copied from another library's system may have that system's number too. */
export function numbersAt(record: MarcRecord, field: IdField): string[] {
  const [tag, code] = [field.slice(0, 3), field.slice(3)];
  return unique(code ? recordValues(record, tag, code) : [controlValue(record, tag)?.trim() ?? ""]).filter(Boolean);
}

/** The system that the record seems to come from. */
export function systemOf(record: MarcRecord): System | undefined {
  return SYSTEMS.find(({ field, codes }) => {
    const [number = ""] = numbersAt(record, field);
    const fields = dataFields(record, field.slice(0, 3));
    return isKohaNumber(number) && fields.every(({ subfields }) => subfields.every(({ code }) => codes.includes(code)));
  });
}

/** That system, if it knows the record by another number than `own`. */
export function otherSystemId(record: MarcRecord, own: string | null): System | undefined {
  const found = systemOf(record);
  return found && numbersAt(record, found.field)[0] !== own ? found : undefined;
}

/** The system that has given most of the records a number of their own. A few may have been copied from any. */
export function systemOfMost(records: readonly MarcRecord[]): System | undefined {
  const bySystem = groupBy(records, systemOf);
  return SYSTEMS.find((system) => {
    const numbers = unique((bySystem.get(system) ?? []).map((record) => numbersAt(record, system.field)[0]));
    return numbers.length * 2 > records.length;
  });
}

/** The field that has this number, that of a library system first. */
export function fieldWith(record: MarcRecord, number: string): IdField | undefined {
  const all = record.fields.flatMap((field) =>
    isDataField(field) ? field.subfields.map(({ code }) => field.tag + code) : field.tag,
  );
  return unique([...SYSTEMS.map(({ field }) => field), ...all]).find((field) => numbersAt(record, field)[0] === number);
}
