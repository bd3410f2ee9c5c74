// Field 046.
import type { Heading } from "../../headings/heading.ts";
import { type DataField, dataFields, type MarcRecord, recordValue, subfieldValue } from "../../marc/record.ts";
import { type Dates, isoDate } from "../model/description.ts";
import { dataField, insertField } from "../writing/fields.ts";

/** Birth and death, founding and ending, and the start and end of a meeting. */
const DATE_CODES = { person: "fg", body: "qr", other: "st" };
/** Every subfield that holds a date. The others give its source and its scheme. */
const ANY_DATE = /[fgklopqrst]/;

function codesFor({ type, indicators }: Heading): string {
  const isBody = type === "CORPORATE_BODY" && indicators?.[0] !== "1";
  return DATE_CODES[type === "PERSON" ? "person" : isBody ? "body" : "other"];
}

/** The code under which the record has its first (0) or its last (1) date. */
function codeInUse(record: MarcRecord, at: number): string | undefined {
  return Object.values(DATE_CODES)
    .map((codes) => codes.charAt(at))
    .find((code) => recordValue(record, "046", code));
}

export function datesOf(record: MarcRecord): Dates {
  const [start = null, end = null] = [0, 1].map((at) =>
    isoDate(recordValue(record, "046", codeInUse(record, at) ?? "")),
  );
  return { start, end };
}

export function dateFields({ start, end }: Dates, heading: Heading): DataField[] {
  const [first = "", last = ""] = codesFor(heading);
  return start || end ? [dataField("046", "  ", [first, start], [last, end], ["2", "edtf"])] : [];
}

/** A date goes into the field that has it, or else into the one that has the other. */
export function withDate(record: MarcRecord, which: keyof Dates, date: string | null, heading: Heading): MarcRecord {
  const at = which === "start" ? 0 : 1;
  const known = codeInUse(record, at) ?? codeInUse(record, 1 - at) ?? "";
  const field = dataFields(record, "046").find((own) => subfieldValue(own, known));
  if (!field) {
    const added = dateFields({ start: null, end: null, [which]: date }, heading);
    return { ...record, fields: added.reduce(insertField, [...record.fields]) };
  }
  const code =
    Object.values(DATE_CODES)
      .find((codes) => codes.includes(known))
      ?.charAt(at) ?? known;
  // Without $2, a day is written as yyyymmdd, unless the field does otherwise.
  const hasHyphens = field.subfields.some((own) => own.code === "2" || /^\d{4}-\d\d-/.test(own.value));
  const value = hasHyphens ? date : date?.replace(/^(\d{4})-(\d\d)-/, "$1$2");
  const place = field.subfields.findIndex((own) => own.code === known);
  const subfields = field.subfields.toSpliced(
    code === known ? place : place + at,
    code === known ? 1 : 0,
    ...(value ? [{ code, value }] : []),
  );
  const changed = subfields.some((own) => ANY_DATE.test(own.code)) ? [{ ...field, subfields }] : [];
  const result = { ...record, fields: record.fields.flatMap((own) => (own === field ? changed : own)) };
  // The field repeats where sources disagree, and the next one's date would take the place of one that is to go.
  return date === null && codeInUse(result, at) ? withDate(result, which, null, heading) : result;
}
