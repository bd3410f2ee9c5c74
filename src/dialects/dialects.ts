import { RecordError } from "../marc/problem.ts";
import { controlValue, dataFields, type MarcRecord, recordValue } from "../marc/record.ts";
import { say } from "../messages/message.ts";
import { comarc } from "./comarc/dialect.ts";
import { marc21 } from "./marc21/dialect.ts";
import type { DialectName } from "./model/codes.ts";
import { derivedIdField, isDerivedId } from "./model/derived-ids.ts";
import type { Dialect } from "./model/dialect.ts";
import { unimarc } from "./unimarc/dialect.ts";
import { generalData } from "./unimarc/general-data.ts";
import { gist, insertField } from "./writing/fields.ts";

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { COMARC: comarc, UNIMARC: unimarc, MARC21: marc21 };

/** Tells a record's dialect by its content. Throws a RecordError that names a format which is not read. */
export function detectDialect(record: MarcRecord): Dialect {
  const found = identify(record);
  if (typeof found !== "string") return found;
  const message = say("unsupported-format", { format: found });
  throw new RecordError("unsupported-format", null, message);
}

/** An id that was derived from a record's content must go with it, or the next import would give it another. */
export function withDerivedIdNoted(record: MarcRecord, dialect: DialectName, number: string): MarcRecord {
  if (!isDerivedId(number) || DIALECTS[dialect].numberOf(record) === number) return record;
  const note = derivedIdField(number);
  const isNoted = record.fields.some((field) => gist(field) === gist(note));
  return isNoted ? record : { ...record, fields: insertField(record.fields, note) };
}

function identify(record: MarcRecord): Dialect | string {
  const has = (tags: RegExp): boolean => record.fields.some(({ tag }) => tags.test(tag));
  if (dataFields(record, "000").length > 0) return comarc;
  if (dataFields(record, "001").length > 0) return has(/^245$/) && !has(/^200$/) ? "danMARC" : comarc;

  const { leader } = record;
  const type = leader?.charAt(6) ?? "";
  // INTERMARC has a digit or a blank where the others have their type of record.
  if (leader && !/[a-z]/.test(type) && (/^FRBN/.test(controlValue(record, "001") ?? "") || /^.{6}\d/.test(leader))) {
    return "INTERMARC";
  }
  if (/^.{6}M2\.0/.test(leader ?? "")) return "MAB2";
  const positional = generalData(record) !== "";
  if (/[uvxy]/.test(type) && has(/^(?:171|252)$/) && !has(/^2[0-4]\d$|^250$/)) return "UNIMARC holdings";
  if (
    /[uvxy]/.test(type) &&
    !positional &&
    !has(/^2\d\d$/) &&
    (/[uv]/.test(type) || has(/^(?:004|008|85[2-5]|86[3-8])$/))
  ) {
    return "MARC 21 holdings";
  }
  if (type === "w") return "MARC classification";
  if (type === "q") return "MARC 21 community information";

  if (positional) return unimarc;
  const hasName = ["100", "110", "111", "130", "151"].some(
    (tag) =>
      /\p{L}{2}|[^ -~]/u.test(recordValue(record, tag, "a") ?? "") && !/\|/.test(recordValue(record, tag, "a") ?? ""),
  );
  if (has(/^245$/) || (!has(/^200$/) && !/[xy]/.test(type) && (hasName || controlValue(record, "008")?.length === 40)))
    return marc21;
  // COMARC has a subfield for each element of 100, and three letters for a country.
  const codedAsComarc =
    (has(/^100$/) && !recordValue(record, "100", "a")) || /^[a-z]{3}$/.test(recordValue(record, "102", "a") ?? "");
  if (codedAsComarc || (leader === null && !/^[A-Z]{2}$/.test(recordValue(record, "102", "a") ?? ""))) return comarc;
  const unimarcHeading = has(/^2(?:00|1[056]|20|[345]0)$/) && !(type === "z" && has(/^1[5-8]\d$/) && !has(/^2[01]0$/));
  if (unimarcHeading || /[xy]/.test(type)) return unimarc;
  return type === "z" || leader?.endsWith("4500") ? marc21 : unimarc;
}
