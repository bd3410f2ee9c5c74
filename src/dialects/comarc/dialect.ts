import {
  controlValue,
  type DataField,
  dataFields,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
} from "../../marc/record.ts";
import { leaderCodes } from "../../marc/syntaxes/iso2709.ts";
import type { Dialect, RecordKind } from "../model.ts";
import { checkFields } from "../validate.ts";
import { type AuthorityLabel, readAuthority } from "./authority.ts";
import { readBibliographic } from "./bibliographic.ts";
import { comarcEditor } from "./editor.ts";
import { languageCode, scriptCode } from "./fields.ts";
import { COMARC_RULES } from "./rules.ts";

export const comarc: Dialect = {
  name: "COMARC",
  editor: comarcEditor,
  kindOf: (record) => kindByType(labelCode(record, "b", 6), record),
  // How COBISS writes 000 and 001 in ISO 2709 is not documented, so a plain 001 and a leader are read too.
  numberOf: (record) => recordValue(record, "000", "x") ?? (controlValue(record, "001")?.trim() || null),
  readAuthority: (record) => readAuthority(record, authorityLabel(record)),
  readBibliographic,
  validate: (record, kind) => checkFields(record, COMARC_RULES[kind]),
  declaredCharset: () => null,
  standInLeader,
  // The leader that our own ISO 2709 export had to make up is no part of the record.
  inUnicode: (record) =>
    record.leader !== null &&
    dataFields(record, "000").length + dataFields(record, "001").length > 0 &&
    leaderCodes(record.leader) === leaderCodes(standInLeader(record))
      ? { ...record, leader: null }
      : record,
};

/** Position 9 says Unicode, as in MARC 21. */
function standInLeader(record: MarcRecord): string {
  const code = (subfield: string): string | undefined => /^[!-~]/.exec(recordValue(record, "001", subfield) ?? "")?.[0];
  const type = code("b") ?? (kindByType("", record) === "AUTHORITY" ? "x" : "a");
  return `00000${code("a") ?? "n"}${type}${code("c") ?? " "}${code("d") ?? " "}a2200000   450 `;
}

function labelCode(record: MarcRecord, subfield: string, leaderPosition: number): string {
  return (recordValue(record, "001", subfield) ?? record.leader?.charAt(leaderPosition).trim() ?? "").toLowerCase();
}

/** A record that was typed in may have no type. Then a heading in 2XX tells it from a title there. */
export function kindByType(type: string, { fields }: MarcRecord): RecordKind {
  if (type) return /^[xyz]$/.test(type) ? "AUTHORITY" : "BIBLIOGRAPHIC";
  const isTitle = (field: DataField): boolean => field.tag === "200" && /[01]/.test(field.ind1);
  const bibliographic = fields.some(
    (field) => (isDataField(field) && isTitle(field)) || /^(?:60[0-7]|7[012][12]|9[01][0-3])$/.test(field.tag),
  );
  return !bibliographic && fields.some(({ tag }) => tag.startsWith("2")) ? "AUTHORITY" : "BIBLIOGRAPHIC";
}

function authorityLabel(record: MarcRecord): AuthorityLabel {
  return {
    recordStatus: labelCode(record, "a", 5),
    recordType: labelCode(record, "b", 6),
    entityCode: labelCode(record, "c", 9),
    headingStatus: recordValue(record, "100", "b"),
    language: recordValue(record, "100", "c"),
    transliteration: recordValue(record, "100", "d"),
    script: recordValue(record, "100", "g"),
    // The manual names no separator between the numbers of a split.
    replacements: recordValues(record, "001", "x").flatMap((list) => list.match(/[^\s,;|+/]+/g) ?? []),
    aliases: [],
    detailsOf: (field) => ({
      language: languageCode(subfieldValue(field, "9")),
      script: scriptCode(subfieldValue(field, "7")),
    }),
  };
}
