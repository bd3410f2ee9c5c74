import { cleanTitle } from "../../headings/clean.ts";
import {
  controlValue,
  dataFields,
  isDataField,
  type MarcRecord,
  recordValue,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import type { Dialect } from "../model/dialect.ts";
import type { AccessPointField, BibliographicData, Element } from "../model/model.ts";
import { thesaurusNamed } from "../model/thesauri.ts";
import { checkFields, missingHeading } from "../model/validate.ts";
import { type AuthorityLabel, deletionNotes, readAuthority } from "../unimarc-family/authority.ts";
import { ACCESS_POINTS } from "../unimarc-family/codes.ts";
import { elementsOf, nameTypesOf, readHeading } from "../unimarc-family/fields.ts";
import { citedBy } from "../writing/links.ts";
import { detailsOf } from "./details.ts";
import { unimarcEditor } from "./editor.ts";
import { declaredCharset, generalData, inUnicode } from "./general-data.ts";
import { kindOf, standInLeader } from "./leader.ts";
import { aliasesOf, nameNumberAt, unimarcLinks } from "./links.ts";
import { UNIMARC_RULES } from "./rules.ts";

export const unimarc: Dialect = {
  name: "UNIMARC",
  numberTag: "001",
  editor: unimarcEditor,
  kindOf,
  numberOf: (record) => controlValue(record, "001")?.trim() || null,
  readAuthority: (record) => readAuthority(withFilingMarks(record), authorityLabel(record)),
  readBibliographic: (record) => readBibliographic(withFilingMarks(record)),
  validate: (record, kind) => [
    ...checkFields(record, UNIMARC_RULES[kind]),
    ...(kind === "AUTHORITY" ? missingHeading(record, "2", record.leader?.[5] === "d") : []),
  ],
  declaredCharset,
  standInLeader,
  inUnicode,
};

function authorityLabel(record: MarcRecord): AuthorityLabel {
  const element = (start: number, end: number): string | null =>
    generalData(record).slice(start, end).replace(/[ |#]/g, "") || null;
  const status = record.leader?.charAt(5) ?? "";
  const replacements = deletionNotes(record);
  return {
    recordStatus: status === "d" && replacements.length > 1 ? "r" : status,
    recordType: record.leader?.charAt(6) ?? "",
    entityCode: record.leader?.charAt(9) ?? "",
    headingStatus: element(8, 9),
    language: element(9, 12),
    transliteration: element(12, 13),
    script: element(21, 23),
    replacements,
    undifferentiated: dataFields(record, "120").some(({ subfields }) => subfields[0]?.value[1] === "b"),
    ...aliasesOf(record),
    citedIn: (field) => citedBy(unimarcLinks, field, { record, kind: "AUTHORITY" }, () => true),
    // BnF links agents both ways, but not an agent and its works or brands. IdRef links only a succession both ways.
    isAnswered: ({ relation, heading }, type) =>
      isFromSudoc(record)
        ? relation === "EARLIER" || relation === "LATER"
        : (type === "OTHER") === (heading.type === "OTHER"),
    detailsOf,
  };
}

function readBibliographic(record: MarcRecord): BibliographicData {
  const kind = "BIBLIOGRAPHIC";
  const accessPoints: AccessPointField[] = [];
  const elements: Element[] = [];
  for (const [index, field] of record.fields.entries()) {
    if (!ACCESS_POINTS.has(field.tag) || !isDataField(field)) continue;
    const { script, style } = detailsOf(field);
    const heading = readHeading(field, kind, "title", { script, style });
    const isSubject = field.tag.startsWith("6");
    // In other fields, $2 names the list that the relator code is from.
    const thesaurus = isSubject ? thesaurusNamed(subfieldValue(field, "2")) : undefined;
    accessPoints.push({
      ...citedBy(unimarcLinks, field, { record, kind }, () => true),
      field: index,
      tag: field.tag,
      heading,
      nameTypes: nameTypesOf(field, kind, heading),
      orPlace: heading.indicators?.[1] === "1" && heading.parts.every(({ code }) => code === "a" || code === "c"),
      use: isSubject ? "SUBJECT" : "NAME",
      thesaurus,
      authorityId: field.subfields[nameNumberAt(field, kind)]?.value.trim() ?? null,
      linkNumber: null,
      relators: subfieldValues(field, "4"),
    });
    for (const element of elementsOf(field, kind, heading, { style }))
      elements.push({ ...element, field: index, thesaurus });
  }
  const title = cleanTitle(recordValue(record, "200", "a"));
  return {
    title,
    deleted: record.leader?.[5] === "d",
    elements,
    accessPoints,
    variants: [],
    related: [],
    proposed: [],
  };
}

function isFromSudoc(record: MarcRecord): boolean {
  return /idref\.fr|sudoc\.fr/.test(controlValue(record, "003") ?? "");
}

/** Sudoc marks where filing starts with @. Anywhere else, an @ is part of the name. */
function withFilingMarks(record: MarcRecord): MarcRecord {
  if (!isFromSudoc(record)) return record;
  const mark = (value: string): string => value.replace(/^(|[^@]{0,12}[ '’"«[(])@/, "\u0098$1\u009c");
  const fields = record.fields.map((field) =>
    isDataField(field)
      ? { ...field, subfields: field.subfields.map(({ code, value }) => ({ code, value: mark(value) })) }
      : field,
  );
  return { ...record, fields };
}
