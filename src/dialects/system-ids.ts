// A library system may know a record by a number of its own, whatever the record's 001 says.
import { unique } from "../collections.ts";
import { excerpt } from "../marc/problem.ts";
import { controlValue, type MarcRecord, recordValues } from "../marc/record.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { isKohaNumber } from "./numbers.ts";

/** A tag and a subfield code, such as 999c, or the tag of a control field. */
export type IdField = string;

const SYSTEMS = [
  { system: "Koha", field: "999c" },
  { system: "Evergreen", field: "901c" },
] as const;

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

/** The system that the record seems to come from, if that knows it by another number than `own`. */
export function otherSystemId(record: MarcRecord, own: string | null): (typeof SYSTEMS)[number] | undefined {
  return SYSTEMS.find(({ field }) => {
    const [number = null] = numbersAt(record, field);
    return number !== null && number !== own && isKohaNumber(number);
  });
}
