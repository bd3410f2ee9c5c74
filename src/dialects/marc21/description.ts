import { unique } from "../../collections.ts";
import { controlValue, type DataField, recordValue } from "../../marc/record.ts";
import { codeFor, table } from "../../table.ts";
import type { GovernmentLevel, Nationality } from "../model/codes.ts";
import { alpha2, countryCode, isCountryCode } from "../model/countries.ts";
import { type DescriptionRules, firstYear, type IdentifierFormat } from "../model/description.ts";
import { dataField, overwritten, replaceSubfields, setControlField, withField } from "../writing/fields.ts";
import { GOVERNMENT_LEVELS } from "./codes.ts";
import { dateFields, datesOf, withDate } from "./dates.ts";

export const STANDARD_IDENTIFIER: IdentifierFormat = { codes: "a01" };

/** Where 008/28 has several codes for a level, or none. */
const LEVEL_CODES: Partial<Record<GovernmentLevel, string>> = { STATE: "s", COUNTY: "l", IN_EXILE: "z" };
const LEVEL_POSITION = 28;
const STATUS_POSITION = 33;

/** The GND writes continent, country and region: `XA-DE-BY`. */
export function countryIn(code: string): string {
  return code.replace(/^X[A-Z]-/i, "").split("-")[0] ?? "";
}

/** A country that stays keeps its code as it is written, and so does an area that is no country. */
function withCountries(field: DataField, nationality: readonly Nationality[]): DataField {
  const stored = field.subfields.filter(({ code }) => code === "c");
  const countries = unique(nationality.map(({ country }) => country)).flatMap((country) => {
    const known = stored.filter(({ value }) => countryCode(countryIn(value)) === country);
    return known.length > 0 ? known : { code: "c", value: alpha2(country) };
  });
  const areas = stored.filter(({ value }) => !isCountryCode(countryIn(value)));
  return replaceSubfields(field, ({ code }) => code === "c", [...countries, ...areas], "end");
}

export const marc21Description: DescriptionRules = {
  notes: [
    ["670", { kind: "SOURCE", text: "au", found: "b" }],
    ["675", { kind: "SOURCE_NOT_FOUND", text: "a", isList: true }],
    ["680", { kind: "PUBLIC", text: "ia" }],
    ["678", { kind: "HISTORY", text: "ab" }],
    ["665", { kind: "HISTORY", text: "a" }],
    ["667", { kind: "CATALOGUER", text: "a" }],
    ...["260", "360", "663", "664", "666"].map((tag) => [tag, { kind: "REFERENCE", text: "iabt" }] as const),
    ["682", { kind: "DELETION", text: "ia" }],
  ],
  identifiers: table<IdentifierFormat>({
    "010": { codes: "a", scheme: "LCCN" },
    "016": { codes: "a" },
    "024": STANDARD_IDENTIFIER,
    "035": { codes: "a" },
  }),
  hasRegions: false,
  hasLanguageOfName: false,
  identifierField: ({ scheme, value }) => dataField("024", "7 ", ["a", value], ["2", scheme.toLowerCase()]),
  datesOf,
  dateFields,
  withDate,
  withProvisional(record, isProvisional) {
    const fixed = controlValue(record, "008") ?? "";
    const coded = overwritten(fixed, STATUS_POSITION, isProvisional ? "c" : "a");
    return fixed.length > STATUS_POSITION ? { ...record, fields: setControlField(record.fields, "008", coded) } : null;
  },
  withCodes(record, { nationality, governmentLevel, isMeeting }) {
    let { fields } = record;
    const fixed = controlValue(record, "008") ?? "";
    // Only the heading's tag says that it is a meeting's.
    if (isMeeting !== undefined && isMeeting !== fields.some(({ tag }) => tag === "111")) return null;
    if (nationality) fields = withField(fields, "043", (field) => withCountries(field, nationality));
    if (governmentLevel === undefined) return { ...record, fields };
    if (fixed.length <= LEVEL_POSITION) return null;
    const level =
      (governmentLevel && LEVEL_CODES[governmentLevel]) ?? codeFor(GOVERNMENT_LEVELS, governmentLevel) ?? "|";
    return { ...record, fields: setControlField(fields, "008", overwritten(fixed, LEVEL_POSITION, level)) };
  },
  yearOf: (book) =>
    firstYear([recordValue(book, "264", "c"), recordValue(book, "260", "c"), controlValue(book, "008")?.slice(7, 11)]),
  quoted: (found) => `(${found})`,
};
