import { cleanTitle, withoutEndPunctuation } from "../../headings/clean.ts";
import { MARC_8, UTF_8 } from "../../marc/charsets/charset.ts";
import { controlValue, isDataField, type MarcRecord, recordValue, subfieldValue } from "../../marc/record.ts";
import type { AccessPointField, BibliographicData, Dialect, RecordKind, VariantField } from "../model.ts";
import { each, table } from "../table.ts";
import { checkFields, type FieldRule, needsName } from "../validate.ts";
import { readAuthority } from "./authority.ts";
import { ACCESS_POINT_TAGS } from "./codes.ts";
import { marc21Editor } from "./editor.ts";
import { effectiveTag, nameFormat, readMention } from "./headings.ts";

const BODY: FieldRule = { indicators: ["012", " 01234567"], single: "atw6", checks: [needsName] };
const PERSON: FieldRule = { ...BODY, indicators: ["0123", " 01234567"] };

const RULES = table<FieldRule>({
  100: { ...PERSON, once: true },
  ...each<FieldRule>("110 111", { ...BODY, once: true }),
  ...each<FieldRule>("010 151 245 682", { once: true, single: "6" }),
  ...each("400 600 700", PERSON),
  ...each("410 411 610 611 710 711", BODY),
});

// In a bibliographic record, 500, 510 and 511 are notes.
const AUTHORITY_RULES = new Map([...RULES, ...table({ 500: PERSON, ...each("510 511", BODY) })]);

export const marc21: Dialect = {
  name: "MARC21",
  editor: marc21Editor,
  kindOf,
  numberOf: (record) => controlValue(record, "001")?.trim() || null,
  readAuthority,
  readBibliographic,
  validate: (record, kind) => checkFields(record, kind === "AUTHORITY" ? AUTHORITY_RULES : RULES),
  declaredCharset: ({ leader }) => (leader?.charAt(9) === "a" ? UTF_8 : MARC_8),
  standInLeader: (record) => (kindOf(record) === "AUTHORITY" ? "00000nz  a2200000n  4500" : "00000nam a2200000   4500"),
  inUnicode(record) {
    const { leader } = record;
    return leader && leader.length > 9 ? { ...record, leader: `${leader.slice(0, 9)}a${leader.slice(10)}` } : record;
  },
};

function kindOf({ leader, fields }: MarcRecord): RecordKind {
  const type = leader?.charAt(6).trim();
  if (type) return type === "z" ? "AUTHORITY" : "BIBLIOGRAPHIC";
  const has = (tags: RegExp): boolean => fields.some(({ tag }) => tags.test(tag));
  return has(/^1/) && !has(/^(?:24[05]|26[04]|300|6[015]\d)$/) ? "AUTHORITY" : "BIBLIOGRAPHIC";
}

function readBibliographic(record: MarcRecord): BibliographicData {
  const accessPoints: AccessPointField[] = [];
  const variants: VariantField[] = [];
  for (const [index, field] of record.fields.entries()) {
    if (!isDataField(field) || !ACCESS_POINT_TAGS.has(effectiveTag(field))) continue;
    const format = nameFormat(field);
    if (!format) continue;
    // Occurrence number 00 says that an 880 has no partner.
    const linkNumber = /^\d{3}-(?!00)(\d+)/.exec(subfieldValue(field, "6") ?? "")?.[1] ?? null;
    const name = { ...readMention(field, format, false), field: index, tag: field.tag, linkNumber };
    if (field.tag === "880") {
      variants.push({ ...name, authorityId: null, partners: [effectiveTag(field)], soleHeading: false, kind: "OTHER" });
    } else {
      const terms = field.subfields.filter(({ code }) => code === "4" || code === format.relator);
      const relators = terms.map(({ value }) => withoutEndPunctuation(value.trim())).filter(Boolean);
      accessPoints.push({ ...name, authorityId: subfieldValue(field, "0"), relators });
    }
  }
  return { title: cleanTitle(recordValue(record, "245", "a")), accessPoints, variants, related: [], proposed: [] };
}
