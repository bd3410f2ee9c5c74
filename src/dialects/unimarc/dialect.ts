import { cleanTitle } from "../../headings/clean.ts";
import { STYLES } from "../../headings/styles.ts";
import {
  controlValue,
  type DataField,
  dataFields,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { type AuthorityLabel, readAuthority } from "../comarc/authority.ts";
import { ACCESS_POINTS } from "../comarc/codes.ts";
import { kindByType } from "../comarc/dialect.ts";
import { type HeadingDetails, languageCode, readHeading, recordNumbers, scriptCode } from "../comarc/fields.ts";
import type { AccessPointField, BibliographicData, Dialect } from "../model.ts";
import { checkFields } from "../validate.ts";
import { unimarcEditor } from "./editor.ts";
import { declaredCharset, generalData, inUnicode } from "./general-data.ts";
import { UNIMARC_RULES } from "./rules.ts";

export const unimarc: Dialect = {
  name: "UNIMARC",
  editor: unimarcEditor,
  kindOf: (record) => kindByType(record.leader?.charAt(6).trim() ?? "", record),
  numberOf: (record) => controlValue(record, "001")?.trim() || null,
  readAuthority: (record) => readAuthority(withFilingMarks(record), authorityLabel(record)),
  readBibliographic: (record) => readBibliographic(withFilingMarks(record)),
  validate: (record, kind) => checkFields(record, UNIMARC_RULES[kind]),
  declaredCharset,
  standInLeader: (record) => `00000n${unimarc.kindOf(record) === "AUTHORITY" ? "x " : "am"}  2200000   450 `,
  inUnicode,
};

function authorityLabel(record: MarcRecord): AuthorityLabel {
  const element = (start: number, end: number): string | null =>
    generalData(record).slice(start, end).replace(/[ |#]/g, "") || null;
  // BnF's 001 is FRBNF, eight digits and a check character, and its $3 is the eight digits.
  const bnf = /^FRBNF(\d{8})[\dX]?$/i.exec(unimarc.numberOf(record) ?? "")?.[1];
  // In IdRef, these are the numbers of records that were merged into this one.
  const merged = dataFields(record, "035").filter((field) => subfieldValue(field, "9") === "sudoc");
  const status = record.leader?.charAt(5) ?? "";
  const replacements = recordValues(record, "835", "3");
  return {
    recordStatus: status === "d" && replacements.length > 1 ? "r" : status,
    recordType: record.leader?.charAt(6) ?? "",
    entityCode: record.leader?.charAt(9) ?? "",
    headingStatus: element(8, 9),
    language: element(9, 12),
    transliteration: element(12, 13),
    script: element(21, 23),
    replacements,
    aliases: [...(bnf ? [bnf, `FRBNF${bnf}`] : []), ...merged.flatMap((field) => subfieldValues(field, "a"))],
    detailsOf,
  };
}

/** The long $7 and $8 describe the cataloguing first and the name second. */
function detailsOf(field: DataField): HeadingDetails {
  const written = (code: string): string => field.subfields.find((subfield) => subfield.code === code)?.value ?? "";
  const script = written("7");
  return {
    style: STYLES.FRENCH,
    language: languageCode(written("8").slice(3, 6)),
    script: scriptCode(script.trim().length > 2 ? script.slice(4, 6) : script.trim()),
  };
}

function readBibliographic(record: MarcRecord): BibliographicData {
  const accessPoints = record.fields.flatMap((field, index): AccessPointField[] => {
    const type = ACCESS_POINTS.get(field.tag);
    if (!type || !isDataField(field)) return [];
    const { script, style } = detailsOf(field);
    return [
      {
        field: index,
        tag: field.tag,
        // With a title in $t, the field names a work.
        heading: readHeading(field, subfieldValue(field, "t") ? "OTHER" : type, { script, style }),
        numbers: recordNumbers(field),
        authorityId: subfieldValue(field, "3"),
        linkNumber: null,
        relators: subfieldValues(field, "4"),
      },
    ];
  });
  return { title: cleanTitle(recordValue(record, "200", "a")), accessPoints, variants: [], related: [], proposed: [] };
}

/** Sudoc marks where filing starts with @. Anywhere else, an @ is part of the name. */
function withFilingMarks(record: MarcRecord): MarcRecord {
  if (!/idref\.fr|sudoc\.fr/.test(controlValue(record, "003") ?? "")) return record;
  const mark = (value: string): string => value.replace(/^(|[^@]{0,12}[ '’"«[(])@/, "\u0098$1\u009c");
  const fields = record.fields.map((field) =>
    isDataField(field)
      ? { ...field, subfields: field.subfields.map(({ code, value }) => ({ code, value: mark(value) })) }
      : field,
  );
  return { ...record, fields };
}
