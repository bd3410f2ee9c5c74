// What an authority record tells of its entity besides names: identifiers, notes, dates and coded data.
import { isPresent, uniqueBy } from "../../collections.ts";
import type { Heading } from "../../headings/heading.ts";
import { faultOf, type Identifier, isSameIdentifier, toIdentifier } from "../../identifiers/identifier.ts";
import { type DataField, type Field, isDataField, type MarcRecord, subfieldValues } from "../../marc/record.ts";
import { dataField, insertField } from "../writing/fields.ts";
import type { GovernmentLevel, Nationality } from "./codes.ts";
import { DERIVED_ID_PREFIX } from "./derived-ids.ts";
import type { FieldCheck } from "./validate.ts";

export type NoteKind = "SOURCE" | "SOURCE_NOT_FOUND" | "PUBLIC" | "HISTORY" | "CATALOGUER" | "REFERENCE" | "DELETION";

export interface Note {
  readonly kind: NoteKind;
  readonly text: string;
  /** For a source: what was found there. */
  readonly found: string | null;
}

/** Each a year, a month or a day as ISO 8601 has it, or else as the record does. */
export interface Dates {
  readonly start: string | null;
  readonly end: string | null;
}

/** What is not given stays as it is. */
export interface Codes {
  readonly nationality?: readonly Nationality[];
  readonly governmentLevel?: GovernmentLevel | null;
  readonly isMeeting?: boolean;
}

export interface NoteFormat {
  readonly kind: NoteKind;
  /** The subfields of its text. It is written into the first. */
  readonly text: string;
  readonly found?: string;
  readonly indicators?: string;
  /** The field does not repeat, and each of its subfields is one note. */
  readonly isList?: true;
}

export interface IdentifierFormat {
  readonly codes: string;
  /** Without it, $2 names the scheme, or the value itself does. */
  readonly scheme?: string;
}

export interface DescriptionRules {
  /** By tag. A new note takes the first of its kind. */
  readonly notes: readonly (readonly [string, NoteFormat])[];
  readonly identifiers: ReadonlyMap<string, IdentifierFormat>;
  /** Whether a country can have a region, as in `102 $asrb $bvj`. */
  readonly hasRegions: boolean;
  /** Whether a field can say what language its name is in, as `210 $9eng` does. */
  readonly hasLanguageOfName: boolean;
  identifierField(identifier: Identifier, record: MarcRecord): DataField;
  datesOf(record: MarcRecord): Dates;
  dateFields(dates: Dates, heading: Heading): DataField[];
  /** Leaves the other date as it is written. Null takes this one away. */
  withDate(record: MarcRecord, which: keyof Dates, date: string | null, heading: Heading): MarcRecord;
  /** Null where the record lacks the field that says so. */
  withProvisional(record: MarcRecord, isProvisional: boolean): MarcRecord | null;
  /** Null where the dialect has no place for one of them. */
  withCodes(record: MarcRecord, codes: Codes): MarcRecord | null;
  /** The year of publication in a bibliographic record. */
  yearOf(book: MarcRecord): string | null;
  /** A form of a name, as a source's note quotes it. */
  quoted(found: string): string;
}

export function isoDate(written: string | null | undefined): string | null {
  const text = written?.trim() ?? "";
  const [, year, month, day, doubt = ""] = /^(\d{4})(\d\d)?(\d\d)?\s*([?~])?$/.exec(text) ?? [];
  return year ? [year, month, day].filter(Boolean).join("-") + doubt : /\d/.test(text) ? text : null;
}

export function firstYear(texts: readonly (string | null | undefined)[]): string | null {
  return texts.map((text) => /(?<!\d)(?:1[4-9]|20)\d\d(?!\d)/.exec(text ?? "")?.[0]).find(Boolean) ?? null;
}

function identifierAt(field: DataField, index: number, format: IdentifierFormat | undefined): Identifier | null {
  const { code = "", value = "" } = field.subfields[index] ?? {};
  if (!format?.codes.includes(code) || !value.trim() || value.startsWith(DERIVED_ID_PREFIX)) return null;
  return toIdentifier(format.scheme ?? subfieldValues(field, "2")[0] ?? null, value);
}

function identifiersIn(field: DataField, format: IdentifierFormat | undefined): Identifier[] {
  return format ? field.subfields.map((_, index) => identifierAt(field, index, format)).filter(isPresent) : [];
}

export function identifiersOf({ identifiers }: DescriptionRules, { fields }: MarcRecord): Identifier[] {
  const all = fields.flatMap((field) => (isDataField(field) ? identifiersIn(field, identifiers.get(field.tag)) : []));
  return uniqueBy(all, ({ scheme, value }) => `${scheme} ${value}`);
}

/** For the field's rule of validation. */
export function checkDigits(format: IdentifierFormat): FieldCheck {
  return (field) =>
    identifiersIn(field, format)
      .map(faultOf)
      .filter(isPresent)
      .map((fault) => ["invalid-identifier", fault]);
}

/** A field that has no other number, not even a cancelled one, goes with it. */
export function withoutIdentifier(rules: DescriptionRules, record: MarcRecord, unwanted: Identifier): MarcRecord {
  const fields = record.fields.flatMap((field): Field[] => {
    if (!isDataField(field)) return [field];
    const subfields = field.subfields.filter((_, index) => {
      const own = identifierAt(field, index, rules.identifiers.get(field.tag));
      return !own || !isSameIdentifier(own, unwanted);
    });
    if (subfields.length === field.subfields.length) return [field];
    return subfields.some(({ code }) => "ayz01".includes(code)) ? [{ ...field, subfields }] : [];
  });
  return { ...record, fields };
}

export function noteFormatOf({ notes }: DescriptionRules, { tag }: Field): NoteFormat | undefined {
  return notes.find(([own]) => own === tag)?.[1];
}

function notesIn(field: Field, format: NoteFormat | undefined): Note[] {
  if (!format || !isDataField(field)) return [];
  const valuesOf = (codes = ""): string[] =>
    field.subfields.flatMap(({ code, value }) =>
      codes.includes(code) && value.trim() ? value.trim().normalize("NFC") : [],
    );
  const { kind, text, found, isList } = format;
  if (isList) return valuesOf(text).map((own) => ({ kind, text: own.replace(/ ?;$/, ""), found: null }));
  const note = { kind, text: valuesOf(text).join(" "), found: valuesOf(found).join(" ") || null };
  return note.text || note.found ? [note] : [];
}

export function notesOf(rules: DescriptionRules, { fields }: MarcRecord): Note[] {
  return fields.flatMap((field) => notesIn(field, noteFormatOf(rules, field)));
}

export function withNote(rules: DescriptionRules, record: MarcRecord, { kind, text, found }: Note): MarcRecord {
  const [tag, format] = rules.notes.find(([, own]) => own.kind === kind) as DescriptionRules["notes"][number];
  const field = dataField(tag, format.indicators ?? "  ", [format.text.charAt(0), text], [format.found ?? "", found]);
  const at = format.isList ? record.fields.findIndex((other) => other.tag === tag && isDataField(other)) : -1;
  const list = record.fields[at] as DataField | undefined;
  const fields = list
    ? record.fields.with(at, { ...list, subfields: [...list.subfields, ...field.subfields] })
    : insertField(record.fields, field);
  return { ...record, fields };
}

export function withoutNotes(
  rules: DescriptionRules,
  record: MarcRecord,
  isUnwanted: (note: Note) => boolean,
): MarcRecord {
  const fields = record.fields.flatMap((field): Field[] => {
    const format = noteFormatOf(rules, field);
    if (!isDataField(field) || !notesIn(field, format).some(isUnwanted)) return [field];
    const others = field.subfields.filter((one) => !notesIn({ ...field, subfields: [one] }, format).some(isUnwanted));
    const rest = { ...field, subfields: others };
    return format?.isList && notesIn(rest, format).length > 0 ? [rest] : [];
  });
  return { ...record, fields };
}
