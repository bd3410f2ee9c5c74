// A $0 is a bare number, `(AGENCY)number` or a URI. Two agencies may use one number for different bodies, so an
// agency that both sides name must agree. Citations and records meet in these forms:
//   (DLC)n79021164   that agency's number
//   ()n79021164      the 001 of a record that names no agency, which any agency's number may mean
//   (*)n79021164     a record's 001 or 010, which a number with no agency may mean
import {
  controlValue,
  type DataField,
  dataFields,
  type MarcRecord,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { AGENCY_BY_HOST } from "./codes.ts";

function compact(number: string): string {
  return number.replace(/\s+/g, "");
}

function forms(written: string): string[] {
  const text = compact(written).replace(/^\(uri\)/i, "");
  const [, host = "", last = ""] = /^https?:\/\/(?:www\.)?([^/]+)\/(?:.*\/)?([^/#?]+)\/?(?:[#?].*)?$/i.exec(text) ?? [];
  const [, prefix = AGENCY_BY_HOST.get(host.toLowerCase()), number = last.replace(/\.html$/, "")] =
    /^\(([^()]+)\)(.+)$/.exec(text) ?? [];
  if (prefix) return [`(${prefix.toUpperCase()})${number}`, `()${number}`];
  return [text, `(*)${number || text}`];
}

/** The surest forms come first: every $0 as it stands, and only then the looser ones. */
export function citedNumbers(written: readonly string[]): string[] {
  const all = written.map(forms);
  return [0, 1].flatMap((index) => all.map((pair) => pair[index] ?? ""));
}

export function aliasesOf(record: MarcRecord): string[] {
  const own = compact(controlValue(record, "001") ?? "");
  const agency = compact(controlValue(record, "003") ?? "").toUpperCase();
  const uris = dataFields(record, "024").filter((field) => subfieldValue(field, "2") === "uri");
  return [
    ...(own ? [own, `(${agency})${own}`, `(*)${own}`] : []),
    ...recordValues(record, "010", "a")
      .map(compact)
      .flatMap((number) => [`(DLC)${number}`, `(*)${number}`]),
    ...[...recordValues(record, "035", "a"), ...uris.flatMap((field) => subfieldValues(field, "a"))].flatMap((number) =>
      forms(number).slice(0, 1),
    ),
  ];
}

/** The replacements in a 682. Numbers of one agency are different records; those of several are one record's. */
export function replacementsIn(field: DataField): string[][] {
  const written = subfieldValues(field, "0");
  const agencyOf = (number: string): string => /^\([^)]*\)|^https?:/.exec(compact(number))?.[0] ?? "";
  const ofFirstAgency = written.filter((number) => agencyOf(number) === agencyOf(written[0] ?? ""));
  return ofFirstAgency.length === 1 ? [citedNumbers(written)] : ofFirstAgency.map((number) => citedNumbers([number]));
}
