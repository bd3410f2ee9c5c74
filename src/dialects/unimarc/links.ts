import { agencyOf, identifierIn, isAddress, isKohaNumber, kohaKey, numberKey } from "../../identifiers/numbers.ts";
import {
  controlValue,
  type DataField,
  dataFields,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import type { RecordKind } from "../model/codes.ts";
import type { AuthorityData } from "../model/model.ts";
import { divide, isHeadingSpan } from "../model/spans.ts";
import { cancelledNumbers } from "../unimarc-family/authority.ts";
import { KOHA_TYPES } from "../unimarc-family/codes.ts";
import { spanTable } from "../unimarc-family/spans.ts";
import type { LinkRules, LinkSubfield } from "../writing/links.ts";

/** BnF's 001 is FRBNF, eight digits and a check character, and its $3 is the eight digits. */
export function bnfDigits(number: string): string | undefined {
  return /^FRBNF(\d{8})[\dX]?$/i.exec(number)?.[1];
}

function withShortForms(number: string): string[] {
  const digits = bnfDigits(number);
  return digits ? [number, digits, `FRBNF${digits}`] : [number];
}

export function isKohaAuthority(record: MarcRecord): boolean {
  const number = controlValue(record, "001")?.trim() ?? "";
  return isKohaNumber(number) && KOHA_TYPES.has(recordValue(record, "152", "b") ?? "");
}

export function aliasesOf(record: MarcRecord): Pick<AuthorityData, "aliases" | "cancelled"> {
  const [number = "", address = ""] = ["001", "003"].map((tag) => controlValue(record, tag)?.trim());
  // In IdRef, these are the numbers of records that were merged into this one.
  const merged = dataFields(record, "035").filter((field) => subfieldValue(field, "9") === "sudoc");
  const isnis = (codes: string): string[] =>
    [...codes].flatMap((code) => recordValues(record, "010", code)).map((isni) => identifierIn("ISNI", isni));
  return {
    aliases: [
      ...withShortForms(number).slice(1),
      ...(isKohaAuthority(record) ? [kohaKey(number)] : []),
      ...(isAddress(address) ? [numberKey(address)] : []),
      ...recordValues(record, "035", "a").map(numberKey).filter(agencyOf),
      ...isnis("a"),
    ],
    cancelled: [...cancelledNumbers(record), ...merged.flatMap((field) => subfieldValues(field, "a"))]
      .flatMap(withShortForms)
      .concat(isnis("y")),
  };
}

/**
 * The position of the name's $3, or -1. A subject has a $3 before each element that has a record. Some files put it
 * after the element instead, and then end the field with one.
 */
export function nameNumberAt(field: DataField, kind: RecordKind): number {
  const first = field.subfields.findIndex(({ code, value }) => code === "3" && value.trim());
  if (first <= 0) return first;
  const spans = divide(field, spanTable(field, kind));
  const subdivision = spans.indexOf("subdivisions");
  const lastOfName = spans.findLastIndex((span) => span === "name" || span === "title");
  if (subdivision < 0 || first < lastOfName) return first;
  const numbers = field.subfields.flatMap(({ code }, index) => (code === "3" ? [index] : []));
  const follow = (numbers.at(-1) ?? 0) > spans.findLastIndex(isHeadingSpan);
  return follow && (first < subdivision || numbers.length === 1) ? first : -1;
}

export const unimarcLinks: LinkRules = {
  subfields(field, setting) {
    const links: LinkSubfield[] = [];
    const numberAt = nameNumberAt(field, setting.kind);
    for (const [index, { code, value: written }] of field.subfields.entries()) {
      const value = written.trim();
      if (index === numberAt) links.push({ index, kind: "number", key: value });
      // The identifier follows four letters that name its system.
      else if (code === "o" && /^[a-z]{4}./i.test(value))
        links.push({
          index,
          kind: "identifier",
          key: isAddress(value) ? numberKey(value) : identifierIn(value.slice(0, 4), value.slice(4)),
        });
      else if (code === "o" && value) links.push({ index, kind: "identifier", key: identifierIn("ISNI", value) });
      // In the authority records of BnF and Sudoc, $9 is a code for the kind of form.
      else if (code === "9" && isKohaNumber(value) && (setting.kind !== "AUTHORITY" || this.isKoha(setting)))
        links.push({ index, kind: "koha", key: value });
    }
    return links;
  },
  // Koha's frameworks keep a bibliographic record's number in 090 $9, or in 999 $c.
  isKoha: ({ record, kind }) =>
    kind === "AUTHORITY"
      ? isKohaAuthority(record)
      : isKohaNumber(recordValue(record, "090", "9") ?? recordValue(record, "999", "c") ?? ""),
  add(field, kind, value, setting) {
    const at = kind === "koha" ? -1 : nameNumberAt(field, setting.kind);
    const added = { code: kind === "koha" ? "9" : "3", value };
    return { ...field, subfields: at < 0 ? [added, ...field.subfields] : field.subfields.with(at, added) };
  },
};
