// COMARC has an entity's dates in 190 and 191. French UNIMARC has both in 103: in two subfields, or ten characters apart.
import { type DataField, dataFields, type Field, type MarcRecord, recordValue } from "../../marc/record.ts";
import { type Dates, isoDate } from "../model/description.ts";
import { dataField, overwritten, replaceSubfields, withField } from "../writing/fields.ts";

const OWN_FIELD = { start: "190", end: "191" };
const FRENCH_CODE = { start: "a", end: "b" };
/** The era, eight digits and a sign of doubt. */
const FIXED_WIDTH = 10;

function fixedDates(record: MarcRecord): string {
  return dataFields(record, "103")[0]?.subfields.find(({ code }) => code === "a")?.value ?? "";
}

export function datesOf(record: MarcRecord): Dates {
  const inOwnField = (tag: string): string | null =>
    isoDate([..."abc"].map((code) => recordValue(record, tag, code)?.padStart(2, "0") ?? "").join(""));
  const both = fixedDates(record);
  return {
    start: inOwnField(OWN_FIELD.start) ?? isoDate(both.slice(0, FIXED_WIDTH)),
    end: inOwnField(OWN_FIELD.end) ?? isoDate(recordValue(record, "103", "b") ?? both.slice(FIXED_WIDTH)),
  };
}

function ownField(which: keyof Dates, date: string | null): DataField {
  const [year, month, day] = date?.split("-") ?? [];
  return dataField(OWN_FIELD[which], "11", ["a", year], ["b", month], ["c", day]);
}

export function comarcDateFields(dates: Dates): DataField[] {
  return (["start", "end"] as const).flatMap((which) => (dates[which] ? ownField(which, dates[which]) : []));
}

function withOwnField({ fields }: MarcRecord, which: keyof Dates, date: string | null): Field[] {
  const made = ownField(which, date);
  return withField(fields, made.tag, (old) =>
    old.subfields.length === 0
      ? made
      : replaceSubfields(old, ({ code }) => "abc".includes(code), made.subfields, "start"),
  );
}

function withFrenchField(record: MarcRecord, which: keyof Dates, date: string | null): Field[] {
  const [digits = "", both] = [date?.replaceAll("-", ""), fixedDates(record)];
  // The blanks at its end may be cut off, but not the era.
  const isFixed =
    (/^[ -]/.test(both) || both.length > FIXED_WIDTH) && (which === "start" || !recordValue(record, "103", "b"));
  const code = isFixed ? "a" : FRENCH_CODE[which];
  const value = isFixed
    ? overwritten(both, which === "start" ? 0 : FIXED_WIDTH, ` ${digits}`.padEnd(FIXED_WIDTH)).trimEnd()
    : digits;
  return withField(record.fields, "103", (old) =>
    replaceSubfields(
      old,
      (own) => own.code === code,
      value.trim() ? [{ code, value }] : [],
      code === "a" ? "start" : "end",
    ),
  );
}

/** A record goes on keeping its dates where it does. One without any gets the `usual` field. */
export function withDate(
  record: MarcRecord,
  which: keyof Dates,
  date: string | null,
  usual: "190" | "103",
): MarcRecord {
  const has = (tag: string): boolean => dataFields(record, tag).length > 0;
  const inOwn = has(OWN_FIELD[which]) || (!has("103") && (usual === "190" || has("190") || has("191")));
  const changed = inOwn ? { ...record, fields: withOwnField(record, which, date) } : record;
  return has("103") || !inOwn ? { ...changed, fields: withFrenchField(changed, which, date) } : changed;
}
