// COMARC and UNIMARC have the same notes. They differ in dates, in countries, and in whether 010 repeats.

import type { Identifier } from "../../identifiers/identifier.ts";
import { type DataField, dataFields, type MarcRecord, recordValue } from "../../marc/record.ts";
import { codeFor, table } from "../../table.ts";
import { type Codes, type DescriptionRules, firstYear, type IdentifierFormat } from "../model/description.ts";
import { dataField, replaceSubfields, setSubfield, withField, withoutSubfields } from "../writing/fields.ts";
import { GOVERNMENT_LEVELS } from "./codes.ts";
import { comarcDateFields, datesOf, withDate } from "./dates.ts";

export const ISNI: IdentifierFormat = { codes: "a", scheme: "ISNI" };
export const OTHER_IDENTIFIER: IdentifierFormat = { codes: "a" };

export function isniField({ value }: Identifier): DataField {
  return dataField("010", "  ", ["a", value]);
}

export function otherIdentifierField({ scheme, value }: Identifier, indicators: string): DataField {
  return dataField("017", indicators, ["a", value], ["2", scheme.toLowerCase()]);
}

export function withCodes(
  record: MarcRecord,
  codes: Codes,
  countryAs: (alpha3: string) => string,
  unknownLevel?: string,
): MarcRecord {
  const { nationality, governmentLevel, isMeeting } = codes;
  let { fields } = record;
  if (nationality) {
    const pairs = nationality.flatMap(
      ({ country, region }) =>
        [
          ["a", countryAs(country)],
          ["b", region],
        ] as const,
    );
    const { subfields } = dataField("102", "  ", ...pairs);
    fields = withField(fields, "102", (field) =>
      replaceSubfields(field, ({ code }) => "ab".includes(code), subfields, "start"),
    );
  }
  const set = (code: string, value: string | undefined, place: "start" | "end") => (field: DataField) =>
    value
      ? replaceSubfields(field, (own) => own.code === code, [{ code, value }], place)
      : withoutSubfields(field, code);
  if (governmentLevel !== undefined)
    fields = withField(fields, "150", set("a", codeFor(GOVERNMENT_LEVELS, governmentLevel) ?? unknownLevel, "start"));
  if (isMeeting !== undefined) fields = withField(fields, "150", set("b", String(Number(isMeeting)), "end"));
  return { ...record, fields };
}

export const comarcDescription: DescriptionRules = {
  notes: [
    ["810", { kind: "SOURCE", text: "a", found: "b" }],
    ["815", { kind: "SOURCE_NOT_FOUND", text: "a", isList: true }],
    ["300", { kind: "PUBLIC", text: "a", indicators: "0 " }],
    ["330", { kind: "PUBLIC", text: "a" }],
    ["340", { kind: "HISTORY", text: "a" }],
    ["830", { kind: "CATALOGUER", text: "a" }],
    ["820", { kind: "CATALOGUER", text: "a" }],
    ["305", { kind: "REFERENCE", text: "ab" }],
    ["310", { kind: "REFERENCE", text: "ab" }],
    ["320", { kind: "REFERENCE", text: "a" }],
    ["835", { kind: "DELETION", text: "ab" }],
  ],
  identifiers: table({ "010": ISNI, "017": OTHER_IDENTIFIER, "033": OTHER_IDENTIFIER, "035": OTHER_IDENTIFIER }),
  hasRegions: true,
  hasLanguageOfName: true,
  identifierField: (identifier, record) =>
    identifier.scheme === "ISNI" && dataFields(record, "010").length === 0
      ? isniField(identifier)
      : otherIdentifierField(identifier, "  "),
  datesOf,
  dateFields: comarcDateFields,
  withDate: (record, which, date) => withDate(record, which, date, "190"),
  withProvisional: (record, isProvisional) => ({
    ...record,
    fields: withField(record.fields, "100", (field) => setSubfield(field, "b", isProvisional ? "c" : "a")),
  }),
  withCodes: (record, codes) => withCodes(record, codes, String),
  yearOf: (book) =>
    firstYear([recordValue(book, "210", "d"), recordValue(book, "214", "d"), recordValue(book, "100", "c")]),
  quoted: String,
};
