import { controlValue, recordValue } from "../../marc/record.ts";
import type { GovernmentLevel } from "../codes.ts";
import { alpha2 } from "../countries.ts";
import { type DescriptionRules, firstYear, type IdentifierFormat, isoDate } from "../description.ts";
import { dataField, replaceSubfields, setControlField, withField } from "../fields.ts";
import { codeFor, table } from "../table.ts";
import { GOVERNMENT_LEVELS } from "./codes.ts";

export const STANDARD_IDENTIFIER: IdentifierFormat = { codes: "a01" };

/** Where 008/28 has several codes for a level, or none. */
const LEVEL_CODES: Partial<Record<GovernmentLevel, string>> = { STATE: "s", COUNTY: "l", IN_EXILE: "z" };
const LEVEL_POSITION = 28;
/** 046: birth and death, founding and ending, and the start and end of a meeting. */
const DATE_CODES = { person: "fg", body: "qr", other: "st" };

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
  identifierField: ({ scheme, value }) => dataField("024", "7 ", ["a", value], ["2", scheme.toLowerCase()]),
  datesOf(record) {
    const [start = null, end = null] = [0, 1].map((at) =>
      isoDate(
        Object.values(DATE_CODES)
          .map((codes) => recordValue(record, "046", codes.charAt(at)))
          .find(Boolean),
      ),
    );
    return { start, end };
  },
  dateFields({ start, end }, { type, indicators }) {
    const isBody = type === "CORPORATE_BODY" && indicators?.[0] !== "1";
    const [first = "", last = ""] = DATE_CODES[type === "PERSON" ? "person" : isBody ? "body" : "other"];
    return start || end ? [dataField("046", "  ", [first, start], [last, end], ["2", "edtf"])] : [];
  },
  withCodes(record, { nationality, governmentLevel, isMeeting }) {
    let { fields } = record;
    const fixed = controlValue(record, "008") ?? "";
    // Only the heading's tag says that it is a meeting's.
    if (isMeeting !== undefined && isMeeting !== fields.some(({ tag }) => tag === "111")) return null;
    if (nationality) {
      const countries = nationality.map(({ country }) => ({ code: "c", value: alpha2(country) }));
      fields = withField(fields, "043", (field) =>
        replaceSubfields(field, ({ code }) => code === "c", countries, "end"),
      );
    }
    if (governmentLevel === undefined) return { ...record, fields };
    if (fixed.length <= LEVEL_POSITION) return null;
    const level =
      (governmentLevel && LEVEL_CODES[governmentLevel]) ?? codeFor(GOVERNMENT_LEVELS, governmentLevel) ?? "|";
    return { ...record, fields: setControlField(fields, "008", [...fixed].with(LEVEL_POSITION, level).join("")) };
  },
  yearOf: (book) =>
    firstYear([recordValue(book, "264", "c"), recordValue(book, "260", "c"), controlValue(book, "008")?.slice(7, 11)]),
  quoted: (found) => `(${found})`,
};
