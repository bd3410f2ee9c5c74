import {
  controlValue,
  dataFields,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { leaderCodes } from "../../marc/syntaxes/iso2709.ts";
import type { Dialect } from "../model/dialect.ts";
import type { Move, ReplacementNote } from "../model/model.ts";
import { checkFields, missingHeading } from "../model/validate.ts";
import { type AuthorityLabel, cancelledNumbers, deletionNotes, readAuthority } from "../unimarc-family/authority.ts";
import { detailsOf, recordNumbers } from "../unimarc-family/fields.ts";
import { kindByType, labelCode } from "../unimarc-family/label.ts";
import { COMARC_RULES } from "../unimarc-family/rules.ts";
import { readBibliographic } from "./bibliographic.ts";
import { comarcEditor } from "./editor.ts";

export const comarc: Dialect = {
  name: "COMARC",
  numberTag: "000",
  editor: comarcEditor,
  kindOf: (record) => kindByType(labelCode(record, "b", 6), record),
  // How COBISS writes 000 and 001 in ISO 2709 is not documented, so a plain 001 and a leader are read too.
  numberOf: (record) => recordValue(record, "000", "x") ?? (controlValue(record, "001")?.trim() || null),
  readAuthority: (record) => readAuthority(record, authorityLabel(record)),
  readBibliographic: (record) => readBibliographic(record, labelCode(record, "a", 5) === "d"),
  validate: (record, kind) => [
    ...checkFields(record, COMARC_RULES[kind]),
    ...(kind === "AUTHORITY" ? missingHeading(record, "2", /^[dr]$/.test(labelCode(record, "a", 5))) : []),
  ],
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

function authorityLabel(record: MarcRecord): AuthorityLabel {
  return {
    recordStatus: labelCode(record, "a", 5),
    recordType: labelCode(record, "b", 6),
    entityCode: labelCode(record, "c", 9),
    headingStatus: recordValue(record, "100", "b"),
    language: recordValue(record, "100", "c"),
    transliteration: recordValue(record, "100", "d"),
    script: recordValue(record, "100", "g"),
    undifferentiated: recordValue(record, "120", "b") === "b",
    replacements: replacementsOf(record),
    moves: movesOf(record),
    aliases: [],
    cancelled: cancelledNumbers(record),
    citedIn: (field) => ({ numbers: recordNumbers(field) }),
    detailsOf,
  };
}

/**
 * A deleted record's 001 $x is one id, whatever characters that has. A split record's is a list, for which the manual
 * names no separator.
 */
function replacementsOf(record: MarcRecord): ReplacementNote[] {
  const isSplit = labelCode(record, "a", 5) === "r";
  const numbers = recordValues(record, "001", "x").flatMap((list) => {
    if (/^\d+(?:\s*[,;]\s+\d+)+$/.test(list) || (isSplit && /^[\d\s,;|+/]+$/.test(list)))
      return list.match(/\d+/g) ?? [];
    // An id may have blanks in it, as LC's do, so they divide the list only where nothing else does.
    const ids = list.split(/[,;|+]/.test(list) ? /[,;|+]/ : /\s/).map((id) => id.trim());
    return isSplit ? ids.filter(Boolean) : [list];
  });
  return numbers.length > 0 ? numbers.map((number) => ({ numbers: [number] })) : deletionNotes(record);
}

function movesOf(record: MarcRecord): Move[] {
  return dataFields(record, "990").flatMap((field) => {
    const to = subfieldValue(field, "n");
    return to ? { books: subfieldValues(field, "b"), to, date: subfieldValue(field, "a") ?? "" } : [];
  });
}
