// Field 100 $a, whose elements stand at fixed positions.
import { type Charset, ISO_5426, UTF_8 } from "../../marc/charsets/charset.ts";
import { type DataField, dataFields, type MarcRecord } from "../../marc/record.ts";

/** Untrimmed, and empty unless it begins with a date or its blanks, as a person's name in MARC 21 never does. */
export function generalData(record: MarcRecord): string {
  const value = dataFields(record, "100")[0]?.subfields.find(({ code }) => code === "a")?.value ?? "";
  return /^[\d |#-]{8}.{9}/.test(value) ? value : "";
}

function charsetPosition(record: MarcRecord): number {
  return /^.{6}[xyz]/.test(record.leader ?? "") || (record.leader === null && generalData(record).length <= 24)
    ? 13
    : 26;
}

export function declaredCharset(record: MarcRecord): Charset | null {
  const at = charsetPosition(record);
  const sets = generalData(record).slice(at, at + 4);
  if (sets.startsWith("50")) return UTF_8;
  return sets === "0103" || sets === "03  " ? ISO_5426 : null;
}

/** Sets the four character-set codes to 50 and blanks. A record with no place for them stays as it is. */
export function inUnicode(record: MarcRecord): MarcRecord {
  const data = generalData(record);
  const at = charsetPosition(record);
  const field = dataFields(record, "100")[0];
  if (!field || data.length < at + 2 || data.startsWith("50", at)) return record;
  const value = (data.slice(0, at) + "50".padEnd(8) + data.slice(at + 8)).slice(0, data.length);
  const declared: DataField = {
    ...field,
    subfields: field.subfields.map((subfield) =>
      subfield.code === "a" && subfield.value === data ? { code: "a", value } : subfield,
    ),
  };
  return { ...record, fields: record.fields.map((other) => (other === field ? declared : other)) };
}
