// The numbers under which a MARC 21 authority record is known.
import { unique } from "../../collections.ts";
import {
  agencyOf,
  bareNumber,
  compact,
  identifierIn,
  isAddress,
  isCzechNumber,
  isKohaNumber,
  kohaKey,
  numberKey,
} from "../../identifiers/numbers.ts";
import {
  controlValue,
  dataFields,
  type Field,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { table } from "../../table.ts";
import type { AuthorityData } from "../model/model.ts";

export const LIBRARY_OF_CONGRESS = "DLC";

/** An agency that keeps one file under two numbers, and has the second in 035. */
const SECOND_AGENCY = table({ "DE-101": "DE-588" });

export function controlNumber(record: MarcRecord): string {
  return controlValue(record, "001")?.trim() ?? "";
}

/** Koha keeps the type of an authority in 942, and its own number in 001. */
export function isKohaAuthority(record: MarcRecord): boolean {
  return recordValue(record, "942", "a") !== null && isKohaNumber(controlNumber(record));
}

/** A record of the Czech national file repeats its number in the $7 of its heading. */
export function isCzechAuthority(record: MarcRecord, number = controlNumber(record)): boolean {
  const repeatsIt = (field: Field): boolean =>
    field.tag.startsWith("1") && isDataField(field) && subfieldValues(field, "7").includes(number);
  return isCzechNumber(number) && record.fields.some(repeatsIt);
}

/** The record's numbers with the agencies whose file it is in, as a $0 writes them. */
export function ownNumbers(record: MarcRecord, number = controlNumber(record)): string[] {
  const agency = controlValue(record, "003")?.trim() ?? "";
  const lccn = recordValue(record, "010", "a");
  // A library system that gives a copied record its own 001 often leaves the 003.
  const renumbered =
    agency === LIBRARY_OF_CONGRESS && lccn !== null && /^\d+$/.test(number) && compact(lccn) !== number;
  const second = recordValues(record, "035", "a").filter((other) => agencyOf(other) === SECOND_AGENCY.get(agency));
  const own = agency && number && !renumbered && !/[()]/.test(agency) ? [`(${agency})${number}`] : [];
  const ofLc = lccn ? [`(${LIBRARY_OF_CONGRESS})${lccn}`] : [];
  // Where the two differ, LC knows the record by its 010.
  const lccnFirst = agency === LIBRARY_OF_CONGRESS && compact(lccn ?? number) !== compact(controlNumber(record));
  return unique([...(lccnFirst ? [...ofLc, ...own] : [...own, ...ofLc]), ...second]);
}

export function aliasesOf(record: MarcRecord): Pick<AuthorityData, "aliases" | "cancelled"> {
  const own = controlNumber(record);
  const keys = ownNumbers(record).map(numberKey);
  const agencies = keys.map(agencyOf);
  // A bare number in a field is one of the file's own.
  const withBare = (key: string): string[] => (agencies.includes(agencyOf(key)) ? [key, bareNumber(key)] : [key]);
  const lccns = (code: string): string[] =>
    recordValues(record, "010", code).flatMap((lccn) => [`(${LIBRARY_OF_CONGRESS})${compact(lccn)}`, compact(lccn)]);
  return {
    aliases: [
      ...(own ? [compact(own).replace(/\.$/, ""), ...keys] : keys),
      ...(isKohaAuthority(record) ? [kohaKey(own)] : []),
      ...lccns("a"),
      ...recordValues(record, "035", "a").map(numberKey),
      ...identifiersIn(record, "a01"),
    ],
    cancelled: [
      ...lccns("z"),
      ...recordValues(record, "035", "z").map(numberKey).flatMap(withBare),
      ...identifiersIn(record, "z"),
    ],
  };
}

/** Those of 024 and 016 that say whose they are. */
function identifiersIn(record: MarcRecord, codes: string): string[] {
  return [...dataFields(record, "024"), ...dataFields(record, "016")].flatMap((field) => {
    const source = subfieldValue(field, "2");
    return [...codes]
      .flatMap((code) => subfieldValues(field, code))
      .flatMap((value) => (source || isAddress(value) ? [identifierIn(source ?? "", value)] : []));
  });
}
